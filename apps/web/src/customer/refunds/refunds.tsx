import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type Resource } from '../../api';
import { useFormats } from '../../kit/formats';
import { PagedList, useFilters } from '../../kit/lists';
import { Empty } from '../../kit/loaded';
import { Card, Page } from '../../kit/page';
import { StatusItem } from '../../kit/status-item';
import { FeatureGate } from '../shell/feature-gate';
import { NewRefund, useMyOrders } from './new-refund';

function Line({ request }: { request: Resource<'RefundRequest'> }): ReactNode {
  const { order_id, amount, approved_amount: approved, status, reason, note } = request;
  const { date, money } = useFormats();
  const order = useMyOrders().data?.items.find((known) => known.order_id === order_id);
  return (
    <StatusItem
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
    </StatusItem>
  );
}

export default function Refunds(): ReactNode {
  const { query, onPage } = useFilters({});
  const result = api.useQuery('get', '/wp-json/wkwc_wallet/v1/refund_requests', {
    params: { query },
  });
  const empty = <Empty icon={Undo2} title="None yet" />;
  return (
    <Page title="Refunds" about="Ask for an order to be paid back into your wallet.">
      <FeatureGate feature="refund_requests">
        <NewRefund />
      </FeatureGate>
      <Card title="Your requests">
        <PagedList className="cases" result={result} onPage={onPage} empty={empty}>
          {(request) => <Line request={request} />}
        </PagedList>
      </Card>
    </Page>
  );
}
