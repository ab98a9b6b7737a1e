import type { OrderMails, OrdersCalls } from './orders';
import type { RefundRequestsCalls } from './refund-requests';

/** All that the payments service answers and mails, by feature. */
export type PaymentsCalls = OrdersCalls & RefundRequestsCalls;
export type PaymentMails = OrderMails;
