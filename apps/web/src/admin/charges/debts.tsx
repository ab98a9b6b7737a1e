import type { ReactNode } from 'react';
import { A } from '../../api/client';
import { Time } from '../../kit/formats';
import { CREATED, CUSTOMER, moneyColumn, ORDER, STATUS } from '../records/columns';
import { useRecordFilters } from '../records/record-filters';
import { RecordList } from '../records/record-list';

export default function Debts(): ReactNode {
  const filters = useRecordFilters(['open', 'overdue', 'settled']);
  return (
    <RecordList
      title="Pay later"
      about="What customers have borrowed at checkout, and what they still owe."
      path="/bnpl"
      filters={filters}
      ask={() => A.GET('/bnpl', { params: { query: filters.query } })}
      keyOf={({ id }) => id}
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
