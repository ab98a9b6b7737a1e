import { KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, useIdempotent } from '../../api';
import { ConfirmDialog } from '../../kit/confirm-dialogs';
import { DialogButton } from '../../kit/dialog-host';
import { FormDialog } from '../../kit/dialogs';
import { TextField } from '../../kit/fields';
import { useFormats } from '../../kit/formats';
import { Paged } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { SecretDialog } from '../../kit/secret-dialog';
import { useMe } from '../../session/me';
import { RevokedPasswords } from '../../sign-in/revoked-passwords';
import { Setting } from './setting';

function Create(): ReactNode {
  const { email } = useMe();
  const [name, setName] = useState('');

  const create = useIdempotent(
    api.useMutation('post', '/wp-json/wkwc_wallet/v1/application_passwords'),
  );
  const password = create.data?.password;
  if (password) {
    return (
      <SecretDialog title="Copy it now" secrets={{ Login: email, Password: password }} done="Done">
        <p>You will not see this password again. Whoever has it can use your wallet.</p>
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title="New application password"
      submit="Create"
      mutation={create}
      onSubmit={() => create.mutate({ body: { name } })}
    >
      <TextField label="What is it for?" required value={name} onChange={setName} />
    </FormDialog>
  );
}

function Revoke({ id, name }: { id: number; name: string }): ReactNode {
  return (
    <ConfirmDialog
      title={`Revoke “${name}”?`}
      submit="Revoke"
      tone="danger"
      done="Password revoked."
      mutation={api.useMutation('delete', '/wp-json/wkwc_wallet/v1/application_passwords/{id}')}
      request={{ params: { path: { id } } }}
    >
      <p>Whatever uses this password will stop working.</p>
    </ConfirmDialog>
  );
}

export function ApplicationPasswords(): ReactNode {
  const { date } = useFormats();
  const { revoked_application_passwords: revoked } = useMe();
  const [page, setPage] = useState(1);
  const passwords = api.useQuery('get', '/wp-json/wkwc_wallet/v1/application_passwords', {
    params: { query: { page } },
  });
  const create = (
    <DialogButton size="small" dialog={<Create />}>
      Add <span className="unseen">an application password</span>
    </DialogButton>
  );
  return (
    <Card title="Application passwords" about="For scripts and other apps." actions={create}>
      <RevokedPasswords revoked={revoked} />
      <Paged result={passwords} onPage={setPage} empty={<Empty icon={KeyRound} title="None yet" />}>
        {(items) =>
          items.map(({ id, name, created_at: created, last_used_at: used }) => (
            <Setting key={id} name={name} verb="Revoke" dialog={<Revoke id={id} name={name} />}>
              Created {date(created)} · {used ? `Last used ${date(used)}` : 'Never used'}
            </Setting>
          ))
        }
      </Paged>
    </Card>
  );
}
