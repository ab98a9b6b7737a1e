import type { OrderMails, OrdersCalls } from './orders';
import type { RefundRequestsCalls } from './refund-requests';
import type { WithdrawalsCalls } from './withdrawals';

/** All that the payments service answers and mails, by feature. */
export type PaymentsCalls = OrdersCalls & RefundRequestsCalls & WithdrawalsCalls;
export type PaymentMails = OrderMails;
