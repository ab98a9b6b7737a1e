import type { ReactNode } from 'react';
import { useListQuery } from '../../api';
import { useDialog } from '../../kit/confirm-dialogs';
import { TextField } from '../../kit/fields';
import { Money, Time } from '../../kit/formats';
import { Badge } from '../../kit/notices';
import type { Column } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { Actions, Aside, CREATED, Excerpt, moneyColumn, ORDER } from '../records/columns';
import { useRecordFilters } from '../records/record-filters';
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
  {
    title: 'Status',
    cell: (gift) => (
      <>
        <Badge status={gift.status} />
        <Aside>{progressOf(gift)}</Aside>
      </>
    ),
  },
  CREATED,
];

export default function Gifts(): ReactNode {
  const filters = useRecordFilters(['scheduled', 'held', 'delivered', 'voided', 'reversed']);
  const { search = '', ...others } = filters.query;
  const query = { ...others, recipient_email: WHOLE_ADDRESS.exec(search.trim())?.[0] };
  const [dialog, open] = useDialog();

  const steps = (gift: Gift): ReactNode => {
    const { status, shortfall, recipient_id: debtor } = gift;
    const isWaiting = status === 'held' || status === 'scheduled';
    return (
      <Actions
        of={{
          Resend: status === 'held' && (() => open(<ResendDialog gift={gift} />)),
          Readdress: isWaiting && (() => open(<ReaddressDialog gift={gift} />)),
          Void: isWaiting && (() => open(<VoidDialog gift={gift} />)),
          'Write off':
            shortfall > 0 &&
            debtor !== null &&
            (() => open(<WriteOffDialog gift={gift} userId={debtor} />)),
        }}
      />
    );
  };

  const result = useListQuery('/wp-json/wkwp-wallet/v1/gifts', query);
  return (
    <>
      <RecordList
        title="Gifts"
        about="Gifts bought in the shop. Those sent from a wallet are under Transactions."
        path="/wp-json/wkwp-wallet/v1/gifts"
        filters={filters}
        query={query}
        result={result}
        columns={[...COLUMNS, { title: '', cell: steps }]}
      >
        <TextField label="Order" inputMode="numeric" {...filters.bind('order_id')} />
        <TextField
          label="Recipient"
          type="search"
          placeholder="Whole email"
          {...filters.bind('search')}
        />
      </RecordList>
      {dialog}
    </>
  );
}
