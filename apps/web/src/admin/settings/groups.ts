import type { Group } from './values';

export const TABS = {
  store: 'Store',
  transfers: 'Sending money',
  payments: 'Payouts and credit',
  limits: 'Limits',
  mail: 'Mail and SMS',
  shop: 'Shop',
  api: 'API',
};

type Placed = readonly [tab: keyof typeof TABS, title: string, about: string];

const CREDENTIALS = 'Keys are never shown again, and one in the server’s environment wins.';

export const GROUPS: Readonly<Record<Group, Placed>> = {
  store: ['store', 'Your store', 'How it appears, and how people get in.'],
  transfers: ['transfers', 'Transfers', 'Money from one customer to another.'],
  money_requests: ['transfers', 'Money requests', 'One customer asks, and another pays.'],
  gifts: ['transfers', 'Gifts', 'Credit with a personal message.'],
  qr_pay: ['transfers', 'QR payments', 'One customer shows a code, and another scans it.'],
  withdrawals: ['payments', 'Withdrawals', 'Credit that is paid out as money.'],
  refund_requests: ['payments', 'Refund requests', 'Customers ask, and your staff decide.'],
  bnpl: ['payments', 'Pay later', 'A short loan at checkout.'],
  credit: ['payments', 'Expiry', 'How long credit lasts.'],
  velocity: ['limits', 'Spending caps', 'They limit the harm that a stolen account can do.'],
  roles: ['limits', 'Roles', 'Exceptions for kinds of customers.'],
  kyc: ['limits', 'Identity checks', 'What only verified customers may do.'],
  mail: ['mail', 'Mail', `Set up SendGrid or an SMTP server. ${CREDENTIALS}`],
  sms: ['mail', 'SMS', `Set all three to send transfer codes by SMS too. ${CREDENTIALS}`],
  woocommerce: ['shop', 'WooCommerce', `Brings in orders and customers. ${CREDENTIALS}`],
  orders: ['shop', 'Orders', 'Which of the shop’s orders count.'],
  rate_limits: ['api', 'Rate limits', 'Whoever calls faster is asked to wait.'],
  cors: ['api', 'Other sites (CORS)', 'For a storefront at another address.'],
};
