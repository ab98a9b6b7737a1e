import type { ReactNode } from 'react';
import { Button } from '../../kit/buttons';
import { Money } from '../../kit/formats';
import { Card, Facts } from '../../kit/page';
import { type Column, Table } from '../../kit/table';
import { type Charge, PartStep, Voiding } from '../charges/steps';
import { CustomerLink } from '../customers/customer-link';
import { Actions, Aside, CREATED, Excerpt, moneyColumn, STATUS } from '../records/columns';
import { Matching, Refunding } from './refunding';
import {
  type OrderProps,
  paidIn,
  type Refund,
  REFUND_SOURCES,
  unmatchedShopRefunds,
} from './wording';

export function Charges({ order, open }: OrderProps): ReactNode {
  const steps = (charge: Charge): ReactNode => {
    const isHeld = charge.status === 'held';
    const isRefundable = charge.status === 'captured' && order.wallet_refundable > 0;
    return (
      <Actions
        of={{
          Capture: isHeld && (() => open(<PartStep charge={charge} step="capture" />)),
          Void: isHeld && (() => open(<Voiding charge={charge} />)),
          Refund: isRefundable && (() => open(<PartStep charge={charge} step="refund" />)),
        }}
      />
    );
  };
  const columns: Column<Charge>[] = [
    { title: 'Wallet', cell: ({ user_id }) => <CustomerLink userId={user_id} /> },
    {
      title: 'Amount',
      isNumber: true,
      cell: ({ amount, in_order_total }) => (
        <>
          <Money amount={amount} />
          {!in_order_total && <Aside>On top of the shop's total</Aside>}
        </>
      ),
    },
    STATUS,
    CREATED,
    { title: '', cell: steps },
  ];
  return (
    <Card title="Paid from a wallet">
      <Table label="Charges" rows={order.charges} columns={columns} keyOf={({ id }) => id} />
    </Card>
  );
}

export function Refunds({ order, open }: OrderProps): ReactNode {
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
    {
      title: '',
      cell: (refund) => {
        const match = (): void => open(<Matching order={order} refund={refund} />);
        return <Actions of={{ Match: canMatch && isUnmatched(refund) && match }} />;
      },
    },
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
        <Table
          label="Refunds to a wallet"
          rows={order.refunds}
          columns={columns}
          keyOf={({ id }) => id}
        />
      )}
      {order.customer_id !== null && (order.refundable > 0 || canMatch) && (
        <div className="row">
          <Button onClick={() => open(<Refunding order={order} />)}>Refund to the wallet</Button>
        </div>
      )}
    </Card>
  );
}
