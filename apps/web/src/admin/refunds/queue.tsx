import type { ReactNode } from 'react';
import { Money } from '../../kit/formats';
import { actionsColumn, CREATED, CUSTOMER, Excerpt, ORDER, STATUS } from '../records/columns';
import { RecordList } from '../records/record-list';
import { Approval, type RefundRequest, Rejection } from './review';

export default function RefundQueue(): ReactNode {
  return (
    <RecordList
      title="Refund requests"
      about="Customers ask for an order to be paid back into their wallet."
      path="/wp-json/wkwp-wallet/v1/refund_requests"
      statuses={['pending', 'approved', 'rejected']}
      waiting="pending"
      hasOrderFilter
      columns={[
        CUSTOMER,
        ORDER,
        {
          title: 'Amount',
          isNumber: true,
          cell: ({ amount, approved_amount: approved }) => <Money amount={approved ?? amount} />,
          aside: ({ amount, approved_amount: approved }) =>
            approved !== null &&
            approved < amount && (
              <>
                of <Money amount={amount} />
              </>
            ),
        },
        {
          title: 'Reason',
          cell: ({ reason }) => <Excerpt text={reason} />,
          aside: ({ note }) => note && `Note: ${note}`,
        },
        STATUS,
        CREATED,
        actionsColumn<RefundRequest>((request) => ({
          Approve: request.status === 'pending' && <Approval request={request} />,
          Reject: request.status === 'pending' && <Rejection request={request} />,
        })),
      ]}
    />
  );
}
