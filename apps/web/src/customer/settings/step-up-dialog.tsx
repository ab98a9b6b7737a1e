import { type ReactNode, useState } from 'react';
import { api, type BodyOf, useSingleFlight } from '../../api';
import { CodeField, ResendButton } from '../../kit/code-field';
import { useCloseDialog } from '../../kit/dialog-host';
import { FormDialog } from '../../kit/dialogs';
import { useStore } from '../../kit/store';
import { toast } from '../../kit/toasts';
import { type Me, useMe } from '../../session/me';
import { PasswordField } from '../../sign-in/fields';

interface Props {
  readonly title: string;
  readonly submit: string;
  readonly change: BodyOf<'change_me'>;
  readonly confirmation: (me: Me) => string;
  readonly children: ReactNode;
}

/**
 * A change that needs the current password, a mailed code, or both: the server says when it wants
 * the code. A code fits only the change that it was sent for, so an edit starts over.
 */
export function StepUpDialog({ title, submit, change, confirmation, children }: Props): ReactNode {
  const close = useCloseDialog();
  const { has_password: hasPassword, email } = useMe();
  const store = useStore();
  const [password, setPassword] = useState('');
  const [code, setCode] = useState('');
  const [mailed, setMailed] = useState<{ at: number; contact: string }>();
  const contact = JSON.stringify([change.email, change.phone]);
  const isCodeMailed = mailed?.contact === contact;
  const save = useSingleFlight(
    api.useMutation('patch', '/wp-json/wkwc_wallet/v1/me', {
      onSuccess: (me) => {
        toast(confirmation(me));
        close();
      },
      onError: (error) => {
        if (error.code !== 'otp_required') return;
        if (isCodeMailed) toast('A new code is on its way.');
        setMailed({ at: Date.now(), contact });
        setCode('');
      },
    }),
  );

  const send = (otp?: string): void =>
    save.mutate({ body: { ...change, current_password: password || undefined, otp } });

  return (
    <FormDialog
      title={title}
      mutation={save}
      submit={hasPassword || isCodeMailed ? submit : 'Email me a code'}
      onSubmit={() => send(isCodeMailed ? code : undefined)}
    >
      {children}
      {hasPassword && (
        <PasswordField label="Current password" value={password} onChange={setPassword} />
      )}
      {isCodeMailed && (
        <>
          <CodeField
            hint={`We sent it to ${email}. It works for 10 minutes.`}
            autoFocus
            value={code}
            onChange={setCode}
          />
          <ResendButton sentAt={mailed.at} onClick={() => send()} />
          <p className="muted">
            Lost access to that mailbox? Contact {store.name}. Their staff can change your address
            for you.
          </p>
        </>
      )}
    </FormDialog>
  );
}
