import { Injectable } from '@nestjs/common';
import type { CreditLine, UserId } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import type { Minor } from '@wallet/money';
import { markLine, type OrderRow } from './order-rows';

/** The two things that a line can do. The caller holds its order's lock. */
@Injectable()
export class LineEffects {
  constructor(private readonly outbox: Outbox) {}

  async fundTopUp(
    transaction: Transaction,
    { orderId, lineId }: CreditLine,
    { amount, userId }: { amount: Minor; userId: UserId },
  ): Promise<void> {
    await transaction.query(
      `UPDATE payments.order_lines SET status = 'credit_due', flag = NULL, credited = $3, user_id = $4
       WHERE order_id = $1 AND line_id = $2`,
      [orderId, lineId, amount, userId],
    );
  }

  async fundGift(
    transaction: Transaction,
    { buyerFirstName }: OrderRow,
    { orderId, lineId, message, deliveryDate }: CreditLine,
    gift: { amount: Minor; recipientEmail: string; buyerId: UserId | null },
  ): Promise<void> {
    await transaction.query(
      `UPDATE payments.order_lines
       SET status = 'funded', flag = NULL, credited = $3, recipient_email = $4
       WHERE order_id = $1 AND line_id = $2`,
      [orderId, lineId, gift.amount, gift.recipientEmail],
    );
    const details = { orderId, lineId, message, deliveryDate, buyerFirstName };
    this.outbox.add(transaction, { type: 'gift_line.funded', ...details, ...gift });
  }

  /** A top-up that is being credited is left to the end of that flow. */
  async takeBack(transaction: Transaction, line: CreditLine): Promise<void> {
    const { orderId, lineId, kind, status } = line;
    if (['waiting', 'flagged', 'credit_due'].includes(status))
      return markLine(transaction, line, 'cancelled');
    if (status !== 'funded') return;
    await markLine(transaction, line, kind === 'gift' ? 'reversed' : 'reversal_due');
    if (kind !== 'gift') return;
    await transaction.query(
      'UPDATE payments.order_lines SET is_reversal_awaited = true WHERE order_id = $1 AND line_id = $2',
      [orderId, lineId],
    );
    this.outbox.add(transaction, { type: 'gift_line.refunded', orderId, lineId });
  }
}
