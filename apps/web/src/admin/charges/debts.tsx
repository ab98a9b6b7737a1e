import type { ReactNode } from 'react';
import { useListQuery } from '../../api';
import { Time } from '../../kit/formats';
import { CREATED, CUSTOMER, moneyColumn, ORDER, STATUS } from '../records/columns';
import { useRecordFilters } from '../records/record-filters';
import { RecordList } from '../records/record-list';

export default function Debts(): ReactNode {
  const filters = useRecordFilters(['open', 'overdue', 'settled']);
  const result = useListQuery('/wp-json/wkwp-wallet/v1/bnpl', filters.query);
  return (
    <RecordList
      title="Pay later"
      about="What customers have borrowed at checkout, and what they still owe."
      path="/wp-json/wkwp-wallet/v1/bnpl"
      filters={filters}
      result={result}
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
