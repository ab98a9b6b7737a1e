import type { ReactNode } from 'react';
import { api } from '../api';
import { LinkButton } from '../kit/buttons';
import { MutationForm } from '../kit/form';
import { WALLET } from '../session/paths';
import { isTokenInvalid } from './invalid-link';
import { PublicPage, useToken } from './public-page';

const OTHER_WAYS =
  'You can redeem a gift’s code in an account of your own, or ask the store for help.';

/** It waits for the button, because mail scanners open links and run their scripts. */
export default function ConfirmMailboxPage(): ReactNode {
  const token = useToken();

  const confirm = api.useMutation('post', '/wp-json/wkwc_wallet/v1/confirm_mailbox', {
    meta: { refetch: [] },
  });

  if (confirm.isSuccess) {
    return (
      <PublicPage title="Thank you" about="What was waiting for you is on its way to your wallet.">
        <LinkButton tone="primary" to={WALLET}>
          Go to my wallet
        </LinkButton>
      </PublicPage>
    );
  }
  if (isTokenInvalid(token, confirm)) {
    return (
      <PublicPage
        title="This link no longer works"
        about="It is incomplete, or the account’s address has changed since it was sent."
      >
        <p>{OTHER_WAYS}</p>
      </PublicPage>
    );
  }
  return (
    <PublicPage
      title="Is this account yours?"
      about="An account at this store has your email address. If you confirm, it gets the gifts and money requests that wait for that address."
      footer={`If you have no account here with this address, do not confirm: it may be a stranger’s. ${OTHER_WAYS}`}
    >
      <MutationForm
        mutation={confirm}
        submit="Yes, it is my account"
        request={{ body: { token } }}
      />
    </PublicPage>
  );
}
