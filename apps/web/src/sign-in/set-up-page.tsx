import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../api/actions';
import { C } from '../api/client';
import { LinkButton } from '../kit/buttons';
import { useFields } from '../kit/fields';
import { Form } from '../kit/form';
import { beginLogin } from '../session/me';
import { Entrance, useToken } from './entrance';
import { NEW_ACCOUNT, NewAccountFields } from './fields';
import { isSpent, SpentLink } from './spent-link';

export default function SetUpPage(): ReactNode {
  const token = useToken();
  const navigate = useNavigate();
  const { values, bind } = useFields(NEW_ACCOUNT);
  const setUp = useAction(() => C.POST('/setup', { body: { ...values, token } }), {
    refreshes: false,
    onDone: (login) => {
      beginLogin(login);
      void navigate('/admin', { replace: true });
    },
  });

  if (isSpent(token, setUp)) {
    return (
      <SpentLink>
        <p>If the store has no administrator yet, restart the server: it prints a new link.</p>
        <LinkButton to="/admin">Go to the admin console</LinkButton>
      </SpentLink>
    );
  }
  return (
    <Entrance title="Set up your store" about="Start with its first administrator: you.">
      <Form action={setUp} submit="Create administrator" onSubmit={setUp.run}>
        <NewAccountFields bind={bind} />
      </Form>
    </Entrance>
  );
}
