import type { Transaction } from '@wallet/database';
import { recordLoanChanges } from '../bnpl/loans.repository';
import { ChargeEntity } from '../orders/charge.entity';
import type { Posting } from '../orders/order-lock';
import { OrderRefundEntity } from '../orders/order-refund.entity';
import type { Restoration } from './order-refund.rules';

type PostedRefund = Pick<OrderRefundEntity, 'orderId' | 'userId' | 'amount' | 'source'> & {
  readonly chargeId?: number;
  readonly shopRefundId?: number;
  readonly reason?: string;
  readonly restorations: readonly Restoration[];
};

/** Every way of paying an order back ends here, once the ledger has posted it. */
export async function recordRefund(
  transaction: Transaction,
  { restorations, ...refund }: PostedRefund,
  posting: Posting,
): Promise<void> {
  const { manager } = transaction;
  const { position, at } = posting;
  await manager.insert(OrderRefundEntity, { ...refund, position, createdAt: new Date(at) });
  for (const { id, part } of restorations)
    await manager.increment(ChargeEntity, { id }, 'restored', part);
  await recordLoanChanges(transaction, posting);
}
