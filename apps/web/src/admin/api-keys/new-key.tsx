import type { ReactNode } from 'react';
import { api, useIdempotent } from '../../api';
import { FormDialog } from '../../kit/dialogs';
import { SelectField, TextField, useFields } from '../../kit/fields';
import { SecretDialog } from '../../kit/secret-dialog';
import { useMe } from '../../session/me';
import { useStaff } from './staff';

export const SCOPES = { read: 'Read only', write: 'Write only', read_write: 'Read and write' };

const BLANK = {
  description: '',
  scope: 'read' as keyof typeof SCOPES,
  owner: '',
  addresses: '',
  perMinute: '',
  burst: '',
};

export function NewKey(): ReactNode {
  const { values, bind } = useFields(BLANK);
  const myId = String(useMe().user_id);
  const others = Object.entries(useStaff()).filter(([id]) => id !== myId);
  const create = useIdempotent(
    api.useMutation('post', '/wp-json/wkwp-wallet/v1/api_keys', {
      meta: { refetch: ['/wp-json/wkwp-wallet/v1/api_keys'] },
    }),
  );
  const body = {
    description: values.description,
    scope: values.scope,
    owner_user_id: Number(values.owner) || undefined,
    ip_whitelist: values.addresses.split(/[\s,]+/).filter(Boolean),
    rate_limit: Number(values.perMinute) || undefined,
    burst: Number(values.burst) || undefined,
  };

  if (create.data) {
    const secrets = { Key: create.data.consumer_key, Secret: create.data.consumer_secret };
    return <SecretDialog title="Your new API key" secrets={secrets} />;
  }
  const limit = { type: 'number', min: 1, placeholder: 'As in the settings' };
  return (
    <FormDialog
      title="Create an API key"
      mutation={create}
      submit="Create key"
      onSubmit={() => create.mutate({ body })}
    >
      <TextField label="Name" hint="Say what will use it." required {...bind('description')} />
      <SelectField
        label="Access"
        hint="A key that can write can move money."
        choices={SCOPES}
        {...bind('scope')}
      />
      <SelectField<string>
        label="Acts as"
        hint="Give a partner a shop manager's key: it cannot change settings or make other keys."
        choices={{ '': 'You', ...Object.fromEntries(others) }}
        {...bind('owner')}
      />
      <TextField
        label="Allowed IP addresses"
        hint="Addresses or ranges, with commas between them."
        placeholder="Anywhere"
        {...bind('addresses')}
      />
      <TextField label="Calls a minute" {...limit} {...bind('perMinute')} />
      <TextField label="Calls in five seconds" {...limit} {...bind('burst')} />
    </FormDialog>
  );
}
