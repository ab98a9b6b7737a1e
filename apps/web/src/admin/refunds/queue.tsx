import type { ReactNode } from 'react';
import { A } from '../../api/client';
import { TextField } from '../../kit/fields';
import { Money } from '../../kit/formats';
import { Actions, Aside, CREATED, CUSTOMER, Excerpt, ORDER, STATUS } from '../records/columns';
import { useDialog } from '../records/decisions';
import { useRecordFilters } from '../records/record-filters';
import { RecordList } from '../records/record-list';
import { Approval, Rejection } from './review';

export default function RefundQueue(): ReactNode {
  const filters = useRecordFilters(['pending', 'approved', 'rejected'], 'pending');
  const [dialog, open] = useDialog();
  return (
    <>
      <RecordList
        title="Refund requests"
        about="Customers ask for an order to be paid back into their wallet."
        path="/refund_requests"
        filters={filters}
        ask={() => A.GET('/refund_requests', { params: { query: filters.query } })}
        keyOf={({ id }) => id}
        columns={[
          CUSTOMER,
          ORDER,
          {
            title: 'Amount',
            isNumber: true,
            cell: ({ amount, approved_amount: approved }) => (
              <>
                <Money amount={approved ?? amount} />
                {approved !== null && approved < amount && (
                  <Aside>
                    of <Money amount={amount} />
                  </Aside>
                )}
              </>
            ),
          },
          {
            title: 'Reason',
            cell: ({ reason, note }) => (
              <>
                <Excerpt text={reason} />
                {note && <Aside>Note: {note}</Aside>}
              </>
            ),
          },
          STATUS,
          CREATED,
          {
            title: '',
            cell: (request) =>
              request.status === 'pending' && (
                <Actions
                  of={{
                    Approve: () => open(<Approval request={request} />),
                    Reject: () => open(<Rejection request={request} />),
                  }}
                />
              ),
          },
        ]}
      >
        <TextField label="Order" inputMode="numeric" {...filters.bind('order_id')} />
      </RecordList>
      {dialog}
    </>
  );
}
