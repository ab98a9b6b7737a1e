import { type ReactNode, useState } from 'react';
import { useAction } from '../api/actions';
import { C } from '../api/client';
import { LinkButton } from '../kit/buttons';
import { Form } from '../kit/form';
import { WALLET } from '../session/places';
import { Entrance, useToken } from './entrance';
import { isSpent } from './spent-link';

const OTHER_WAYS =
  'You can redeem a gift’s code in an account of your own, or ask the store for help.';

/** It waits for the button, because mail scanners open links and run their scripts. */
export default function ConfirmMailboxPage(): ReactNode {
  const token = useToken();
  const [isConfirmed, setConfirmed] = useState(false);
  const confirm = useAction(() => C.POST('/confirm_mailbox', { body: { token } }), {
    refreshes: false,
    onDone: () => setConfirmed(true),
  });

  if (isConfirmed) {
    return (
      <Entrance title="Thank you" about="What was waiting for you is on its way to your wallet.">
        <LinkButton tone="primary" to={WALLET}>
          Go to my wallet
        </LinkButton>
      </Entrance>
    );
  }
  if (isSpent(token, confirm)) {
    return (
      <Entrance
        title="This link no longer works"
        about="It is incomplete, or the account’s address has changed since it was sent."
      >
        <p>{OTHER_WAYS}</p>
      </Entrance>
    );
  }
  return (
    <Entrance
      title="Is this account yours?"
      about="An account at this store has your email address. If you confirm, it gets the gifts and money requests that wait for that address."
      footer={`If you have no account here with this address, do not confirm: it may be a stranger’s. ${OTHER_WAYS}`}
    >
      <Form action={confirm} submit="Yes, it is my account" onSubmit={confirm.run} />
    </Entrance>
  );
}
