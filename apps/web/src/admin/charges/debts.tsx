import type { ReactNode } from 'react';
import { Time } from '../../kit/formats';
import { moneyColumn } from '../../kit/table';
import { CREATED, CUSTOMER, ORDER, STATUS } from '../records/columns';
import { RecordList } from '../records/record-list';

export default function Debts(): ReactNode {
  return (
    <RecordList
      title="Pay later"
      about="What customers have borrowed at checkout, and what they still owe."
      path="/wp-json/wkwp-wallet/v1/bnpl"
      statuses={['open', 'overdue', 'settled']}
      columns={[
        CUSTOMER,
        ORDER,
        moneyColumn('Borrowed', 'amount'),
        moneyColumn('Still owed', 'outstanding'),
        STATUS,
        CREATED,
        { title: 'Due', cell: ({ due_at }) => <Time at={due_at} dateOnly /> },
      ]}
    />
  );
}
