import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { api } from '../../api';
import { humanise, Money, Time } from '../../kit/formats';
import { Empty, Loaded } from '../../kit/loaded';
import { Badge } from '../../kit/notices';
import { Card, Facts, Page } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
import { CustomerLink } from '../customers/customer-link';
import { KINDS } from '../products/product-dialogs';
import { actionsColumn } from '../records/columns';
import { DismissLineDialog, TakeBackDialog } from './flag-dialogs';
import { FundDialog } from './fund-dialog';
import './orders.css';
import { Charges, Refunds } from './payments';
import { Problems } from './problems';
import { type Line, LINE_STATUSES, type OrderProps, paidIn } from './wording';

function Lines({ order }: OrderProps): ReactNode {
  const columns: Column<Line>[] = [
    {
      title: 'Item',
      cell: ({ kind }) => KINDS[kind],
      aside: (line) => `Product #${line.product_id}`,
    },
    {
      title: 'For',
      cell: ({ kind, user_id, recipient_email }) =>
        kind === 'gift' ? recipient_email || '–' : <CustomerLink userId={user_id} />,
    },
    { title: 'Paid', isNumber: true, cell: ({ total }) => paidIn(order.currency, total) },
    {
      title: 'Credit',
      isNumber: true,
      cell: ({ credited }) => (credited === null ? '–' : <Money amount={credited} />),
      aside: ({ taken_back, status }) =>
        taken_back > 0 &&
        status !== 'reversed' && (
          <>
            <Money amount={taken_back} /> taken back
          </>
        ),
    },
    {
      title: 'Status',
      cell: ({ status }) => (
        <Badge
          status={LINE_STATUSES[status]}
          tone={status === 'flagged' ? 'warning' : status === 'funded' ? 'good' : 'neutral'}
        />
      ),
    },
    actionsColumn((line) => ({
      Fund: ['flagged', 'dismissed'].includes(line.status) && (
        <FundDialog order={order} line={line} />
      ),
      'Leave unfunded': line.status === 'flagged' && (
        <DismissLineDialog order={order} line={line} />
      ),
      'Take back': line.status === 'funded' && <TakeBackDialog order={order} line={line} />,
    })),
  ];
  return (
    <Card title="Gifts and top-ups">
      <Table label="Items" rows={order.lines} columns={columns} keyOf={(line) => line.line_id} />
    </Card>
  );
}

function Summary({ order }: OrderProps): ReactNode {
  const { order_id: id, currency, customer_id, paid_at, completed_at } = order;
  return (
    <Card title="In the shop">
      <Facts
        facts={{
          Status: <Badge status={order.status} />,
          Customer: customer_id ? <CustomerLink userId={customer_id} /> : 'Guest',
          Total: paidIn(currency, order.total),
          'Paid with': humanise(order.payment_method) || null,
          Paid: paid_at ? <Time at={paid_at} /> : 'Not yet',
          Completed: completed_at && <Time at={completed_at} />,
          Related: (
            <span className="row">
              <Link to={`/admin/gifts?order_id=${id}`}>Gifts</Link>
              <Link to={`/admin/refunds?status=&order_id=${id}`}>Refund requests</Link>
            </span>
          ),
        }}
      />
    </Card>
  );
}

export default function OrderPage(): ReactNode {
  const id = Number(useParams().id);
  const result = api.useQuery('get', '/wp-json/wkwp-wallet/v1/orders/{order_id}', {
    params: { path: { order_id: id } },
  });
  return (
    <Page
      title={`Order #${result.data?.number ?? id}`}
      back={{ to: '/admin/orders', label: 'Orders' }}
    >
      {result.error?.data.status === 404 ? (
        <Empty title="The shop has not reported this order" />
      ) : (
        <Loaded result={result}>
          {(order) => (
            <>
              {order.flags.length > 0 && <Problems order={order} />}
              {order.lines.length > 0 && <Lines order={order} />}
              {order.charges.length > 0 && <Charges order={order} />}
              <Refunds order={order} />
              <Summary order={order} />
            </>
          )}
        </Loaded>
      )}
    </Page>
  );
}
