import { Plus, Webhook as WebhookIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { api, useIdempotent, useListQuery } from '../../api';
import { DialogButton } from '../../kit/dialog-host';
import { SelectField } from '../../kit/fields';
import { useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { SecretDialog } from '../../kit/secret-dialog';
import type { Column } from '../../kit/table';
import { ListPage } from '../records/list-page';
import { eventInWords } from './event-names';
import { type Webhook, WebhookForm } from './webhook-form';

const STATUSES = { '': 'All', active: 'Active', failing: 'Failing', disabled: 'Disabled' };

const COLUMNS: Column<Webhook>[] = [
  {
    title: 'Webhook',
    cell: ({ id, url, description }) => <Link to={String(id)}>{description || url}</Link>,
    detail: ({ url, description }) => description && url,
  },
  {
    title: 'Events',
    cell: ({ events }) =>
      events.length > 2 ? `${events.length} events` : events.map(eventInWords).join(', '),
  },
  {
    title: 'Status',
    cell: ({ status }) => (
      <Badge status={status} tone={status === 'failing' ? 'warning' : undefined} />
    ),
  },
];

function NewWebhook(): ReactNode {
  const navigate = useNavigate();

  const create = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/webhooks', {
      meta: { refetch: ['/wp-json/wkwp-wallet/v1/webhooks'] },
    }),
  );
  const created = create.data;
  if (!created)
    return <WebhookForm mutation={create} onSubmit={(body) => create.mutate({ body })} />;
  return (
    <SecretDialog
      title="Your webhook is ready"
      secrets={{ 'Signing secret': created.secret }}
      onClose={() => void navigate(String(created.id))}
    />
  );
}

export default function WebhooksPage(): ReactNode {
  const { query, bind, isFiltered, onPage } = useFilters<{ status: keyof typeof STATUSES }>({
    status: '',
  });
  const result = useListQuery('/wp-json/wkwp-wallet/v1/webhooks', query);
  return (
    <ListPage
      title="Webhooks"
      about="Tell your other systems when something happens in the wallet."
      actions={
        <DialogButton tone="primary" dialog={<NewWebhook />}>
          <Plus aria-hidden /> New webhook
        </DialogButton>
      }
      filters={<SelectField label="Status" choices={STATUSES} {...bind('status')} />}
      result={result}
      onPage={onPage}
      empty={
        <Empty icon={WebhookIcon} title={isFiltered ? 'No webhook matches' : 'No webhooks yet'} />
      }
      columns={COLUMNS}
    />
  );
}
