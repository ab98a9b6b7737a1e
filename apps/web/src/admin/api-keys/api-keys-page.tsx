import { KeyRound, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type ResponseOf } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { DialogButton } from '../../kit/dialog-host';
import { Time } from '../../kit/formats';
import { useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { ListPage } from '../records/list-page';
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
  {
    title: '',
    cell: (key) => (
      <DialogButton
        size="small"
        aria-label={`Revoke ${key.description}`}
        dialog={<Revoke apiKey={key} />}
      >
        Revoke
      </DialogButton>
    ),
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
  return (
    <ListPage
      title="API keys"
      about="They let your shop and your other systems use the wallet."
      actions={
        <DialogButton tone="primary" dialog={<NewKey />}>
          <Plus aria-hidden /> New key
        </DialogButton>
      }
      result={result}
      onPage={onPage}
      empty={<Empty icon={KeyRound} title="No keys yet" />}
      columns={COLUMNS}
    />
  );
}
