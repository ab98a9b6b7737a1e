import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAnswer } from '../../api/answers';
import { C, type Resource } from '../../api/client';
import { Case } from '../../kit/cases';
import { useFormats } from '../../kit/formats';
import { Paged, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { Gate } from '../shell/gate';
import { NewRefund, useMyOrders } from './new-refund';

function Line({ request }: { request: Resource<'RefundRequest'> }): ReactNode {
  const { order_id, amount, approved_amount: approved, status, reason, note } = request;
  const { date, money } = useFormats();
  const order = useMyOrders().data?.items.find((known) => known.order_id === order_id);
  return (
    <Case
      title={`Order #${order?.number ?? order_id}`}
      amount={approved ?? amount}
      when={date(request.created_at)}
      status={status}
    >
      <div className="muted">
        <p>{reason}</p>
        {approved !== null && approved < amount && <p>You asked for {money(amount)}.</p>}
        {note && <p>From the store: {note}</p>}
      </div>
    </Case>
  );
}

export default function Refunds(): ReactNode {
  const { query, onPage } = useFilters({});
  const answer = useAnswer(['my-refund-requests', query], () =>
    C.GET('/refund_requests', { params: { query } }),
  );
  return (
    <Page title="Refunds" about="Ask for an order to be paid back into your wallet.">
      <Gate feature="refund_requests">
        <NewRefund />
      </Gate>
      <Card title="Your requests">
        <Paged answer={answer} onPage={onPage} empty={<Empty icon={Undo2} title="None yet" />}>
          {(requests) => (
            <ul className="cases">
              {requests.map((request) => (
                <Line key={request.id} request={request} />
              ))}
            </ul>
          )}
        </Paged>
      </Card>
    </Page>
  );
}
