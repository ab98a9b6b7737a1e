import type { ReactNode } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { useAction } from '../api/actions';
import { C } from '../api/client';
import { DemoSignIns } from '../demo/sign-ins';
import { LinkButton } from '../kit/buttons';
import { useFields } from '../kit/fields';
import { Form } from '../kit/form';
import { beginLogin } from '../session/me';
import { SIGN_IN, WALLET } from '../session/places';
import { useStore } from '../session/store';
import { Entrance } from './entrance';
import { LoginField, PasswordField } from './fields';
import { Leave } from './leave';
import { safeNext, shopLoginUrl } from './next';

/** Going on to the shop unasked would sign the customer straight back in. */
function SignedOut(): ReactNode {
  return (
    <Entrance title="You are signed out" about="Your wallet is closed on this device.">
      <LinkButton tone="primary" to={SIGN_IN}>
        Sign in again
      </LinkButton>
    </Entrance>
  );
}

export default function SignInPage(): ReactNode {
  const { registration, login_url: loginUrl, register_url: registerUrl } = useStore();
  const [query] = useSearchParams();
  const next = safeNext(query.get('next'));
  const navigate = useNavigate();
  const { values, bind } = useFields({ login: '', password: '' });
  const signIn = useAction((body: typeof values) => C.POST('/login', { body }), {
    refreshes: false,
    onDone: (login) => {
      beginLogin(login);
      void navigate(next, { replace: true });
    },
  });

  const isForStaff = next.startsWith('/admin');
  if (loginUrl && !isForStaff)
    return query.has('signed_out') ? <SignedOut /> : <Leave to={shopLoginUrl(loginUrl, next)} />;
  const invitation = (registration || registerUrl) && !isForStaff && (
    <>
      New here? <Link to={`${WALLET}/register`}>Create an account</Link>
    </>
  );
  return (
    <Entrance
      title="Sign in"
      about={isForStaff ? 'To the admin console.' : 'Welcome back to your wallet.'}
      footer={invitation}
    >
      <DemoSignIns next={next} />
      <Form action={signIn} submit="Sign in" onSubmit={() => signIn.run(values)}>
        <LoginField {...bind('login')} />
        <PasswordField {...bind('password')} />
      </Form>
      <p className="muted">
        <Link to={`${WALLET}/forgot-password`}>Forgot your password?</Link>
      </p>
    </Entrance>
  );
}
