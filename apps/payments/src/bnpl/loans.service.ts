import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  entriesIn,
  type Loan,
  type LoanSearch,
  mapPage,
  notFound,
  ok,
  type Outcome,
  type Page,
  type Refused,
  type Repayment,
  type ReplyOf,
  type UserId,
} from '@wallet/contracts';
import { Database, pageOfEntities, type Transaction, withinPeriod } from '@wallet/database';
import { Jobs, Outbox, type Saga, Sagas } from '@wallet/messaging';
import { minor, total } from '@wallet/money';
import { Clock, MINUTE } from '@wallet/platform';
import { In } from 'typeorm';
import { ChargeEntity } from '../orders/charge.entity';
import { chargeReference } from '../orders/order';
import { postingOf } from '../orders/order-lock';
import { lockOrderIds } from '../orders/orders.repository';
import { chargeIdOf, eligibilityRefusal, loanChangesIn, loanOf } from './loan.rules';
import { recordLoanChanges } from './loans.repository';

const STATUS_CONDITIONS = {
  open: 'owed <> 0 AND due_at > :now',
  overdue: 'owed <> 0 AND due_at <= :now',
  settled: 'owed = 0',
};

type OverdueLoan = Pick<Loan, 'userId' | 'orderId' | 'owed'> & { readonly dueAt: Date };

/** Buy now, pay later: who may borrow, and the lists, repayments and reminders of loans. */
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
    this.saga = sagas.define('repay', (transaction, _, outcome) =>
      this.finish(transaction, outcome),
    );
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

  async list({ status, userId, ...search }: LoanSearch): Promise<Page<Loan>> {
    const now = this.clock.date();
    const query = this.database.manager
      .createQueryBuilder(ChargeEntity, 'charges')
      .where("borrowed > 0 AND status <> 'opening'");
    if (userId !== undefined) query.andWhere({ userId });
    if (status !== undefined) query.andWhere(STATUS_CONDITIONS[status], { now });
    const page = await pageOfEntities(withinPeriod(query, 'createdAt', search), search.slice);
    return mapPage(page, (charge) => loanOf(charge, now));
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

  private async finish(transaction: Transaction, outcome: Outcome): Promise<void> {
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
