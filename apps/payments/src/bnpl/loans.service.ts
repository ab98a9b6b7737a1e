import assert from 'node:assert';
import { Controller } from '@nestjs/common';
import {
  entriesIn,
  type Loan,
  type LoanSearch,
  mapPage,
  notFound,
  ok,
  type Page,
  type Refusal,
  type Repayment,
  type ReplyOf,
  type RequestOf,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { type Saga, Handles, Jobs, Outbox, Sagas } from '@wallet/messaging';
import { minor, total } from '@wallet/money';
import { Clock, MINUTE } from '@wallet/platform';
import { ChargeEntity } from '../orders/charge.entity';
import { chargeReference } from '../order-refunds/order-refund.rules';
import { postingOf } from '../orders/order-lock';
import { lockOrderIds } from '../orders/orders.repository';
import { borrowingRefusal } from './eligibility';
import { ordersOfLoans, recordLoanChanges } from './loans.repository';
import { loanMail } from './loan-mail';

type Row = Omit<Loan, 'status' | 'dueAt' | 'createdAt'> & Record<'dueAt' | 'createdAt', Date>;

const COLUMNS = `id, user_id "userId", order_id::float8 "orderId", borrowed::text borrowed,
  owed::text owed, due_at "dueAt", created_at "createdAt"`;

function loanOf({ dueAt, createdAt, ...row }: Row, now: Date): Loan {
  const unsettled = dueAt <= now ? 'overdue' : 'open';
  const status = row.owed === '0' ? 'settled' : unsettled;
  return { ...row, status, dueAt: dueAt.toISOString(), createdAt: createdAt.toISOString() };
}

/** What charges have lent: its lists, its repayment and its reminders. */
@Controller()
export class Loans {
  private readonly repayment: Saga<null>;

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    sagas: Sagas,
    jobs: Jobs,
  ) {
    this.repayment = sagas.define<null>('repay', async (transaction, _, outcome) => {
      const posting = postingOf(outcome);
      if (!posting) return;
      await lockOrderIds(transaction, await ordersOfLoans(transaction, posting));
      await recordLoanChanges(transaction, posting);
    });
    jobs.every('remind of overdue loans', MINUTE, () => this.remind());
  }

  @Handles('payments.bnpl_refusal')
  async obstacle({ userId }: RequestOf<'payments.bnpl_refusal'>): Promise<Refusal | null> {
    return (await borrowingRefusal(this.accounts, userId))?.refusal ?? null;
  }

  @Handles('payments.loans')
  async list({ status, ...search }: LoanSearch): Promise<Page<Loan>> {
    const now = this.clock.date();
    const where = new Conditions("borrowed > 0 AND status <> 'opening'")
      .and('user_id = ?', search.userId)
      .and('(owed = 0) = ?', status && status === 'settled')
      .and('due_at > ?', status === 'open' ? now : null)
      .and('due_at <= ?', status === 'overdue' ? now : null)
      .within('created_at', search);
    const list = { select: COLUMNS, from: 'payments.charges', where, key: 'id' } as const;
    const page = await pageOfRows<Row>(this.database, list, search.slice);
    return mapPage(page, (row) => loanOf(row, now));
  }

  /** No setting or gate stands between a customer and repaying. */
  @Handles('payments.repay')
  async repay(request: Repayment): Promise<ReplyOf<'payments.repay'>> {
    const { userId, amount, loanId } = request;
    const outcome = await this.repayment.run(request, async ({ manager }) => {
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

  private async remind(): Promise<void> {
    const { timezone } = (await this.accounts.settings()).store;
    await this.database.transaction(async (transaction) => {
      const overdue = await transaction.query<Row>(
        `UPDATE payments.charges SET is_reminded = true WHERE id IN (
           SELECT id FROM payments.charges WHERE owed > 0 AND NOT is_reminded AND due_at <= $1
           LIMIT 500 FOR UPDATE SKIP LOCKED
         ) RETURNING ${COLUMNS}`,
        [this.clock.date()],
      );
      for (const loan of overdue)
        this.outbox.add(transaction, loanMail('bnpl_overdue', loan, timezone));
    });
  }
}
