import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { api, useIdempotent } from '../api';
import { Button, LinkButton } from '../kit/buttons';
import { useFields } from '../kit/fields';
import { Form } from '../kit/form';
import { useStore } from '../kit/store';
import { SIGN_IN } from '../session/paths';
import { ExternalRedirect } from './external-redirect';
import { NEW_ACCOUNT, NewAccountFields } from './fields';
import { PublicPage } from './public-page';

export default function RegisterPage(): ReactNode {
  const { registration, register_url: registerUrl } = useStore();
  const [query] = useSearchParams();
  const { values, bind } = useFields(NEW_ACCOUNT);

  const register = useIdempotent(api.useMutation('post', '/wp-json/wkwc_wallet/v1/register'));

  // A shop without a registration form sends people back with `?here`, which stops the redirect.
  if (registerUrl && !query.has('here')) return <ExternalRedirect to={registerUrl} />;
  if (!registration) {
    return (
      <PublicPage title="Registration is closed" about="Ask the store to open an account for you.">
        <LinkButton to={SIGN_IN}>Sign in</LinkButton>
      </PublicPage>
    );
  }
  if (register.isSuccess) {
    return (
      <PublicPage title="Check your email">
        <p>
          We have written to <strong>{values.email}</strong>. Open the link within 24 hours to
          finish.
        </p>
        <Button onClick={register.reset}>Change the address or send again</Button>
      </PublicPage>
    );
  }
  return (
    <PublicPage
      title="Create your account"
      about="Keep your store credit in one place."
      footer={
        <>
          Already have one? <Link to={SIGN_IN}>Sign in</Link>
        </>
      }
    >
      <Form
        mutation={register}
        submit="Create account"
        onSubmit={() => register.mutate({ body: values })}
      >
        <NewAccountFields bind={bind} />
      </Form>
    </PublicPage>
  );
}
