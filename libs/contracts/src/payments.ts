import type { OrderMails, OrdersCalls } from './orders';

/** All that the payments service answers and mails, by feature. */
export type PaymentsCalls = OrdersCalls;
export type PaymentMails = OrderMails;
