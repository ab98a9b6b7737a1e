import type { ReactNode } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import { api } from '../api';
import { DemoSignIns } from '../demo/sign-ins';
import { LinkButton } from '../kit/buttons';
import { useFields } from '../kit/fields';
import { MutationForm } from '../kit/form';
import { useStore } from '../kit/store';
import { beginLogin } from '../session/me';
import { SIGN_IN, WALLET } from '../session/paths';
import { ExternalRedirect } from './external-redirect';
import { LoginField, PasswordField } from './fields';
import { safeNext, shopLoginUrl } from './next';
import { PublicPage } from './public-page';

/** Redirecting to the shop's sign-in page at once would sign the customer straight back in. */
function SignedOut(): ReactNode {
  return (
    <PublicPage title="You are signed out" about="Your wallet is closed on this device.">
      <LinkButton tone="primary" to={SIGN_IN}>
        Sign in again
      </LinkButton>
    </PublicPage>
  );
}

export default function SignInPage(): ReactNode {
  const { registration, login_url: loginUrl, register_url: registerUrl } = useStore();
  const [query] = useSearchParams();
  const next = safeNext(query.get('next'));
  const navigate = useNavigate();
  const { values, bind } = useFields({ login: '', password: '' });
  const signIn = api.useMutation('post', '/wp-json/wkwc_wallet/v1/login', {
    meta: { refetch: [] },
    onSuccess: (login) => {
      beginLogin(login);
      void navigate(next, { replace: true });
    },
  });

  const isForStaff = next.startsWith('/admin');
  if (loginUrl && !isForStaff)
    return query.has('signed_out') ? (
      <SignedOut />
    ) : (
      <ExternalRedirect to={shopLoginUrl(loginUrl, next)} />
    );
  const invitation = (registration || registerUrl) && !isForStaff && (
    <>
      New here? <Link to={`${WALLET}/register`}>Create an account</Link>
    </>
  );
  return (
    <PublicPage
      title="Sign in"
      about={isForStaff ? 'To the admin console.' : 'Welcome back to your wallet.'}
      footer={invitation}
    >
      <DemoSignIns next={next} />
      <MutationForm mutation={signIn} submit="Sign in" request={{ body: values }}>
        <LoginField {...bind('login')} />
        <PasswordField {...bind('password')} />
      </MutationForm>
      <p className="muted">
        <Link to={`${WALLET}/forgot-password`}>Forgot your password?</Link>
      </p>
    </PublicPage>
  );
}
