import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api';
import { LinkButton } from '../kit/buttons';
import { MutationForm } from '../kit/form';
import { toast } from '../kit/toasts';
import { SIGN_IN, WALLET } from '../session/paths';
import { NewPasswordField } from './fields';
import { InvalidLink, isTokenInvalid } from './invalid-link';
import { PublicPage, useToken } from './public-page';
import { RevokedPasswords } from './revoked-passwords';

export default function ResetPasswordPage(): ReactNode {
  const token = useToken();
  const navigate = useNavigate();
  const [password, setPassword] = useState('');

  const reset = api.useMutation('post', '/wp-json/wkwc_wallet/v1/password_reset/confirm', {
    onSuccess: ({ revoked_application_passwords: lost }) => {
      if (lost.length > 0) return;
      toast('Password changed. Sign in with the new one.');
      void navigate(SIGN_IN, { replace: true });
    },
  });

  const revoked = reset.data?.revoked_application_passwords ?? [];
  if (revoked.length > 0) {
    return (
      <PublicPage title="Password changed" about="Sign in with the new one.">
        <RevokedPasswords revoked={revoked} />
        <LinkButton tone="primary" to={SIGN_IN}>
          Sign in
        </LinkButton>
      </PublicPage>
    );
  }
  if (isTokenInvalid(token, reset)) {
    return (
      <InvalidLink>
        <LinkButton tone="primary" to={`${WALLET}/forgot-password`}>
          Get a new link
        </LinkButton>
      </InvalidLink>
    );
  }
  return (
    <PublicPage
      title="Choose a new password"
      about="This signs you out everywhere, and revokes your application passwords."
    >
      <MutationForm mutation={reset} submit="Save password" request={{ body: { token, password } }}>
        <NewPasswordField label="New password" value={password} onChange={setPassword} />
      </MutationForm>
    </PublicPage>
  );
}
