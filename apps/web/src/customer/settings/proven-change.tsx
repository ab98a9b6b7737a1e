import { type ReactNode, useState } from 'react';
import { useAction } from '../../api/actions';
import { C } from '../../api/client';
import { Button } from '../../kit/buttons';
import { FormDialog } from '../../kit/dialogs';
import { TextField } from '../../kit/fields';
import { toast } from '../../kit/toasts';
import { type Me, useMe } from '../../session/me';
import { PasswordField } from '../../sign-in/fields';

interface Props {
  readonly title: string;
  readonly submit: string;
  readonly change: {
    email?: string;
    phone?: string | null;
    password?: string;
    transfers_disabled?: false;
  };
  readonly confirmation: (me: Me) => string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A change that needs the current password, or a mailed code from an account that has none. */
export function ProvenChange({
  change,
  confirmation,
  submit,
  children,
  ...dialog
}: Props): ReactNode {
  const { has_password: hasPassword, email } = useMe();
  const [secret, setSecret] = useState('');
  const [isCodeMailed, setCodeMailed] = useState(false);
  const save = useAction(
    (proof: { current_password?: string; otp?: string }) =>
      C.PATCH('/me', { body: { ...change, ...proof } }),
    {
      onDone: (me) => {
        toast(confirmation(me));
        dialog.onClose();
      },
      onProblem: ({ code }) => {
        if (code !== 'otp_required') return;
        if (isCodeMailed) toast('A new code is on its way.');
        setCodeMailed(true);
        setSecret('');
      },
    },
  );
  const proof = hasPassword ? { current_password: secret } : { otp: secret || undefined };

  return (
    <FormDialog
      {...dialog}
      action={save}
      submit={hasPassword || isCodeMailed ? submit : 'Email me a code'}
      onSubmit={() => save.run(proof)}
    >
      {children}
      {hasPassword && (
        <PasswordField label="Current password" value={secret} onChange={setSecret} />
      )}
      {isCodeMailed && (
        <>
          <TextField
            label="Six-digit code"
            hint={`We sent it to ${email}. It works for 10 minutes.`}
            inputMode="numeric"
            autoComplete="one-time-code"
            autoFocus
            required
            value={secret}
            onChange={(typed) => setSecret(typed.replace(/\D/g, ''))}
          />
          <Button tone="quiet" size="small" onClick={() => save.run({})}>
            Send a new code
          </Button>
        </>
      )}
    </FormDialog>
  );
}
