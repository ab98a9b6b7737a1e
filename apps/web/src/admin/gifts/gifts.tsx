import type { ReactNode } from 'react';
import { Money, Time } from '../../kit/formats';
import { type Column, moneyColumn } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { actionsColumn, CREATED, Excerpt, ORDER, STATUS } from '../records/columns';
import { RecordList } from '../records/record-list';
import {
  type Gift,
  ReaddressDialog,
  ResendDialog,
  VoidDialog,
  WriteOffDialog,
} from './gift-dialogs';

const WHOLE_ADDRESS = /^[^\s@]+@[^\s@]+\.[^\s@.]{2,}$/;

function progressOf({ status, delivery_date, shortfall }: Gift): ReactNode {
  if (status === 'held') return 'No active account';
  if (status === 'scheduled') return <Time at={delivery_date} dateOnly />;
  return (
    shortfall > 0 && (
      <>
        <Money amount={shortfall} /> still owed
      </>
    )
  );
}

const COLUMNS: Column<Gift>[] = [
  ORDER,
  {
    title: 'Recipient',
    cell: (gift) => (
      <>
        <CustomerLink userId={gift.recipient_id} label={gift.recipient_email} />
        <div className="muted">
          <Excerpt text={gift.message} />
        </div>
      </>
    ),
  },
  moneyColumn('Amount', 'amount'),
  { ...STATUS, aside: progressOf },
  CREATED,
  actionsColumn((gift) => {
    const { status, shortfall, recipient_id: debtor } = gift;
    const isWaiting = status === 'held' || status === 'scheduled';
    return {
      Resend: status === 'held' && <ResendDialog gift={gift} />,
      Readdress: isWaiting && <ReaddressDialog gift={gift} />,
      Void: isWaiting && <VoidDialog gift={gift} />,
      'Write off': shortfall > 0 && debtor !== null && (
        <WriteOffDialog gift={gift} userId={debtor} />
      ),
    };
  }),
];

export default function Gifts(): ReactNode {
  return (
    <RecordList
      title="Gifts"
      about="Gifts bought in the shop. Those sent from a wallet are under Transactions."
      path="/wp-json/wkwp-wallet/v1/gifts"
      statuses={['scheduled', 'held', 'delivered', 'voided', 'reversed']}
      hasOrderFilter
      search={{ label: 'Recipient', placeholder: 'Whole email' }}
      queryOf={({ search = '', ...others }) => ({
        ...others,
        recipient_email: WHOLE_ADDRESS.exec(search.trim())?.[0],
      })}
      columns={COLUMNS}
    />
  );
}
