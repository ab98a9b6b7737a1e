import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useAction } from '../../api/actions';
import { useAnswer } from '../../api/answers';
import { A } from '../../api/client';
import { Button } from '../../kit/buttons';
import { inWords, Money, Time } from '../../kit/formats';
import { Empty, Loaded } from '../../kit/loaded';
import { Badge, Notice } from '../../kit/notices';
import { Card, Facts, Page } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
import { toast } from '../../kit/toasts';
import { CustomerLink } from '../customers/customer-link';
import { KINDS } from '../products/marking';
import { Actions, Aside } from '../records/columns';
import { useDialog } from '../records/decisions';
import { Funding } from './funding';
import { Dismissing, LeavingUnfunded, TakingBack } from './settling';
import { FLAGS, type Line, LINE_STATUSES, type Order, paidIn } from './wording';

interface Props {
  readonly order: Order;
  readonly open: (dialog: ReactNode) => void;
}

function Flags({ order, open }: Props): ReactNode {
  const path = { order_id: order.order_id };
  const check = useAction(
    (_: void, headers) => A.POST('/orders/{order_id}/reprocess', { params: { path }, headers }),
    { onDone: ({ flags }) => toast(flags.length > 0 ? 'Checked, and still flagged' : 'Settled') },
  );
  return (
    <Card title="This order needs your decision">
      {order.problems.map(({ flag, message }, index) => (
        <Notice key={index} tone="warning">
          <strong>{FLAGS[flag]}</strong>
          <p>{message}</p>
        </Notice>
      ))}
      {check.problem && <Notice tone="bad">{check.problem.message}</Notice>}
      <div className="row">
        {order.lines.some(({ status }) => status === 'flagged') && (
          <Button isBusy={check.isBusy} onClick={() => check.run()}>
            Check again
          </Button>
        )}
        <Button onClick={() => open(<Dismissing order={order} />)}>Mark as settled</Button>
      </div>
    </Card>
  );
}

function Lines({ order, open }: Props): ReactNode {
  const steps = (line: Line): ReactNode => {
    const [isFlagged, both] = [line.status === 'flagged', { order, line }];
    return (
      <Actions
        of={{
          Fund: (isFlagged || line.status === 'dismissed') && (() => open(<Funding {...both} />)),
          'Leave unfunded': isFlagged && (() => open(<LeavingUnfunded {...both} />)),
          'Take back': line.status === 'funded' && (() => open(<TakingBack {...both} />)),
        }}
      />
    );
  };
  const columns: Column<Line>[] = [
    {
      title: 'Item',
      cell: ({ kind, product_id }) => (
        <>
          {KINDS[kind]} <Aside>Product #{product_id}</Aside>
        </>
      ),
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
    { title: '', cell: steps },
  ];
  return (
    <Card title="Gifts and top-ups">
      {order.lines.length > 0 ? (
        <Table label="Items" rows={order.lines} columns={columns} keyOf={(line) => line.line_id} />
      ) : (
        <Empty title="This order has no gift or top-up" />
      )}
    </Card>
  );
}

function Summary({ order }: Pick<Props, 'order'>): ReactNode {
  const { order_id: id, currency, customer_id, refunded, paid_at, completed_at } = order;
  return (
    <Card title="In the shop">
      <Facts
        facts={{
          Status: <Badge status={order.status} />,
          Customer: customer_id ? <CustomerLink userId={customer_id} /> : 'Guest',
          Total: paidIn(currency, order.total),
          Refunded: refunded > 0 && paidIn(currency, refunded),
          'Paid with': inWords(order.payment_method) || null,
          Paid: paid_at ? <Time at={paid_at} /> : 'Not yet',
          Completed: completed_at && <Time at={completed_at} />,
          Related: (
            <span className="row">
              <Link to={`/admin/gifts?order_id=${id}`}>Gifts</Link>
              <Link to={`/admin/charges?order_id=${id}`}>Charges</Link>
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
  const answer = useAnswer(['order', id], () =>
    A.GET('/orders/{order_id}', { params: { path: { order_id: id } } }),
  );
  const [dialog, open] = useDialog();
  return (
    <Page
      title={`Order #${answer.data?.number ?? id}`}
      back={{ to: '/admin/orders', label: 'Orders' }}
    >
      {answer.error?.status === 404 ? (
        <Empty title="The shop has not reported this order" />
      ) : (
        <Loaded answer={answer}>
          {(order) => (
            <>
              {order.flags.length > 0 && <Flags order={order} open={open} />}
              <Lines order={order} open={open} />
              <Summary order={order} />
            </>
          )}
        </Loaded>
      )}
      {dialog}
    </Page>
  );
}
