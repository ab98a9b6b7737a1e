import { Injectable } from '@nestjs/common';
import type { RequestContext, Outcome, Posted } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { type Claim, type Saga, Sagas } from '@wallet/messaging';
import { Unavailable } from '@wallet/platform';
import { lockOrder, type StoredOrder } from './orders.repository';
import { OrderReconciler } from './order-reconciler';

const MOST_WAITS = 50;

class OrderIsBusy extends Error {}

export type Posting = Posted & { readonly position: number };

/** What the ledger posted, or undefined if it refused. */
export const postingOf = (outcome: Outcome): Posting | undefined =>
  outcome.ok && outcome.value.type === 'Posted' ? outcome.value : undefined;

export type OrderSaga<Subject> = (
  acting: RequestContext,
  orderId: number,
  claim: (transaction: Transaction, order: StoredOrder) => ReturnType<Claim<Subject>>,
) => Promise<Outcome>;

export type OrderFinish<Subject> = (
  transaction: Transaction,
  order: StoredOrder,
  subject: Subject,
  posting?: Posting,
) => Promise<unknown>;

/**
 * A durable mutex for the payments and refunds of one order: from one's claim to its finish, no
 * other is decided. So each is judged by settled totals, and no record needs an in-between state.
 */
@Injectable()
export class OrderLock {
  private readonly flows: Pick<Saga<{ orderId: number }>, 'completeOpen'>[] = [];

  constructor(
    private readonly sagas: Sagas,
    private readonly reconciler: OrderReconciler,
  ) {}

  /** Like `Settlements.flow`. The claim and the finish get the locked order, which is then reconciled. */
  flow<Subject extends { readonly orderId: number }>(
    name: string,
    finish: OrderFinish<Subject>,
  ): OrderSaga<Subject> {
    const flow = this.sagas.define<Subject>(name, async (transaction, subject, outcome) => {
      const order = await lockOrder(transaction, subject.orderId);
      await transaction.query('DELETE FROM payments.busy_orders WHERE id = $1', [order.id]);
      await finish(transaction, order, subject, postingOf(outcome));
      if (order.shop) await this.reconciler.reconcile(transaction, order.id);
    });
    this.flows.push(flow);

    return (acting, orderId, claim) =>
      this.whenFree(orderId, () =>
        flow.run(acting, async (transaction) => {
          const claimed = await claim(transaction, await this.enter(transaction, orderId));
          if (claimed.ok)
            await transaction.query('INSERT INTO payments.busy_orders VALUES ($1)', [orderId]);
          return claimed;
        }),
      );
  }

  /** Locks the order, or abandons the transaction for `whenFree` to try again. */
  async enter(transaction: Transaction, orderId: number): Promise<StoredOrder> {
    const order = await lockOrder(transaction, orderId);
    if (await transaction.first('SELECT 1 FROM payments.busy_orders WHERE id = $1', [orderId]))
      throw new OrderIsBusy();
    return order;
  }

  /** Finishes the saga that is in the way, whose own caller may have died. */
  async whenFree<Value>(orderId: number, attempt: () => Promise<Value>): Promise<Value> {
    for (let waits = 0; waits < MOST_WAITS; waits++) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof OrderIsBusy)) throw error;
        for (const flow of this.flows) await flow.completeOpen((open) => open.orderId === orderId);
      }
    }
    throw new Unavailable(`Order ${orderId} stays busy`);
  }
}
