import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  entriesIn,
  type Loan,
  notFound,
  ok,
  type Outcome,
  type Refused,
  type Repayment,
  type ReplyOf,
  type UserId,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Jobs, Outbox, type Saga, Sagas } from '@wallet/messaging';
import { minor, total } from '@wallet/money';
import { Clock, MINUTE } from '@wallet/platform';
import { In } from 'typeorm';
import { ChargeEntity } from '../orders/charge.entity';
import { chargeIdOf, chargeReference } from '../orders/order';
import { postingOf } from '../orders/order-lock';
import { lockOrderIds } from '../orders/orders.repository';
import { eligibilityRefusal, loanChangesIn } from './loan.rules';
import { recordLoanChanges } from './loans.repository';

type OverdueLoan = Pick<Loan, 'userId' | 'orderId' | 'owed'> & { readonly dueAt: Date };

/** Buy now, pay later: who may borrow, repayments, and reminders of overdue loans. */
@Injectable()
export class LoansService {
  private readonly saga: Saga<null>;

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    sagas: Sagas,
    jobs: Jobs,
  ) {
    this.saga = sagas.define('repay', this.finish.bind(this));
    jobs.every('remind of overdue loans', MINUTE, () => this.publishOverdue());
  }

  /** Why the customer may not borrow at all. */
  async refusalFor(userId: UserId): Promise<Refused | undefined> {
    const { enabled } = (await this.accounts.settings()).bnpl;
    const user = enabled ? await this.accounts.find({ id: userId }) : null;
    return (
      eligibilityRefusal(enabled, user?.bnplEligible ?? false) ??
      this.accounts.kycRefusal('bnpl', [{ userId, party: 'customer' }])
    );
  }

  /** A customer may always repay, whatever the settings and their KYC status. */
  async repay(request: Repayment): Promise<ReplyOf<'payments.repay'>> {
    const { userId, amount, loanId } = request;
    const outcome = await this.saga.run(request, async ({ manager }) => {
      if (loanId !== undefined && !(await manager.existsBy(ChargeEntity, { id: loanId, userId })))
        return notFound('debt');
      const debtId = loanId === undefined ? undefined : chargeReference(loanId);
      const instruction = { do: 'repay', userId, amount, debtId } as const;
      return ok({ subject: null, move: { instruction, reference: debtId } });
    });
    if (!outcome.ok) return outcome;
    const entries = entriesIn(outcome.value);
    const last = entries.at(-1);
    assert(last, 'A repayment made no entry');
    return ok({ amount: minor(-total(entries)), balanceAfter: last.balanceAfter });
  }

  private async finish(transaction: Transaction, _: null, outcome: Outcome): Promise<void> {
    const posting = postingOf(outcome);
    if (!posting) return;
    const ids = loanChangesIn(posting).map(({ id }) => chargeIdOf(id));
    const charges = await transaction.manager.findBy(ChargeEntity, { id: In(ids) });
    await lockOrderIds(transaction, [...new Set(charges.map(({ orderId }) => orderId))]);
    await recordLoanChanges(transaction, posting);
  }

  private async publishOverdue(): Promise<void> {
    const { timezone } = (await this.accounts.settings()).store;
    await this.database.transaction(async (transaction) => {
      const overdue = await transaction.query<OverdueLoan>(
        `UPDATE payments.charges SET is_reminded = true WHERE id IN (
           SELECT id FROM payments.charges WHERE owed > 0 AND NOT is_reminded AND due_at <= $1
           LIMIT 500 FOR UPDATE SKIP LOCKED
         ) RETURNING user_id "userId", order_id::float8 "orderId", owed::text, due_at "dueAt"`,
        [this.clock.date()],
      );
      for (const loan of overdue) {
        const dueAt = loan.dueAt.toISOString();
        this.outbox.add(transaction, { type: 'loan.overdue', ...loan, dueAt, timezone });
      }
    });
  }
}
