import type { ReactNode } from 'react';
import { useListQuery } from '../../api';
import { useDialog } from '../../kit/confirm-dialogs';
import { TextField } from '../../kit/fields';
import { Money } from '../../kit/formats';
import { Actions, Aside, CREATED, CUSTOMER, Excerpt, ORDER, STATUS } from '../records/columns';
import { useRecordFilters } from '../records/record-filters';
import { RecordList } from '../records/record-list';
import { Approval, Rejection } from './review';

export default function RefundQueue(): ReactNode {
  const filters = useRecordFilters(['pending', 'approved', 'rejected'], 'pending');
  const [dialog, open] = useDialog();
  const result = useListQuery('/wp-json/wkwp-wallet/v1/refund_requests', filters.query);
  return (
    <>
      <RecordList
        title="Refund requests"
        about="Customers ask for an order to be paid back into their wallet."
        path="/wp-json/wkwp-wallet/v1/refund_requests"
        filters={filters}
        result={result}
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
