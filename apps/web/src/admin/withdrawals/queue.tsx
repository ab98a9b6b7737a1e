import type { ReactNode } from 'react';
import { A } from '../../api/client';
import { payoutTerm } from '../../kit/payouts';
import { Actions, CREATED, CUSTOMER, moneyColumn, STATUS } from '../records/columns';
import { useDialog } from '../records/decisions';
import { useRecordFilters } from '../records/record-filters';
import { RecordList } from '../records/record-list';
import { Approval, Payout, Rejection } from './review';

export default function WithdrawalQueue(): ReactNode {
  const filters = useRecordFilters(['pending', 'approved', 'rejected', 'cancelled'], 'pending');
  const [dialog, open] = useDialog();
  return (
    <>
      <RecordList
        title="Withdrawals"
        about="Approve first, then send the money. Until then the customer can cancel."
        path="/withdrawals"
        filters={filters}
        ask={() => A.GET('/withdrawals', { params: { query: filters.query } })}
        keyOf={({ id }) => id}
        columns={[
          CUSTOMER,
          moneyColumn('Amount', 'amount'),
          moneyColumn('Payout', 'payout'),
          { title: 'Method', cell: ({ method }) => payoutTerm(method) },
          STATUS,
          CREATED,
          {
            title: '',
            cell: (withdrawal) => {
              const show = (): void => open(<Payout id={withdrawal.id} />);
              const approve = (): void => open(<Approval withdrawal={withdrawal} onDone={show} />);
              const reject = (): void => open(<Rejection withdrawal={withdrawal} />);
              const isPending = withdrawal.status === 'pending';
              return (
                <Actions of={isPending ? { Approve: approve, Reject: reject } : { View: show }} />
              );
            },
          },
        ]}
      />
      {dialog}
    </>
  );
}
