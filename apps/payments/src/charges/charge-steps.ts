import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import {
  type Acting,
  type Charge,
  DEFAULT_HOLD_SECONDS,
  type Instruction,
  isAudited,
  ok,
  type Outcome,
  type Result,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Currency, type Minor, minor } from '@wallet/money';
import { SECOND } from '@wallet/platform';
import { loanMail } from '../bnpl/loan-mail';
import { OrderTurns, type Posting, type Turn } from '../orders/turns';
import { noteCharge, noteRelease } from '../orders/uncollected';
import { chargeOf, findCharge, recordLoanChanges, referenceOf } from './charge-rows';
import { recordRestored, type Restoration } from './paying-back';

/** One thing that happens to a charge. */
export type Step = { readonly id: number; readonly instruction: Instruction } & (
  | { readonly is: 'created'; readonly timezone: string; readonly holdSeconds?: number }
  | { readonly is: 'captured' | 'voided' | 'lapsed' }
  | { readonly is: 'refunded'; readonly amount: Minor; readonly restorations: Restoration[] }
);

type Subject = Step & { readonly orderId: number };

/** Takes a step of a charge to the ledger, and records what came of it. */
@Injectable()
export class ChargeSteps {
  private readonly turn: Turn<Subject>;

  constructor(
    private readonly database: Database,
    turns: OrderTurns,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
  ) {
    this.turn = turns.flow<Subject>('charge', (...end) => this.finish(...end));
  }

  take(
    acting: Acting,
    orderId: number,
    decide: (transaction: Transaction) => Promise<Result<Step>>,
  ): Promise<Outcome> {
    return this.turn(acting, orderId, async (transaction) => {
      const step = await decide(transaction);
      if (!step.ok) return step;
      const { id, instruction } = step.value;
      const move = { instruction, orderId, reference: referenceOf(id) };
      return ok({ subject: { ...step.value, orderId }, move });
    });
  }

  /** The charge as that outcome left it, whatever has happened since. */
  async answer(outcome: Outcome): Promise<Result<Charge>> {
    if (!outcome.ok) return outcome;
    const row = await this.database.first<{ charge: Charge }>(
      'SELECT charge FROM payments.charge_answers WHERE position = $1',
      [outcome.value.position],
    );
    assert(row, 'A posting of a charge was not recorded');
    return ok(row.charge);
  }

  private async finish(transaction: Transaction, step: Subject, posting?: Posting): Promise<void> {
    if (!posting) {
      if (step.is === 'created')
        await transaction.query('DELETE FROM payments.charges WHERE id = $1', [step.id]);
      return;
    }
    const before = await findCharge(transaction, step.id);
    await this.record(transaction, step, posting);
    await recordLoanChanges(transaction, posting);
    const after = await findCharge(transaction, step.id);
    assert(after);
    const charge = chargeOf(after);
    if (step.is === 'created') await noteCharge(transaction, charge);
    if (step.is === 'voided' || step.is === 'lapsed') await noteRelease(transaction, charge);
    await transaction.query('INSERT INTO payments.charge_answers VALUES ($1, $2::text::jsonb)', [
      posting.position,
      JSON.stringify(charge),
    ]);

    const loan = posting.debts?.find(({ kind }) => kind === 'bnpl');
    if (step.is === 'created' && loan?.dueAt) {
      const taken = { ...charge, owed: loan.amount, dueAt: new Date(loan.dueAt) };
      this.outbox.add(transaction, loanMail('bnpl_taken', taken, step.timezone));
    }
    if (!isAudited(posting.actor)) return;
    this.outbox.audit(transaction, {
      actor: posting.actor,
      action: `charge.${step.is}`,
      userId: charge.userId,
      subject: referenceOf(step.id),
      before: before && this.forAudit(before),
      after: this.forAudit(charge),
    });
  }

  private async record(transaction: Transaction, step: Step, posting: Posting): Promise<void> {
    if (step.is === 'refunded') {
      await transaction.query(
        `UPDATE payments.charges SET refunded = refunded + $2,
           status = CASE WHEN refunded + $2 = amount THEN 'refunded' ELSE status END WHERE id = $1`,
        [step.id, step.amount],
      );
      return recordRestored(transaction, step.restorations);
    }
    const hold = posting.holdPlaced;
    const purchase = posting.entries.find(({ type }) => type === 'purchase');
    const taken = purchase && { ...purchase, amount: minor(-BigInt(purchase.amount)) };
    const money = hold ?? taken ?? posting.holdEnded;
    const holdSeconds = (step.is === 'created' && step.holdSeconds) || DEFAULT_HOLD_SECONDS;
    const unheld = taken ? 'captured' : step.is;
    await transaction.query(
      `UPDATE payments.charges
       SET status = $2, amount = $3, expiring = $4::text::jsonb, lapses_at = $5 WHERE id = $1`,
      [
        step.id,
        hold ? 'held' : unheld,
        money?.amount,
        JSON.stringify(money?.expiring ?? []),
        hold ? new Date(Date.parse(posting.at) + holdSeconds * SECOND) : null,
      ],
    );
  }

  private forAudit(charge: Pick<Charge, 'orderId' | 'status' | 'amount' | 'refunded'>): object {
    return {
      order_id: charge.orderId,
      status: charge.status,
      amount: this.currency.format(charge.amount),
      refunded: this.currency.format(charge.refunded),
    };
  }
}
