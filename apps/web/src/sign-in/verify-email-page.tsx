import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, renewNonce } from '../api';
import { LinkButton } from '../kit/buttons';
import { MutationForm } from '../kit/form';
import { Spinner } from '../kit/loaded';
import { SIGN_IN, WALLET } from '../session/paths';
import { PasswordField } from './fields';
import { InvalidLink, isTokenInvalid } from './invalid-link';
import { PublicPage, useToken } from './public-page';

/** Completes a registration or a change of address. It asks for the password unless that account is signed in. */
export default function VerifyEmailPage(): ReactNode {
  const token = useToken();
  const login = useQuery({ queryKey: ['is-signed-in'], queryFn: renewNonce });
  const [password, setPassword] = useState('');
  const [isAskedForPassword, setAskedForPassword] = useState(false);

  const verify = api.useMutation('post', '/wp-json/wkwc_wallet/v1/verify_email', {
    meta: { refetch: [] },
    onError: ({ data: { status } }) => status === 402 && setAskedForPassword(true),
  });

  if (login.isPending) return <Spinner />;
  const needsPassword = !login.data || isAskedForPassword;
  if (verify.isSuccess) {
    return (
      <PublicPage title="Your email is confirmed" about="Use it to sign in from now on.">
        <LinkButton tone="primary" to={needsPassword ? SIGN_IN : WALLET}>
          {needsPassword ? 'Sign in' : 'Go to my wallet'}
        </LinkButton>
      </PublicPage>
    );
  }
  if (isTokenInvalid(token, verify)) {
    return (
      <InvalidLink>
        <p>For a new link, register again, or enter your new address again in Settings.</p>
        <LinkButton to={WALLET}>Go to my wallet</LinkButton>
      </InvalidLink>
    );
  }
  return (
    <PublicPage
      title="Confirm your email"
      about={needsPassword ? 'Enter your password, so we know it is you.' : 'One last step.'}
      footer={
        needsPassword && 'If your account has no password, sign in first and open this link again.'
      }
    >
      <MutationForm
        mutation={verify}
        submit="Confirm email"
        request={{ body: { token, password: password || undefined } }}
      >
        {needsPassword && <PasswordField value={password} onChange={setPassword} />}
      </MutationForm>
    </PublicPage>
  );
}
