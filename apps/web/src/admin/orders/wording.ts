import type { Resource } from '../../api';

export type Order = Resource<'OrderDetails'>;
export type Line = Order['lines'][number];
export type Problem = Order['problems'][number];
export type Refund = Resource<'OrderRefund'>;

export interface OrderProps {
  readonly order: Order;
}

export const FLAGS: Record<Order['flags'][number], string> = {
  before_start: 'Paid before the wallet started',
  paid_by_wallet: 'Paid from a wallet',
  currency_differs: 'Paid in another currency',
  invalid_amount: 'No amount to credit',
  underpaid: 'Paid less than the credit',
  line_replaced: 'An item was replaced',
  no_valid_address: 'Gift without a valid email',
  unknown_customer: 'Top-up without a wallet',
  credit_refused: 'The wallet refused the top-up',
  partial_refund: 'Partly refunded in the shop',
  over_refunded: 'Refunded more than was paid',
  unknown_status: 'Status does not count as paid',
  invalid_delivery_date: 'Gift with an unreadable date',
  order_revived: 'Paid again after it ended',
  payment_lost: 'Payment lost',
  line_changed: 'An item changed after funding',
  take_back_not_recorded: 'Taken back without a refund',
  take_back_refused: 'A top-up could not be taken back',
  hold_abandoned: 'Money is still held',
  hold_uncaptured: 'Hold not captured',
  payment_missing: 'Wallet payment missing',
  payment_kept: 'Wallet payment not returned',
  overpaid: 'Charged too much',
  refund_refused: 'The wallet refused the refund',
  refund_not_recorded: 'Refund not in the shop',
};

export const LINE_STATUSES: Record<Line['status'], string> = {
  waiting: 'Awaiting payment',
  flagged: 'On hold',
  dismissed: 'Left unfunded',
  cancelled: 'Cancelled',
  credit_due: 'Being funded',
  crediting: 'Being funded',
  funded: 'Funded',
  reversal_due: 'Being taken back',
  reversing: 'Being taken back',
  reversed: 'Taken back',
};

export const REFUND_SOURCES: Record<Refund['source'], string> = {
  order: 'Of the order',
  charge: 'Of a charge',
  request: 'Asked for by the customer',
  cancellation: 'Payment returned',
};

/** The shop's refunds of which some is not known to have gone to a wallet. */
export const unmatchedShopRefunds = ({
  shop_refunds,
  refunds,
}: Order): { id: number; amount: number }[] =>
  shop_refunds.flatMap(({ id, amount }) => {
    const matched = refunds.filter(({ shop_refund_id }) => shop_refund_id === id);
    const paid = matched.reduce((sum, refund) => sum + refund.amount, 0);
    return id !== null && paid < amount ? [{ id, amount }] : [];
  });

/** An order need not be in the store's currency. */
export const paidIn = (currency: string, amount: number): string =>
  /^[a-z]{3}$/i.test(currency)
    ? amount.toLocaleString(undefined, { style: 'currency', currency })
    : `${amount.toLocaleString()} ${currency}`;
