import { KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { C } from '../../api/client';
import { Button, Copyable } from '../../kit/buttons';
import { Dialog, FormDialog } from '../../kit/dialogs';
import { TextField } from '../../kit/fields';
import { useFormats } from '../../kit/formats';
import { Paged } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card } from '../../kit/page';
import { toast } from '../../kit/toasts';
import { useMe } from '../../session/me';
import { RevokedPasswords } from '../../sign-in/revoked-passwords';
import type { ChangeProps } from './changes';
import { Setting } from './setting';

interface Named {
  readonly id: number;
  readonly name: string;
}

function Create({ onClose }: ChangeProps): ReactNode {
  const { email } = useMe();
  const [name, setName] = useState('');
  const [password, setPassword] = useState<string>();
  const create = useAction(
    (body: { name: string }, headers) => C.POST('/application_passwords', { body, headers }),
    { onDone: (issued) => setPassword(issued.password) },
  );
  if (password) {
    return (
      <Dialog title="Copy it now" onClose={onClose}>
        <p>You will not see this password again. Whoever has it can use your wallet.</p>
        <Copyable label="Login" text={email} />
        <Copyable label="Password" text={password} />
        <Button tone="primary" onClick={onClose}>
          Done
        </Button>
      </Dialog>
    );
  }
  return (
    <FormDialog
      title="New application password"
      submit="Create"
      action={create}
      onSubmit={() => create.run({ name })}
      onClose={onClose}
    >
      <TextField label="What is it for?" required value={name} onChange={setName} />
    </FormDialog>
  );
}

function Revoke({ id, name, onClose }: Named & ChangeProps): ReactNode {
  const revoke = useAction(
    () => C.DELETE('/application_passwords/{id}', { params: { path: { id } } }),
    {
      onDone: () => {
        toast('Password revoked.');
        onClose();
      },
    },
  );
  return (
    <FormDialog
      title={`Revoke “${name}”?`}
      submit="Revoke"
      tone="danger"
      action={revoke}
      onSubmit={revoke.run}
      onClose={onClose}
    >
      <p>Whatever uses this password will stop working.</p>
    </FormDialog>
  );
}

export function ApplicationPasswords(): ReactNode {
  const { date } = useFormats();
  const { revoked_application_passwords: revoked } = useMe();
  const [page, setPage] = useState(1);
  const [isCreating, setCreating] = useState(false);
  const [doomed, setDoomed] = useState<Named>();
  const passwords = useAnswer(['application-passwords', page], () =>
    C.GET('/application_passwords', { params: { query: { page } } }),
  );
  const create = (
    <Button size="small" onClick={() => setCreating(true)}>
      Add <span className="unseen">an application password</span>
    </Button>
  );
  return (
    <Card title="Application passwords" about="For scripts and other apps." actions={create}>
      <RevokedPasswords revoked={revoked} />
      <Paged answer={passwords} onPage={setPage} empty={<Empty icon={KeyRound} title="None yet" />}>
        {(items) =>
          items.map(({ id, name, created_at: created, last_used_at: used }) => (
            <Setting key={id} name={name} verb="Revoke" onChange={() => setDoomed({ id, name })}>
              Created {date(created)} · {used ? `Last used ${date(used)}` : 'Never used'}
            </Setting>
          ))
        }
      </Paged>
      {isCreating && <Create onClose={() => setCreating(false)} />}
      {doomed && <Revoke {...doomed} onClose={() => setDoomed(undefined)} />}
    </Card>
  );
}
