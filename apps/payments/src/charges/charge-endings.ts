import { Injectable } from '@nestjs/common';
import { refuse, SYSTEM } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Directory, Jobs } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, type Loop, SECOND } from '@wallet/platform';
import { tallyOf } from '../orders/ceiling';
import { findOrder } from '../orders/order-rows';
import { type ChargeRow, findCharge } from './charge-rows';
import { ChargeSteps } from './charge-steps';
import { unrestoredCharges } from './paying-back';
import { hasLapsed, refunding, releasing } from './step-rules';

const BATCH_SIZE = 20;
const NOT_DUE = refuse('invalid_state', 'Nothing is due for this charge.');

/** Lets old holds lapse, and gives back what a cancelled order took. */
@Injectable()
export class ChargeEndings {
  private readonly worker: Loop;

  constructor(
    private readonly database: Database,
    private readonly steps: ChargeSteps,
    private readonly directory: Directory,
    private readonly currency: Currency,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    this.worker = jobs.worker('end charges', 3 * SECOND, () => this.endDue());
  }

  /** The caller holds the lock of an order that is cancelled or refunded. */
  async request(transaction: Transaction, orderId: number): Promise<void> {
    await transaction.query(
      `UPDATE payments.charges SET has_order_ended = true
       WHERE order_id = $1 AND status IN ('opening', 'held', 'captured')`,
      [orderId],
    );
    transaction.afterCommit.push(() => this.worker.wake());
  }

  private async endDue(): Promise<void> {
    const due = await this.database.query<Pick<ChargeRow, 'id' | 'orderId'>>(
      `SELECT id, order_id::float8 "orderId" FROM payments.charges
       WHERE has_order_ended OR lapses_at <= $1 LIMIT $2`,
      [this.clock.date(), BATCH_SIZE],
    );
    await Promise.all(due.map(({ id, orderId }) => this.end(id, orderId)));
    if (due.length === BATCH_SIZE) this.worker.wake();
  }

  private async end(id: number, orderId: number): Promise<void> {
    const lifetimeDays = (await this.directory.settings()).credit.expiry_days ?? undefined;
    await this.steps.take({ actor: SYSTEM }, orderId, async (transaction) => {
      await transaction.query('UPDATE payments.charges SET has_order_ended = false WHERE id = $1', [
        id,
      ]);
      const charge = await findCharge(transaction, id);
      const status = (await findOrder(transaction, orderId))?.status;
      if (!charge) return NOT_DUE;
      if (hasLapsed(charge, this.clock.date())) return releasing(charge, 'lapsed');
      // A shop that refunds an order chooses how, and may have done it in cash.
      if (status === 'refunded') return releasing(charge, 'voided');
      if (status !== 'cancelled') return NOT_DUE;
      if (charge.status === 'held') return releasing(charge, 'voided');
      const tally = await tallyOf(transaction, orderId);
      const unrestored = await unrestoredCharges(transaction, orderId);
      return refunding(charge, { tally, unrestored, lifetimeDays, currency: this.currency });
    });
  }
}
