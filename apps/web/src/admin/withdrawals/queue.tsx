import type { ReactNode } from 'react';
import type { Resource } from '../../api';
import { payoutTerm } from '../../kit/payouts';
import { moneyColumn } from '../../kit/table';
import { actionsColumn, CREATED, CUSTOMER, STATUS } from '../records/columns';
import { RecordList } from '../records/record-list';
import { Approval, Payout, Rejection } from './review';

export default function WithdrawalQueue(): ReactNode {
  return (
    <RecordList
      title="Withdrawals"
      about="Approve first, then send the money. Until then the customer can cancel."
      path="/wp-json/wkwp-wallet/v1/withdrawals"
      statuses={['pending', 'approved', 'rejected', 'cancelled']}
      waiting="pending"
      columns={[
        CUSTOMER,
        moneyColumn('Amount', 'amount'),
        moneyColumn('Payout', 'payout'),
        { title: 'Method', cell: ({ method }) => payoutTerm(method) },
        STATUS,
        CREATED,
        actionsColumn<Resource<'WithdrawalSummary'>>((withdrawal) => ({
          Approve: withdrawal.status === 'pending' && <Approval withdrawal={withdrawal} />,
          Reject: withdrawal.status === 'pending' && <Rejection withdrawal={withdrawal} />,
          View: withdrawal.status !== 'pending' && <Payout id={withdrawal.id} />,
        })),
      ]}
    />
  );
}
