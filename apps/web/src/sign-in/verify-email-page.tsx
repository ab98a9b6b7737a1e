import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAction } from '../api/actions';
import { C, renewNonce } from '../api/client';
import { LinkButton } from '../kit/buttons';
import { Form } from '../kit/form';
import { Spinner } from '../kit/loaded';
import { SIGN_IN, WALLET } from '../session/places';
import { Entrance, useToken } from './entrance';
import { PasswordField } from './fields';
import { isSpent, SpentLink } from './spent-link';

/** Completes a registration or a change of address. Only the account's own login needs no password. */
export default function VerifyEmailPage(): ReactNode {
  const token = useToken();
  const login = useQuery({ queryKey: ['is-signed-in'], queryFn: renewNonce });
  const [password, setPassword] = useState('');
  const [isAskedForPassword, setAskedForPassword] = useState(false);
  const [isConfirmed, setConfirmed] = useState(false);
  const verify = useAction(
    () => C.POST('/verify_email', { body: { token, password: password || undefined } }),
    {
      refreshes: false,
      onDone: () => setConfirmed(true),
      onProblem: ({ status }) => status === 402 && setAskedForPassword(true),
    },
  );

  if (login.isPending) return <Spinner />;
  const needsPassword = !login.data || isAskedForPassword;
  if (isConfirmed) {
    return (
      <Entrance title="Your email is confirmed" about="Use it to sign in from now on.">
        <LinkButton tone="primary" to={needsPassword ? SIGN_IN : WALLET}>
          {needsPassword ? 'Sign in' : 'Go to my wallet'}
        </LinkButton>
      </Entrance>
    );
  }
  if (isSpent(token, verify)) {
    return (
      <SpentLink>
        <p>For a new link, register again, or enter your new address again in Settings.</p>
        <LinkButton to={WALLET}>Go to my wallet</LinkButton>
      </SpentLink>
    );
  }
  return (
    <Entrance
      title="Confirm your email"
      about={needsPassword ? 'Enter your password, so we know it is you.' : 'One last step.'}
      footer={
        needsPassword && 'If your account has no password, sign in first and open this link again.'
      }
    >
      <Form action={verify} submit="Confirm email" onSubmit={verify.run}>
        {needsPassword && <PasswordField value={password} onChange={setPassword} />}
      </Form>
    </Entrance>
  );
}
