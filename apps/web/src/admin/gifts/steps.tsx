import { type ReactNode, useState } from 'react';
import { A, type Resource } from '../../api/client';
import { TextField } from '../../kit/fields';
import { Money } from '../../kit/formats';
import { Decision } from '../records/decisions';

export type Gift = Resource<'StaffGift'>;

export function Resending({ gift }: { gift: Gift }): ReactNode {
  return (
    <Decision
      title="Send a new code?"
      submit="Send code"
      done="New code sent"
      input={{ id: gift.id }}
      call={(path, headers) => A.POST('/gifts/{id}/resend', { params: { path }, headers })}
    >
      <p>{gift.recipient_email} gets a new code by email, and the older one stops working.</p>
    </Decision>
  );
}

export function Readdressing({ gift: { id, recipient_email } }: { gift: Gift }): ReactNode {
  const [address, setAddress] = useState(recipient_email);
  return (
    <Decision
      title="Send this gift to another address"
      submit="Change address"
      done="Address changed"
      name={`readdress-gift:${id}`}
      input={{ recipient_email: address }}
      call={(body, headers) =>
        A.POST('/gifts/{id}/readdress', { params: { path: { id } }, body, headers })
      }
    >
      <TextField
        label="New email"
        hint="An account that has this address gets the gift without proving the mailbox. Any code that was sent stops working."
        type="email"
        required
        value={address}
        onChange={setAddress}
      />
    </Decision>
  );
}

export function Voiding({ gift }: { gift: Gift }): ReactNode {
  return (
    <Decision
      title="Void this gift?"
      submit="Void gift"
      tone="danger"
      done="Gift voided"
      name={`void-gift:${gift.id}`}
      input={{ id: gift.id }}
      call={(path, headers) => A.POST('/gifts/{id}/void', { params: { path }, headers })}
    >
      <p>
        {gift.recipient_email} will not get the <Money amount={gift.amount} />. This cannot be
        undone, and it does not refund the buyer: do that in the shop.
      </p>
    </Decision>
  );
}

export function WritingOff({ gift, userId }: { gift: Gift; userId: number }): ReactNode {
  return (
    <Decision
      title="Write off what is owed?"
      submit="Write off"
      tone="danger"
      done="Written off"
      name={`write-off:${userId}`}
      input={{ user_id: userId }}
      call={(path, headers) =>
        A.POST('/wallets/{user_id}/write_off', { params: { path }, headers })
      }
    >
      <p>
        This gift was taken back after it was spent, and <Money amount={gift.shortfall} /> is still
        owed. The wallet collects it from the next money that arrives.
      </p>
      <p>Writing off forgives it, and all that this customer owes for other gifts and top-ups.</p>
    </Decision>
  );
}
