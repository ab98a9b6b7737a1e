import type { ReactNode } from 'react';
import { api } from '../api';
import { LinkButton } from '../kit/buttons';
import { MutationForm } from '../kit/form';
import { Loaded } from '../kit/loaded';
import { Facts } from '../kit/page';
import { WALLET } from '../session/paths';
import { InvalidLink, isTokenInvalid } from './invalid-link';
import { PublicPage, useToken } from './public-page';

/** Opening it changes nothing, since mail scanners open links too. Only the button does. */
export default function ConfirmChangePage(): ReactNode {
  const token = useToken();
  const confirm = api.useMutation('post', '/wp-json/wkwc_wallet/v1/contact_change/confirm', {
    meta: { refetch: [] },
  });
  const change = api.useQuery(
    'post',
    '/wp-json/wkwc_wallet/v1/contact_change/preview',
    { body: { token } },
    { enabled: token !== '' && !confirm.isSuccess },
  );

  if (confirm.isSuccess) {
    return (
      <PublicPage title="Your details are changed" about="Your wallet uses the new ones.">
        <LinkButton tone="primary" to={WALLET}>
          Go to my wallet
        </LinkButton>
      </PublicPage>
    );
  }
  if (isTokenInvalid(token, confirm) || change.error?.code === 'invalid_token') {
    return (
      <InvalidLink>
        <p>You can change your address and phone number in your wallet’s settings.</p>
        <LinkButton to={WALLET}>Go to my wallet</LinkButton>
      </InvalidLink>
    );
  }
  return (
    <PublicPage
      title="Are these your details?"
      about="They come from your shop account. Once you confirm, your wallet sends its codes there."
      footer="If they are not yours, close this page, change your password in the shop and tell the store."
    >
      <Loaded result={change}>
        {({ email, phone }) => (
          <MutationForm mutation={confirm} submit="Yes, use them" request={{ body: { token } }}>
            <Facts facts={{ 'New email': email, 'New phone': phone }} />
          </MutationForm>
        )}
      </Loaded>
    </PublicPage>
  );
}
