import { Plus, Webhook as WebhookIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A, type AnswerTo } from '../../api/client';
import { Button } from '../../kit/buttons';
import { SelectField } from '../../kit/fields';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Page } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
import { SecretDialog } from '../api-keys/secret-dialog';
import { eventInWords } from './event-names';
import { type Terms, type Webhook, WebhookForm } from './webhook-form';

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
  const [created, setCreated] = useState<AnswerTo<'create_webhook'>>();
  const create = useAction((body: Terms, headers) => A.POST('/webhooks', { body, headers }), {
    refreshes: ['webhooks'],
    onDone: setCreated,
  });
  if (!created) return <WebhookForm action={create} onClose={onClose} />;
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
  const answer = useAnswer(['webhooks', query], () => A.GET('/webhooks', { params: { query } }), {
    keepsLast: true,
  });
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
        <Paged
          answer={answer}
          onPage={onPage}
          empty={
            <Empty
              icon={WebhookIcon}
              title={isFiltered ? 'No webhook matches' : 'No webhooks yet'}
            />
          }
        >
          {(webhooks) => (
            <Table label="Webhooks" rows={webhooks} keyOf={({ id }) => id} columns={COLUMNS} />
          )}
        </Paged>
      </Card>
      {isAdding && <NewWebhook onClose={() => setAdding(false)} />}
    </Page>
  );
}
