import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api } from '../api';
import { MutationForm } from '../kit/form';
import { SIGN_IN } from '../session/paths';
import { LoginField } from './fields';
import { PublicPage } from './public-page';

export default function ForgotPasswordPage(): ReactNode {
  const [login, setLogin] = useState('');

  const ask = api.useMutation('post', '/wp-json/wkwc_wallet/v1/password_reset');
  const back = <Link to={SIGN_IN}>Back to sign in</Link>;

  if (ask.isSuccess) {
    return (
      <PublicPage title="Check your email" footer={back}>
        <p>
          If <strong>{login}</strong> has an account, a link is on its way. It works for an hour.
        </p>
      </PublicPage>
    );
  }
  return (
    <PublicPage
      title="Forgot your password?"
      about="We will email you a link to choose a new one."
      footer={back}
    >
      <MutationForm mutation={ask} submit="Email me a link" request={{ body: { login } }}>
        <LoginField value={login} onChange={setLogin} />
      </MutationForm>
    </PublicPage>
  );
}
