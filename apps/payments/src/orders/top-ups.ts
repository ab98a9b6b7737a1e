import { Injectable } from '@nestjs/common';
import {
  type Actor,
  type CreditLine,
  expiredIn,
  type Instruction,
  ok,
  type OrderLine,
  type Outcome,
  refuse,
  type UserId,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Directory, type Flow, Jobs, Outbox, Settlements } from '@wallet/messaging';
import type { Minor } from '@wallet/money';
import { type Loop, SECOND, Unavailable } from '@wallet/platform';
import { LINE_COLUMNS, lockOrder, markLine } from './order-rows';

const SHOP: Actor = { via: 'shop' };
const BATCH_SIZE = 20;
const MOST_PASSES = 10;
const TAKEN = refuse('invalid_state', 'This line is no longer due.');

interface TopUp extends OrderLine {
  readonly userId: UserId;
  readonly amount: Minor;
}

type DueLine = CreditLine & { readonly userId: UserId; readonly credited: Minor };

const referenceOf = ({ orderId, lineId }: OrderLine): string => `topup:${orderId}:${lineId}`;

/** Moves the money of the top-up lines that are due, by claim, post, finish. */
@Injectable()
export class TopUps {
  private readonly credit: Flow<TopUp>;
  private readonly reversal: Flow<TopUp>;
  private readonly worker: Loop;

  constructor(
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly outbox: Outbox,
    settlements: Settlements,
    jobs: Jobs,
  ) {
    this.credit = settlements.flow<TopUp>('top up', (...end) => this.finishCredit(...end));
    this.reversal = settlements.flow<TopUp>('reverse top-up', (...end) =>
      this.finishReversal(...end),
    );
    this.worker = jobs.worker('post top-ups', 3 * SECOND, () => this.postDue());
  }

  wake(): void {
    this.worker.wake();
  }

  /** Of one order, or of any. */
  async postDue(orderId: number | null = null): Promise<void> {
    const due = await this.database.query<DueLine>(
      `SELECT ${LINE_COLUMNS} FROM payments.order_lines
       WHERE status IN ('credit_due', 'reversal_due') AND ($1::bigint IS NULL OR order_id = $1)
       ORDER BY order_id LIMIT $2`,
      [orderId, BATCH_SIZE],
    );
    if (due.length === BATCH_SIZE) this.wake();
    await Promise.all(due.map((line) => this.post(line)));
  }

  /** Returns once the ledger has every reversal that is due for an order, or from a wallet. */
  async completeReversals(scope: { orderId?: number; userId?: UserId }): Promise<void> {
    const lines = (): Promise<DueLine[]> =>
      this.database.query<DueLine>(
        `SELECT ${LINE_COLUMNS} FROM payments.order_lines line
         WHERE (order_id = $1 OR user_id = $2) AND status IN ('crediting', 'reversal_due', 'reversing')
           AND (status <> 'crediting' OR (SELECT is_reversed FROM payments.orders WHERE id = line.order_id))`,
        [scope.orderId ?? null, scope.userId ?? null],
      );
    // Each pass moves every line on by a step, whether this call takes it or a worker does.
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const open = await lines();
      if (open.length === 0) return;
      for (const line of open) {
        const isThisLine = (topUp: TopUp): boolean => referenceOf(topUp) === referenceOf(line);
        if (line.status === 'reversal_due') await this.post(line);
        else
          await (line.status === 'crediting' ? this.credit : this.reversal).completeOpen(
            isThisLine,
          );
      }
    }
    throw new Unavailable('A refunded top-up is not taken back yet');
  }

  private async post(line: DueLine): Promise<void> {
    const { orderId, lineId, userId, credited: amount, status } = line;
    const isCredit = status === 'credit_due';
    const reference = referenceOf(line);
    const lifetimeDays = (await this.directory.settings()).credit.expiry_days ?? undefined;
    const instruction: Instruction = isCredit
      ? { do: 'credit', type: 'topup', from: 'funding', userId, amount, lifetimeDays }
      : { do: 'claw_back', type: 'topup_reversal', debtId: reference, userId, amount };

    await (isCredit ? this.credit : this.reversal).run({ actor: SHOP }, async (transaction) => {
      await lockOrder(transaction, orderId);
      const isOurs = await transaction.first(
        `UPDATE payments.order_lines SET status = $6
         WHERE order_id = $1 AND line_id = $2 AND status = $3 AND user_id = $4 AND credited = $5
         RETURNING 1`,
        [orderId, lineId, status, userId, amount, isCredit ? 'crediting' : 'reversing'],
      );
      const subject = { orderId, lineId, userId, amount };
      return isOurs ? ok({ subject, move: { instruction, reference, orderId } }) : TAKEN;
    });
  }

  private async finishCredit(
    transaction: Transaction,
    topUp: TopUp,
    outcome: Outcome,
  ): Promise<void> {
    const order = await lockOrder(transaction, topUp.orderId);
    if (order.isReversed) {
      transaction.afterCommit.push(() => this.wake());
      return markLine(transaction, topUp, outcome.ok ? 'reversal_due' : 'cancelled');
    }
    if (!outcome.ok) return markLine(transaction, topUp, 'flagged', 'credit_refused');
    await markLine(transaction, topUp, 'funded');
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'topup_credited',
      to: { userId: topUp.userId },
      facts: { amount: topUp.amount, order: order.number },
    });
  }

  private async finishReversal(
    transaction: Transaction,
    topUp: TopUp,
    outcome: Outcome,
  ): Promise<void> {
    // What a wallet cannot give back becomes a debt, so the ledger has no cause to refuse.
    if (!outcome.ok || outcome.value.type !== 'Posted')
      throw new Error(`The ledger did not take back ${referenceOf(topUp)}`);
    const order = await lockOrder(transaction, topUp.orderId);
    const debt = outcome.value.debts?.find(({ id }) => id === referenceOf(topUp));
    await markLine(transaction, topUp, 'reversed');
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'topup_reversed',
      to: { userId: topUp.userId },
      facts: {
        amount: topUp.amount,
        order: order.number,
        shortfall: debt && debt.amount !== '0' ? debt.amount : null,
        expired: expiredIn(outcome.value),
      },
    });
  }
}
