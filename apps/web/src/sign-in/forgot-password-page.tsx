import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, useSingleFlight } from '../api';
import { Form } from '../kit/form';
import { SIGN_IN } from '../session/paths';
import { LoginField } from './fields';
import { PublicPage } from './public-page';

export default function ForgotPasswordPage(): ReactNode {
  const [login, setLogin] = useState('');

  const ask = useSingleFlight(api.useMutation('post', '/wp-json/wkwc_wallet/v1/password_reset'));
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
      <Form
        mutation={ask}
        submit="Email me a link"
        onSubmit={() => ask.mutate({ body: { login } })}
      >
        <LoginField value={login} onChange={setLogin} />
      </Form>
    </PublicPage>
  );
}
