import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api, useSingleFlight } from '../api';
import { LinkButton } from '../kit/buttons';
import { useFields } from '../kit/fields';
import { Form } from '../kit/form';
import { beginLogin } from '../session/me';
import { NEW_ACCOUNT, NewAccountFields } from './fields';
import { InvalidLink, isTokenInvalid } from './invalid-link';
import { PublicPage, useToken } from './public-page';

export default function SetUpPage(): ReactNode {
  const token = useToken();
  const navigate = useNavigate();
  const { values, bind } = useFields(NEW_ACCOUNT);
  const setUp = useSingleFlight(
    api.useMutation('post', '/wp-json/wkwc_wallet/v1/setup', {
      meta: { refetch: [] },
      onSuccess: (login) => {
        beginLogin(login);
        void navigate('/admin', { replace: true });
      },
    }),
  );

  if (isTokenInvalid(token, setUp)) {
    return (
      <InvalidLink>
        <p>If the store has no administrator yet, restart the server: it prints a new link.</p>
        <LinkButton to="/admin">Go to the admin console</LinkButton>
      </InvalidLink>
    );
  }
  return (
    <PublicPage title="Set up your store" about="Start with its first administrator: you.">
      <Form
        mutation={setUp}
        submit="Create administrator"
        onSubmit={() => setUp.mutate({ body: { ...values, token } })}
      >
        <NewAccountFields bind={bind} />
      </Form>
    </PublicPage>
  );
}
