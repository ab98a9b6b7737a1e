import { KeyRound, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type ResponseOf } from '../../api';
import { Button } from '../../kit/buttons';
import { ConfirmDialog, useDialog } from '../../kit/confirm-dialogs';
import { Time } from '../../kit/formats';
import { PagedTable, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { NewKey, SCOPES } from './new-key';
import { useStaff } from './staff';

type Key = ResponseOf<'revoke_api_key'>;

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

function Revoke({ apiKey }: { apiKey: Key }): ReactNode {
  const revoke = api.useMutation('delete', '/wp-json/wkwp-wallet/v1/api_keys/{id}', {
    meta: { refetch: ['/wp-json/wkwp-wallet/v1/api_keys'] },
  });
  return (
    <ConfirmDialog
      title="Revoke this key?"
      done="Key revoked"
      mutation={revoke}
      submit="Revoke key"
      tone="danger"
      request={{ params: { path: { id: apiKey.id } } }}
    >
      <p>Whatever uses “{apiKey.description}” stops working. This cannot be undone.</p>
    </ConfirmDialog>
  );
}

export default function ApiKeysPage(): ReactNode {
  const { query, onPage } = useFilters({});
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/api_keys', { params: { query } });
  const [dialog, open] = useDialog();
  const close = (): void => open(undefined);

  const revokeColumn: Column<Key> = {
    title: '',
    cell: (key) => (
      <Button
        size="small"
        aria-label={`Revoke ${key.description}`}
        onClick={() => open(<Revoke apiKey={key} />)}
      >
        Revoke
      </Button>
    ),
  };

  return (
    <Page
      title="API keys"
      about="They let your shop and your other systems use the wallet."
      actions={
        <Button tone="primary" onClick={() => open(<NewKey onClose={close} />)}>
          <Plus aria-hidden /> New key
        </Button>
      }
    >
      <Card>
        <PagedTable
          result={result}
          onPage={onPage}
          empty={<Empty icon={KeyRound} title="No keys yet" />}
          label="API keys"
          columns={[...COLUMNS, revokeColumn]}
        />
      </Card>
      {dialog}
    </Page>
  );
}
