import type { ReactNode } from 'react';
import { DialogButton } from '../../kit/dialog-host';
import { Money } from '../../kit/formats';
import { Card, Facts } from '../../kit/page';
import { type Column, moneyColumn, Table } from '../../kit/table';
import { type Charge, chargeActions } from '../charges/charge-dialogs';
import { CustomerLink } from '../customers/customer-link';
import { actionsColumn, CREATED, Excerpt, STATUS } from '../records/columns';
import { MatchDialog, RefundDialog } from './refund-dialogs';
import {
  type OrderProps,
  paidIn,
  type Refund,
  REFUND_SOURCES,
  unmatchedShopRefunds,
} from './wording';

export function Charges({ order }: OrderProps): ReactNode {
  const columns: Column<Charge>[] = [
    { title: 'Wallet', cell: ({ user_id }) => <CustomerLink userId={user_id} /> },
    {
      ...moneyColumn('Amount', 'amount'),
      aside: ({ in_order_total }) => !in_order_total && "On top of the shop's total",
    },
    STATUS,
    CREATED,
    chargeActions(order.wallet_refundable > 0),
  ];
  return (
    <Card title="Paid from a wallet">
      <Table label="Charges" rows={order.charges} columns={columns} />
    </Card>
  );
}

export function Refunds({ order }: OrderProps): ReactNode {
  const canMatch = unmatchedShopRefunds(order).length > 0;
  const isUnmatched = ({ shop_refund_id, source }: Refund): boolean =>
    shop_refund_id === null && source !== 'cancellation';
  const columns: Column<Refund>[] = [
    {
      title: 'Refund',
      cell: ({ source, reason }) => (
        <>
          {REFUND_SOURCES[source]} <Excerpt text={reason && `(${reason})`} />
        </>
      ),
    },
    moneyColumn('Amount', 'amount'),
    {
      title: 'In the shop',
      cell: (refund) => {
        if (isUnmatched(refund)) return 'Not matched';
        return refund.shop_refund_id === null ? 'Needs no record' : `#${refund.shop_refund_id}`;
      },
    },
    CREATED,
    actionsColumn((refund) => ({
      Match: canMatch && isUnmatched(refund) && <MatchDialog order={order} refund={refund} />,
    })),
  ];
  const inShop = order.shop_refunds
    .map(({ id, amount }) => `${paidIn(order.currency, amount)}${id === null ? '' : ` (#${id})`}`)
    .join(', ');
  return (
    <Card title="Refunds">
      <Facts
        facts={{
          Collected: <Money amount={order.worth} />,
          'Refunded in the shop': inShop || 'Nothing',
          'Left to refund': <Money amount={order.refundable} />,
        }}
      />
      {order.refunds.length > 0 && (
        <Table label="Refunds to a wallet" rows={order.refunds} columns={columns} />
      )}
      {order.customer_id !== null && (order.refundable > 0 || canMatch) && (
        <div className="row">
          <DialogButton dialog={<RefundDialog order={order} />}>Refund to the wallet</DialogButton>
        </div>
      )}
    </Card>
  );
}
