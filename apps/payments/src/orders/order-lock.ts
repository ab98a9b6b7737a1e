import { Injectable } from '@nestjs/common';
import type { Outcome, Posted, RequestContext, Result } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { type ClaimResult, IdempotencyStore, type Saga, Sagas } from '@wallet/messaging';
import { Unavailable } from '@wallet/platform';
import type { Order } from './order';
import { OrderReconciler } from './order-reconciler';
import { lockOrder } from './orders.repository';

const MAX_ATTEMPTS = 50;

class OrderIsClaimed extends Error {}

export type Posting = Posted & { readonly position: number };

/** What the ledger posted, or undefined if it refused. */
export const postingOf = (outcome: Outcome): Posting | undefined =>
  outcome.ok && outcome.value.type === 'Posted' ? outcome.value : undefined;

/** An order, and the transaction that holds its lock. */
export interface Locked {
  readonly transaction: Transaction;
  readonly order: Order;
}

/** `finish` gets no posting if the ledger refused. */
interface OrderSagaSteps<Command, Subject> {
  claim(locked: Locked, command: Command): ClaimResult<Subject> | Promise<ClaimResult<Subject>>;
  finish(locked: Locked, subject: Subject, posting?: Posting): Promise<void>;
}

export interface OrderSaga<Command> {
  run(context: RequestContext, orderId: number, command: Command): Promise<Outcome>;
}

/**
 * A mutex for the payments and refunds of one order. A saga holds it from its claim to its finish,
 * so every decision sees final totals. It is a row of `busy_orders`, and so survives a crash.
 */
@Injectable()
export class OrderLock {
  private readonly orderSagas: Pick<Saga<{ orderId: number }>, 'completeOpen'>[] = [];

  constructor(
    private readonly sagas: Sagas,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly reconciler: OrderReconciler,
  ) {}

  /** Defines a saga that holds the lock, and reconciles the order when it finishes. */
  defineSaga<Command, Subject extends { readonly orderId: number }>(
    name: string,
    steps: OrderSagaSteps<Command, Subject>,
  ): OrderSaga<Command> {
    const saga = this.sagas.define<Subject>(name, async (transaction, subject, outcome) => {
      const order = await lockOrder(transaction, subject.orderId);
      await transaction.query('DELETE FROM payments.busy_orders WHERE id = $1', [order.id]);
      await steps.finish({ transaction, order }, subject, postingOf(outcome));
      if (order.shop) await this.reconciler.reconcile(transaction, order.id);
    });
    this.orderSagas.push(saga);
    const run = (context: RequestContext, id: number, command: Command): Promise<Outcome> =>
      saga.run(context, async (transaction) => {
        const claimed = await steps.claim(await this.acquire(transaction, id), command);
        if (claimed.ok)
          await transaction.query('INSERT INTO payments.busy_orders VALUES ($1)', [id]);
        return claimed;
      });
    return {
      run: (context, id, command) => this.retryWhileClaimed(id, () => run(context, id, command)),
    };
  }

  /** Runs a change that posts nothing to the ledger, once for each Idempotency-Key. */
  runExclusive<Value>(
    context: RequestContext,
    orderId: number,
    change: (locked: Locked) => Promise<Result<Value>>,
  ): Promise<Result<Value>> {
    return this.retryWhileClaimed(orderId, () =>
      this.idempotencyStore.once<Value>(context, async (transaction) =>
        change(await this.acquire(transaction, orderId)),
      ),
    );
  }

  /** Throws if a saga has claimed the order, which rolls the transaction back for a retry. */
  private async acquire(transaction: Transaction, orderId: number): Promise<Locked> {
    const order = await lockOrder(transaction, orderId);
    if (await transaction.first('SELECT 1 FROM payments.busy_orders WHERE id = $1', [orderId]))
      throw new OrderIsClaimed();
    return { transaction, order };
  }

  /** Completes the saga that holds the lock instead of waiting, because its caller may have died. */
  private async retryWhileClaimed<Value>(
    id: number,
    attempt: () => Promise<Value>,
  ): Promise<Value> {
    for (let attempts = 0; attempts < MAX_ATTEMPTS; attempts++) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof OrderIsClaimed)) throw error;
        for (const saga of this.orderSagas)
          await saga.completeOpen(({ orderId }) => orderId === id);
      }
    }
    throw new Unavailable(`Order ${id} stays busy`);
  }
}
