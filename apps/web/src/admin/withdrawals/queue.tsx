import type { ReactNode } from 'react';
import { useListQuery } from '../../api';
import { useDialog } from '../../kit/confirm-dialogs';
import { payoutTerm } from '../../kit/payouts';
import { Actions, CREATED, CUSTOMER, moneyColumn, STATUS } from '../records/columns';
import { useRecordFilters } from '../records/record-filters';
import { RecordList } from '../records/record-list';
import { Approval, Payout, Rejection } from './review';

export default function WithdrawalQueue(): ReactNode {
  const filters = useRecordFilters(['pending', 'approved', 'rejected', 'cancelled'], 'pending');
  const [dialog, open] = useDialog();
  const result = useListQuery('/wp-json/wkwp-wallet/v1/withdrawals', filters.query);
  return (
    <>
      <RecordList
        title="Withdrawals"
        about="Approve first, then send the money. Until then the customer can cancel."
        path="/wp-json/wkwp-wallet/v1/withdrawals"
        filters={filters}
        result={result}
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
