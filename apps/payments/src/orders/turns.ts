import { Injectable } from '@nestjs/common';
import type { Acting, Outcome, Posted } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { type Claim, type Flow, Settlements } from '@wallet/messaging';
import { Unavailable } from '@wallet/platform';
import { lockOrderId } from './order-rows';

const MOST_WAITS = 50;

class OrderIsBusy extends Error {}

export type Posting = Posted & { readonly position: number };

/** What the ledger posted, or undefined if it refused. */
export const postingOf = (outcome: Outcome): Posting | undefined =>
  outcome.ok && outcome.value.type === 'Posted' ? outcome.value : undefined;

export type Turn<Subject> = (
  acting: Acting,
  orderId: number,
  claim: Claim<Subject>,
) => Promise<Outcome>;

/**
 * The payments and refunds of one order take turns: from one's claim to its finish, no other is
 * decided. So each is judged by settled totals, and no record needs an in-between state.
 */
@Injectable()
export class OrderTurns {
  private readonly flows: Pick<Flow<{ orderId: number }>, 'completeOpen'>[] = [];

  constructor(private readonly settlements: Settlements) {}

  /** Like `Settlements.flow`. Both the claim and the finish hold the order's lock. */
  flow<Subject extends { readonly orderId: number }>(
    name: string,
    finish: (transaction: Transaction, subject: Subject, posting?: Posting) => Promise<unknown>,
  ): Turn<Subject> {
    const flow = this.settlements.flow<Subject>(name, async (transaction, subject, outcome) => {
      await lockOrderId(transaction, subject.orderId);
      await transaction.query('DELETE FROM payments.busy_orders WHERE id = $1', [subject.orderId]);
      await finish(transaction, subject, postingOf(outcome));
    });
    this.flows.push(flow);

    return (acting, orderId, claim) =>
      this.patiently(orderId, () =>
        flow.run(acting, async (transaction) => {
          await this.enter(transaction, orderId);
          const claimed = await claim(transaction);
          if (claimed.ok)
            await transaction.query('INSERT INTO payments.busy_orders VALUES ($1)', [orderId]);
          return claimed;
        }),
      );
  }

  /** Locks the order, or abandons the transaction for `patiently` to try again. */
  async enter(transaction: Transaction, orderId: number): Promise<void> {
    await lockOrderId(transaction, orderId);
    if (await transaction.first('SELECT 1 FROM payments.busy_orders WHERE id = $1', [orderId]))
      throw new OrderIsBusy();
  }

  /** Finishes the turn that is in the way, whose own caller may have died. */
  async patiently<Value>(orderId: number, attempt: () => Promise<Value>): Promise<Value> {
    for (let waits = 0; waits < MOST_WAITS; waits++) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof OrderIsBusy)) throw error;
        await this.completeOpen(orderId);
      }
    }
    throw new Unavailable(`Order ${orderId} stays busy`);
  }

  private async completeOpen(orderId: number): Promise<void> {
    for (const flow of this.flows) await flow.completeOpen((open) => open.orderId === orderId);
  }
}
