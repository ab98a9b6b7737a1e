import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { A, type AnswerTo } from '../../api/client';
import { FormDialog } from '../../kit/dialogs';
import { SelectField, TextField, useFields } from '../../kit/fields';
import { useMe } from '../../session/me';
import { SecretDialog } from './secret-dialog';
import { useStaff } from './staff';

export const SCOPES = { read: 'Read only', write: 'Write only', read_write: 'Read and write' };

interface Terms {
  description: string;
  scope: keyof typeof SCOPES;
  owner: string;
  addresses: string;
  perMinute: string;
  burst: string;
}

const BLANK: Terms = {
  description: '',
  scope: 'read',
  owner: '',
  addresses: '',
  perMinute: '',
  burst: '',
};

export function NewKey({ onClose }: { onClose: () => void }): ReactNode {
  const { values, bind } = useFields(BLANK);
  const myId = String(useMe().user_id);
  const others = Object.entries(useStaff()).filter(([id]) => id !== myId);
  const [issued, setIssued] = useState<AnswerTo<'create_api_key'>>();
  const create = useAction(
    ({ description, scope, owner, addresses, perMinute, burst }: Terms, headers) =>
      A.POST('/api_keys', {
        body: {
          description,
          scope,
          owner_user_id: Number(owner) || undefined,
          ip_whitelist: addresses.split(/[\s,]+/).filter(Boolean),
          rate_limit: Number(perMinute) || undefined,
          burst: Number(burst) || undefined,
        },
        headers,
      }),
    { refreshes: ['api-keys'], onDone: setIssued },
  );

  if (issued) {
    const secrets = { Key: issued.consumer_key, Secret: issued.consumer_secret };
    return <SecretDialog title="Your new API key" secrets={secrets} onClose={onClose} />;
  }
  const limit = { type: 'number', min: 1, placeholder: 'As in the settings' };
  return (
    <FormDialog
      title="Create an API key"
      action={create}
      submit="Create key"
      onSubmit={() => create.run(values)}
      onClose={onClose}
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
