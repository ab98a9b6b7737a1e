import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/actions';
import { C } from '../api/client';
import { LinkButton } from '../kit/buttons';
import { Form } from '../kit/form';
import { toast } from '../kit/toasts';
import { SIGN_IN, WALLET } from '../session/places';
import { Entrance, useToken } from './entrance';
import { NewPasswordField } from './fields';
import { type Revoked, RevokedPasswords } from './revoked-passwords';
import { isSpent, SpentLink } from './spent-link';

export default function ResetPasswordPage(): ReactNode {
  const token = useToken();
  const navigate = useNavigate();
  const [password, setPassword] = useState('');
  const [revoked, setRevoked] = useState<Revoked>();
  const reset = useAction(() => C.POST('/password_reset/confirm', { body: { token, password } }), {
    onDone: ({ revoked_application_passwords: lost }) => {
      if (lost.length > 0) return setRevoked(lost);
      toast('Password changed. Sign in with the new one.');
      void navigate(SIGN_IN, { replace: true });
    },
  });

  if (revoked) {
    return (
      <Entrance title="Password changed" about="Sign in with the new one.">
        <RevokedPasswords revoked={revoked} />
        <LinkButton tone="primary" to={SIGN_IN}>
          Sign in
        </LinkButton>
      </Entrance>
    );
  }
  if (isSpent(token, reset)) {
    return (
      <SpentLink>
        <LinkButton tone="primary" to={`${WALLET}/forgot-password`}>
          Get a new link
        </LinkButton>
      </SpentLink>
    );
  }
  return (
    <Entrance
      title="Choose a new password"
      about="This signs you out everywhere, and revokes your application passwords."
    >
      <Form action={reset} submit="Save password" onSubmit={reset.run}>
        <NewPasswordField label="New password" value={password} onChange={setPassword} />
      </Form>
    </Entrance>
  );
}
