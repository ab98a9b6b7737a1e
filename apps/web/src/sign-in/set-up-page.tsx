import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { api } from '../api';
import { LinkButton } from '../kit/buttons';
import { useFields } from '../kit/fields';
import { MutationForm } from '../kit/form';
import { beginLogin } from '../session/me';
import { NEW_ACCOUNT, NewAccountFields } from './fields';
import { InvalidLink, isTokenInvalid } from './invalid-link';
import { PublicPage, useToken } from './public-page';

export default function SetUpPage(): ReactNode {
  const token = useToken();
  const navigate = useNavigate();
  const { values, bind } = useFields(NEW_ACCOUNT);
  const setUp = api.useMutation('post', '/wp-json/wkwc_wallet/v1/setup', {
    meta: { refetch: [] },
    onSuccess: (login) => {
      beginLogin(login);
      void navigate('/admin', { replace: true });
    },
  });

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
      <MutationForm
        mutation={setUp}
        submit="Create administrator"
        request={{ body: { ...values, token } }}
      >
        <NewAccountFields bind={bind} />
      </MutationForm>
    </PublicPage>
  );
}
