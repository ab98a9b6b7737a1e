import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import {
  expiredIn,
  type LineStatus,
  ok,
  type OrderLine,
  type Outcome,
  refuse,
  SHOP,
  type UserId,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Outbox, type Saga, Sagas } from '@wallet/messaging';
import { type Minor, minor } from '@wallet/money';
import { Unavailable } from '@wallet/platform';
import { In } from 'typeorm';
import { afterRefusedTakeBack } from './line.rules';
import { isReported, type Line, lineKey } from './order';
import { OrderLineEntity } from './order-line.entity';
import { OrderQueues } from './order-queues';
import { OrderReconciler } from './order-reconciler';
import type { ShopState } from './order.entity';
import { lockOrder, updateLine } from './orders.repository';

const MAX_INLINE_LINES = 20;
const MAX_PASSES = 10;
const NOT_DUE = refuse('invalid_state', 'This line is no longer due.');
const CREDIT_REFUSED = { status: 'flagged', flag: 'credit_refused' } as const;

interface TopUp extends OrderLine {
  readonly userId: UserId;
  readonly amount: Minor;
}

const referenceOf = (line: OrderLine): string => `topup:${lineKey(line)}`;

async function lockLine(
  transaction: Transaction,
  { orderId, lineId }: OrderLine,
): Promise<{ shop: ShopState; line: Line }> {
  const order = await lockOrder(transaction, orderId);
  const line = order.lines.find((one) => one.lineId === lineId);
  assert(line && isReported(order), 'A top-up that has taken effect is gone');
  return { shop: order.shop, line };
}

/** Moves the money of the top-up lines that are due, by claim, post, finish. */
@Injectable()
export class TopUpsService {
  private readonly credit: Saga<TopUp>;
  private readonly reversal: Saga<TopUp>;

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly reconciler: OrderReconciler,
    private readonly outbox: Outbox,
    private readonly queues: OrderQueues,
    sagas: Sagas,
  ) {
    this.credit = sagas.define('top up', this.finishCredit.bind(this));
    this.reversal = sagas.define('reverse top-up', this.finishReversal.bind(this));
    queues.handle('post top-ups', (key) => {
      const [orderId, lineId] = key.split(':').map(Number);
      return this.postDue({ orderId, lineId });
    });
  }

  /** Posts what is due for one line, or for an order's first lines. The queue posts the rest. */
  async postDue(scope: Partial<OrderLine>): Promise<void> {
    const due = await this.database.manager.find(OrderLineEntity, {
      where: { ...scope, status: In(['credit_due', 'reversal_due']) },
      take: MAX_INLINE_LINES,
    });
    await Promise.all(
      due.map((line) =>
        line.status === 'credit_due' ? this.postCredit(line) : this.postReversal(line),
      ),
    );
  }

  /** Returns once the ledger has every reversal that is due for an order, or from a wallet. */
  async completeReversals(scope: { orderId?: number; userId?: UserId }): Promise<void> {
    // Each pass moves every line on by a step, whether this call takes it or the queue does.
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const open = await this.database.query<OrderLine & { status: LineStatus }>(
        `SELECT order_id::float8 "orderId", line_id::float8 "lineId", status
         FROM payments.order_lines line
         WHERE (order_id = $1 OR user_id = $2) AND status IN ('crediting', 'reversal_due', 'reversing')
           AND (status <> 'crediting' OR (SELECT is_reversed FROM payments.orders WHERE id = line.order_id))`,
        [scope.orderId ?? null, scope.userId ?? null],
      );
      if (open.length === 0) return;
      for (const line of open) {
        const saga = line.status === 'crediting' ? this.credit : this.reversal;
        if (line.status === 'reversal_due') await this.postReversal(line);
        else await saga.completeOpen((topUp) => referenceOf(topUp) === referenceOf(line));
      }
    }
    throw new Unavailable('A refunded top-up is not taken back yet');
  }

  private async postCredit({ orderId, lineId }: OrderLine): Promise<void> {
    const lifetimeDays = (await this.accounts.settings()).credit.expiry_days ?? undefined;
    await this.credit.run({ actor: SHOP }, async (transaction) => {
      const { line } = await lockLine(transaction, { orderId, lineId });
      const { status, userId, credited: amount } = line;
      if (status !== 'credit_due' || userId === null || amount === null) return NOT_DUE;
      await updateLine(transaction, line, { status: 'crediting' });
      const credit = { do: 'credit', type: 'topup', from: 'funding' } as const;
      const instruction = { ...credit, userId, amount, lifetimeDays };
      const move = { instruction, reference: referenceOf(line), orderId };
      return ok({ subject: { orderId, lineId, userId, amount }, move });
    });
  }

  private async postReversal({ orderId, lineId }: OrderLine): Promise<void> {
    await this.reversal.run({ actor: SHOP }, async (transaction) => {
      const { line } = await lockLine(transaction, { orderId, lineId });
      const { status, userId } = line;
      if (status !== 'reversal_due' || userId === null) return NOT_DUE;
      await updateLine(transaction, line, { status: 'reversing' });
      const amount = minor(BigInt(line.takenBack) - BigInt(line.clawedBack));
      const isPart = line.takenBack !== line.credited || undefined;
      const debtId = referenceOf(line);
      const clawBack = { do: 'claw_back', type: 'topup_reversal' } as const;
      const instruction = { ...clawBack, debtId, userId, amount, isPart };
      const move = { instruction, reference: debtId, orderId };
      return ok({ subject: { orderId, lineId, userId, amount }, move });
    });
  }

  private async finishCredit(
    transaction: Transaction,
    topUp: TopUp,
    outcome: Outcome,
  ): Promise<void> {
    const { shop } = await lockLine(transaction, topUp);
    await updateLine(transaction, topUp, outcome.ok ? { status: 'funded' } : CREDIT_REFUSED);
    const facts = { userId: topUp.userId, amount: topUp.amount, orderNumber: shop.number };
    if (outcome.ok && !shop.isReversed)
      this.outbox.add(transaction, { type: 'top_up.credited', ...facts });
    await this.reconciler.reconcile(transaction, topUp.orderId);
  }

  private async finishReversal(
    transaction: Transaction,
    topUp: TopUp,
    outcome: Outcome,
  ): Promise<void> {
    const { shop, line } = await lockLine(transaction, topUp);
    // What a wallet cannot give back becomes a debt, so only a fault makes the ledger refuse.
    if (!outcome.ok || outcome.value.type !== 'Posted') {
      await updateLine(transaction, topUp, afterRefusedTakeBack(line));
      await this.reconciler.reconcile(transaction, topUp.orderId);
      return;
    }
    const clawedBack = minor(BigInt(line.clawedBack) + BigInt(topUp.amount));
    const settled = clawedBack === line.credited ? 'reversed' : 'funded';
    const status = clawedBack === line.takenBack ? settled : 'reversal_due';
    await updateLine(transaction, topUp, { clawedBack, status });
    if (status === 'reversal_due')
      await this.queues.add(transaction, 'post top-ups', { key: lineKey(line) });

    const debt = outcome.value.debts?.find(({ id }) => id === referenceOf(topUp));
    this.outbox.add(transaction, {
      type: 'top_up.reversed',
      userId: topUp.userId,
      amount: topUp.amount,
      orderNumber: shop.number,
      shortfall: debt && debt.amount !== '0' ? debt.amount : null,
      expired: expiredIn(outcome.value),
    });
    await this.reconciler.reconcile(transaction, topUp.orderId);
  }
}
