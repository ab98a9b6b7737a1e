import { type ReactNode, useState } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useAction } from '../api/actions';
import { C } from '../api/client';
import { Button, LinkButton } from '../kit/buttons';
import { useFields } from '../kit/fields';
import { Form } from '../kit/form';
import { SIGN_IN } from '../session/places';
import { useStore } from '../session/store';
import { Entrance } from './entrance';
import { NEW_ACCOUNT, NewAccountFields } from './fields';
import { Leave } from './leave';

export default function RegisterPage(): ReactNode {
  const { registration, register_url: registerUrl } = useStore();
  const [query] = useSearchParams();
  const { values, bind } = useFields(NEW_ACCOUNT);
  const [isMailed, setMailed] = useState(false);
  const register = useAction(
    (body: typeof values, headers) => C.POST('/register', { body, headers }),
    { onDone: () => setMailed(true) },
  );

  // A shop that has no form to register with sends people back with `here`.
  if (registerUrl && !query.has('here')) return <Leave to={registerUrl} />;
  if (!registration) {
    return (
      <Entrance title="Registration is closed" about="Ask the store to open an account for you.">
        <LinkButton to={SIGN_IN}>Sign in</LinkButton>
      </Entrance>
    );
  }
  if (isMailed) {
    return (
      <Entrance title="Check your email">
        <p>
          We have written to <strong>{values.email}</strong>. Open the link within 24 hours to
          finish.
        </p>
        <Button onClick={() => setMailed(false)}>Change the address or send again</Button>
      </Entrance>
    );
  }
  return (
    <Entrance
      title="Create your account"
      about="Keep your store credit in one place."
      footer={
        <>
          Already have one? <Link to={SIGN_IN}>Sign in</Link>
        </>
      }
    >
      <Form action={register} submit="Create account" onSubmit={() => register.run(values)}>
        <NewAccountFields bind={bind} />
      </Form>
    </Entrance>
  );
}
