import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useAction } from '../api/actions';
import { C } from '../api/client';
import { dataOf } from '../api/problem';
import { LinkButton } from '../kit/buttons';
import { Form } from '../kit/form';
import { Loaded } from '../kit/loaded';
import { Facts } from '../kit/page';
import { WALLET } from '../session/places';
import { Entrance, useToken } from './entrance';
import { isSpent, SpentLink } from './spent-link';

/** Opening it changes nothing, since mail scanners open links too. Only the button does. */
export default function ConfirmChangePage(): ReactNode {
  const token = useToken();
  const [isConfirmed, setConfirmed] = useState(false);
  const change = useQuery({
    queryKey: ['contact-change', token],
    queryFn: () => dataOf(C.POST('/contact_change/preview', { body: { token } })),
    enabled: token !== '' && !isConfirmed,
  });
  const confirm = useAction(() => C.POST('/contact_change/confirm', { body: { token } }), {
    refreshes: false,
    onDone: () => setConfirmed(true),
  });

  if (isConfirmed) {
    return (
      <Entrance title="Your details are changed" about="Your wallet uses the new ones.">
        <LinkButton tone="primary" to={WALLET}>
          Go to my wallet
        </LinkButton>
      </Entrance>
    );
  }
  if (isSpent(token, confirm) || change.error?.code === 'invalid_token') {
    return (
      <SpentLink>
        <p>You can change your address and phone number in your wallet’s settings.</p>
        <LinkButton to={WALLET}>Go to my wallet</LinkButton>
      </SpentLink>
    );
  }
  return (
    <Entrance
      title="Are these your details?"
      about="They come from your shop account. Once you confirm, your wallet sends its codes there."
      footer="If they are not yours, close this page, change your password in the shop and tell the store."
    >
      <Loaded answer={change}>
        {({ email, phone }) => (
          <Form action={confirm} submit="Yes, use them" onSubmit={confirm.run}>
            <Facts facts={{ 'New email': email, 'New phone': phone }} />
          </Form>
        )}
      </Loaded>
    </Entrance>
  );
}
