import { KeyRound, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A, type AnswerTo } from '../../api/client';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { Time } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
import { toast } from '../../kit/toasts';
import { CustomerLink } from '../customers/customer-link';
import { NewKey, SCOPES } from './new-key';
import { useStaff } from './staff';

type Key = AnswerTo<'revoke_api_key'>;

function Owner({ id }: { id: number }): ReactNode {
  const staff = useStaff();
  if (id === 0) return 'The store';
  return <CustomerLink userId={id} label={staff[id] ?? `#${id}`} />;
}

function Access({ apiKey: { scope, permissions } }: { apiKey: Key }): ReactNode {
  if (scope !== 'restricted' && scope !== 'shop') return SCOPES[scope];
  return (
    <details>
      <summary>{scope === 'shop' ? 'WooCommerce plugin' : 'Restricted'}</summary>
      {permissions.map((permission) => (
        <div key={permission}>
          <code>{permission}</code>
        </div>
      ))}
    </details>
  );
}

const COLUMNS: Column<Key>[] = [
  { title: 'Name', cell: (key) => <strong>{key.description}</strong> },
  { title: 'Key ends in', cell: (key) => <code>{key.key_ending}</code> },
  { title: 'Access', cell: (key) => <Access apiKey={key} /> },
  { title: 'Acts as', cell: (key) => <Owner id={key.owner_user_id} /> },
  { title: 'Works from', cell: (key) => key.ip_whitelist.join(', ') || 'Anywhere' },
  { title: 'Created', cell: (key) => <Time at={key.created_at} dateOnly /> },
  {
    title: 'Last used',
    cell: (key) => (key.last_used_at ? <Time at={key.last_used_at} /> : 'Never'),
  },
];

function Revoke({ apiKey, onClose }: { apiKey: Key; onClose: () => void }): ReactNode {
  const revoke = useAction(
    (id: number, headers) => A.DELETE('/api_keys/{id}', { params: { path: { id } }, headers }),
    {
      refreshes: ['api-keys'],
      onDone: () => {
        toast('Key revoked');
        onClose();
      },
    },
  );
  return (
    <FormDialog
      title="Revoke this key?"
      action={revoke}
      submit="Revoke key"
      tone="danger"
      onSubmit={() => revoke.run(apiKey.id)}
      onClose={onClose}
    >
      <p>Whatever uses “{apiKey.description}” stops working. This cannot be undone.</p>
    </FormDialog>
  );
}

export default function ApiKeysPage(): ReactNode {
  const { query, onPage } = useFilters({});
  const answer = useAnswer(['api-keys', query], () => A.GET('/api_keys', { params: { query } }));
  const [isCreating, setCreating] = useState(false);
  const [doomed, setDoomed] = useState<Key>();
  const revoking: Column<Key> = {
    title: '',
    cell: (key) => (
      <Button size="small" aria-label={`Revoke ${key.description}`} onClick={() => setDoomed(key)}>
        Revoke
      </Button>
    ),
  };

  return (
    <Page
      title="API keys"
      about="They let your shop and your other systems use the wallet."
      actions={
        <Button tone="primary" onClick={() => setCreating(true)}>
          <Plus aria-hidden /> New key
        </Button>
      }
    >
      <Card>
        <Paged
          answer={answer}
          onPage={onPage}
          empty={<Empty icon={KeyRound} title="No keys yet" />}
        >
          {(keys) => (
            <Table
              label="API keys"
              rows={keys}
              keyOf={({ id }) => id}
              columns={[...COLUMNS, revoking]}
            />
          )}
        </Paged>
      </Card>
      {isCreating && <NewKey onClose={() => setCreating(false)} />}
      {doomed && <Revoke apiKey={doomed} onClose={() => setDoomed(undefined)} />}
    </Page>
  );
}
