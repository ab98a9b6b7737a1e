import type { ReactNode } from 'react';
import { Dialog } from '../../kit/dialogs';
import { Money, Time } from '../../kit/formats';
import { Facts } from '../../kit/page';
import { type Entry, noteOf, partyOf } from './wording';

export default function EntryDetails({ entry }: { entry: Entry }): ReactNode {
  return (
    <Dialog title={entry.label}>
      <p className="entry-amount">
        <Money amount={entry.amount} signed />
      </p>
      <Facts
        facts={{
          [entry.amount < 0 ? 'To' : 'From']: partyOf(entry) && entry.counterparty_name,
          Date: <Time at={entry.created_at} />,
          Note: noteOf(entry),
          Order: entry.order_id && `#${entry.order_id}`,
          Reference: entry.transfer_id ?? entry.reference,
          'Balance after': <Money amount={entry.balance_after} />,
        }}
      />
    </Dialog>
  );
}
