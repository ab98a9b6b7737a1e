import { Plus, Webhook as WebhookIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { api, useIdempotent, useListQuery } from '../../api';
import { Button } from '../../kit/buttons';
import { SelectField } from '../../kit/fields';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import type { Column } from '../../kit/table';
import { SecretDialog } from '../api-keys/secret-dialog';
import { eventInWords } from './event-names';
import { type Webhook, WebhookForm } from './webhook-form';

const STATUSES = { '': 'All', active: 'Active', failing: 'Failing', disabled: 'Disabled' };

const COLUMNS: Column<Webhook>[] = [
  {
    title: 'Webhook',
    cell: ({ id, url, description }) => (
      <>
        <Link to={String(id)}>{description || url}</Link>
        {description && <p className="muted">{url}</p>}
      </>
    ),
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

function NewWebhook({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();

  const create = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/webhooks', {
      meta: { refetch: ['/wp-json/wkwp-wallet/v1/webhooks'] },
    }),
  );
  const created = create.data;
  if (!created)
    return (
      <WebhookForm
        mutation={create}
        onSubmit={(body) => create.mutate({ body })}
        onClose={onClose}
      />
    );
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
  const [isAdding, setAdding] = useState(false);
  return (
    <Page
      title="Webhooks"
      about="Tell your other systems when something happens in the wallet."
      actions={
        <Button tone="primary" onClick={() => setAdding(true)}>
          <Plus aria-hidden /> New webhook
        </Button>
      }
    >
      <Card>
        <div className="filters">
          <SelectField label="Status" choices={STATUSES} {...bind('status')} />
        </div>
        <PagedTable
          result={result}
          onPage={onPage}
          empty={
            <Empty
              icon={WebhookIcon}
              title={isFiltered ? 'No webhook matches' : 'No webhooks yet'}
            />
          }
          label="Webhooks"
          columns={COLUMNS}
        />
      </Card>
      {isAdding && <NewWebhook onClose={() => setAdding(false)} />}
    </Page>
  );
}
