import { type ReactNode, useState } from 'react';
import { api, type Resource } from '../../api';
import { ConfirmDialog, ResumableDialog } from '../../kit/confirm-dialogs';
import { TextField } from '../../kit/fields';
import { Money } from '../../kit/formats';

export type Gift = Resource<'StaffGift'>;

export function ResendDialog({ gift }: { gift: Gift }): ReactNode {
  return (
    <ConfirmDialog
      title="Send a new code?"
      submit="Send code"
      done="New code sent"
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/gifts/{id}/resend')}
      request={{ params: { path: { id: gift.id } } }}
    >
      <p>{gift.recipient_email} gets a new code by email, and the older one stops working.</p>
    </ConfirmDialog>
  );
}

export function ReaddressDialog({ gift: { id, recipient_email } }: { gift: Gift }): ReactNode {
  const [address, setAddress] = useState(recipient_email);
  return (
    <ResumableDialog
      title="Send this gift to another address"
      submit="Change address"
      done="Address changed"
      name={`readdress-gift:${id}`}
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/gifts/{id}/readdress')}
      input={{ recipient_email: address }}
      request={(body) => ({ params: { path: { id } }, body })}
    >
      <TextField
        label="New email"
        hint="An account that has this address gets the gift without proving the mailbox. Any code that was sent stops working."
        type="email"
        required
        value={address}
        onChange={setAddress}
      />
    </ResumableDialog>
  );
}

export function VoidDialog({ gift }: { gift: Gift }): ReactNode {
  return (
    <ResumableDialog
      title="Void this gift?"
      submit="Void gift"
      tone="danger"
      done="Gift voided"
      name={`void-gift:${gift.id}`}
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/gifts/{id}/void')}
      input={{ id: gift.id }}
      request={(path) => ({ params: { path } })}
    >
      <p>
        {gift.recipient_email} will not get the <Money amount={gift.amount} />. This cannot be
        undone, and it does not refund the buyer: do that in the shop.
      </p>
    </ResumableDialog>
  );
}

export function WriteOffDialog({ gift, userId }: { gift: Gift; userId: number }): ReactNode {
  return (
    <ResumableDialog
      title="Write off what is owed?"
      submit="Write off"
      tone="danger"
      done="Written off"
      name={`write-off:${userId}`}
      mutation={api.useMutation('post', '/wp-json/wkwp-wallet/v1/wallets/{user_id}/write_off')}
      input={{ user_id: userId }}
      request={(path) => ({ params: { path } })}
    >
      <p>
        This gift was taken back after it was spent, and <Money amount={gift.shortfall} /> is still
        owed. The wallet collects it from the next money that arrives.
      </p>
      <p>Writing off forgives it, and all that this customer owes for other gifts and top-ups.</p>
    </ResumableDialog>
  );
}
