import type { Call, NoArguments } from './calls';

export interface RefundRequestsCalls {
  'payments.pending_refund_requests': Call<NoArguments, number>;
}
