import type { Resource } from '../../api/client';

export type Order = Resource<'OrderDetails'>;
export type Line = Order['lines'][number];

export const FLAGS: Record<Order['flags'][number], { title: string; why: string; ways: string }> = {
  before_start: {
    title: 'Paid before the wallet started',
    why: 'Your previous plugin has probably delivered this credit already.',
    ways: 'Leave it unfunded if so, or fund it if the money never arrived.',
  },
  paid_by_wallet: {
    title: 'Paid from a wallet',
    why: 'Credit that is bought with credit could get around limits, fees and expiry.',
    ways: 'Fund it if you allow that, or leave it unfunded and give the payment back.',
  },
  currency_differs: {
    title: 'Paid in another currency',
    why: 'The wallet does not convert money.',
    ways: "Fund it with the amount that it is worth in the store's currency.",
  },
  invalid_amount: {
    title: 'No amount to credit',
    why: "The item's total is zero, negative or unreadable, as after a full discount.",
    ways: 'Fund it with an amount of your choice, or leave it unfunded.',
  },
  underpaid: {
    title: 'Paid less than the credit',
    why: "A negative fee brought the order's total below the credit that it buys.",
    ways: 'Fund it with what was really paid, or leave it unfunded.',
  },
  line_replaced: {
    title: 'An item was replaced',
    why: 'A funded item has left the order, as when a failed order is checked out again.',
    ways: 'Leave the new item unfunded, or take the old one back and fund the new one.',
  },
  no_valid_address: {
    title: 'Gift without a valid email',
    why: 'The buyer left the address out or mistyped it, so the gift has nowhere to go.',
    ways: 'Ask the buyer for the address, and fund the gift with it.',
  },
  unknown_customer: {
    title: 'Top-up without a wallet',
    why: 'The buyer was a guest, or their account has not arrived from the shop yet.',
    ways: 'Check again once it has arrived, or fund it and choose the wallet yourself.',
  },
  credit_refused: {
    title: 'The wallet refused the top-up',
    why: 'The account is suspended, or its wallet cannot hold this much.',
    ways: 'Put that right and check again, or leave it unfunded and refund it in the shop.',
  },
  partial_refund: {
    title: 'Partly refunded in the shop',
    why: 'The shop did not say which item it refunded, so all credit is still in place.',
    ways: 'Take back the item that was refunded, or mark the order as settled if it was other goods.',
  },
  over_refunded: {
    title: 'Refunded more than was paid',
    why: "The shop's refunds and the approved refund requests add up to too much.",
    ways: "Debit the difference on the customer's card if you want it back, then mark this as settled.",
  },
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

/** An order need not be in the store's currency. */
export const paidIn = (currency: string, amount: number): string =>
  /^[a-z]{3}$/i.test(currency)
    ? amount.toLocaleString(undefined, { style: 'currency', currency })
    : `${amount.toLocaleString()} ${currency}`;
