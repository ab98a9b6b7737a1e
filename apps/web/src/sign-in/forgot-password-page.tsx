import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useAction } from '../api/actions';
import { C } from '../api/client';
import { Form } from '../kit/form';
import { SIGN_IN } from '../session/places';
import { Entrance } from './entrance';
import { LoginField } from './fields';

export default function ForgotPasswordPage(): ReactNode {
  const [login, setLogin] = useState('');
  const [isMailed, setMailed] = useState(false);
  const ask = useAction(() => C.POST('/password_reset', { body: { login } }), {
    onDone: () => setMailed(true),
  });
  const back = <Link to={SIGN_IN}>Back to sign in</Link>;

  if (isMailed) {
    return (
      <Entrance title="Check your email" footer={back}>
        <p>
          If <strong>{login}</strong> has an account, a link is on its way. It works for an hour.
        </p>
      </Entrance>
    );
  }
  return (
    <Entrance
      title="Forgot your password?"
      about="We will email you a link to choose a new one."
      footer={back}
    >
      <Form action={ask} submit="Email me a link" onSubmit={ask.run}>
        <LoginField value={login} onChange={setLogin} />
      </Form>
    </Entrance>
  );
}
