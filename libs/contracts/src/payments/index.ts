import type { ChargesCalls } from './charges';
import type { OrderRefundsCalls } from './order-refunds';
import type { OrdersCalls } from './orders';
import type { RefundRequestsCalls } from './refund-requests';
import type { WithdrawalsCalls } from './withdrawals';

export * from './charges';
export * from './events';
export * from './order-refunds';
export * from './orders';
export * from './refund-requests';
export * from './withdrawals';

/** All that the payments service answers and mails, by feature. */
export type PaymentsCalls = OrdersCalls &
  OrderRefundsCalls &
  ChargesCalls &
  RefundRequestsCalls &
  WithdrawalsCalls;
