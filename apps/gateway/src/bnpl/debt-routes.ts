import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  capsOf,
  type Loan,
  LOAN_STATUSES,
  mapPage,
  type Page,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor, minor, total } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  PeriodPaging,
  Route,
  Shape,
  type Wire,
} from '../kit';

class OwnDebtSearch extends PeriodPaging {
  @Field.choice(LOAN_STATUSES, { optional: true }) status?: Loan['status'];
}

class DebtSearch extends OwnDebtSearch {
  @Field.id({ optional: true }) user_id?: UserId;
}

class Repayment {
  @Field.amount({ optional: true, about: 'All that is owed, unless given.' }) amount?: Minor;
  @Field.id({ optional: true, neverBlank: true, about: 'The oldest first, unless given.' })
  debt_id?: number;
}

class LoanQuestion {
  @Field.id() user_id!: UserId;
  @Field.amount({ about: 'The whole charge, of which the balance pays first.' }) amount!: Minor;
}

const LoanAnswer = Type.Object({ allowed: Type.Boolean(), due_days: Type.Integer() });

const Debt = Type.Object({
  id: Type.Integer({ description: 'Also the id of the charge that lent it.' }),
  order_id: Type.Integer(),
  status: Shape.choice(LOAN_STATUSES),
  amount: Shape.amount,
  outstanding: Shape.amount,
  currency: Shape.currency,
  due_at: Shape.time,
  created_at: Shape.time,
});

const CustomerDebt = Type.Object({
  ...Debt.properties,
  user_id: Type.Integer(),
  email: Shape.nullable(Type.String()),
});

const Totals = Type.Object({ outstanding: Shape.amount, debt_cap: Shape.amount });

const Repaid = Type.Object({
  success: Type.Boolean(),
  amount: Shape.amount,
  balance_after: Shape.amount,
});

@Controller()
export class DebtRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @ListRoute({
    name: 'list_my_debts',
    at: 'GET C /bnpl',
    access: 'signed-in',
    summary: 'List what I have borrowed',
    input: OwnDebtSearch,
    item: Debt,
    extra: Totals,
  })
  async mine(
    call: ListCall<OwnDebtSearch>,
  ): Promise<Page<Wire<typeof Debt>> & Wire<typeof Totals>> {
    const [page, { debts }, { bnpl }] = await Promise.all([
      this.loans(call, call.userId),
      this.bus.call('ledger.wallet', { userId: call.userId }),
      this.accounts.settings(),
    ]);
    const owed = total(debts.filter(({ kind }) => kind === 'bnpl'));
    return {
      ...mapPage(page, (loan) => this.debtOf(loan)),
      outstanding: this.currency.toNumber(minor(owed)),
      debt_cap: Number(bnpl.debt_cap),
    };
  }

  @Route({
    name: 'bnpl_repay',
    at: 'POST C /bnpl_repay',
    access: 'signed-in',
    summary: 'Repay my debts from my wallet',
    input: Repayment,
    answer: Repaid,
  })
  async repay({ input, acting, userId }: ApiCall<Repayment>): Promise<Wire<typeof Repaid>> {
    const repayment = { ...acting, userId, amount: input.amount, loanId: input.debt_id };
    const { amount, balanceAfter } = accepted(await this.bus.call('payments.repay', repayment));
    return {
      success: true,
      amount: this.currency.toNumber(amount),
      balance_after: this.currency.toNumber(balanceAfter),
    };
  }

  @ListRoute({
    name: 'list_debts',
    at: 'GET A /bnpl',
    access: 'staff',
    permission: 'wallets:read',
    summary: 'List what customers have borrowed',
    input: DebtSearch,
    item: CustomerDebt,
  })
  async list(call: ListCall<DebtSearch>): Promise<Page<Wire<typeof CustomerDebt>>> {
    const page = await this.loans(call, call.input.user_id);
    const debtors = await this.accounts.usersById(page.items.map(({ userId }) => userId));
    return mapPage(page, (loan) => ({
      ...this.debtOf(loan),
      user_id: loan.userId,
      email: debtors.get(loan.userId)?.email ?? null,
    }));
  }

  @Route({
    name: 'check_bnpl',
    at: 'GET A /wallets/{user_id}/bnpl',
    access: 'staff',
    permission: 'wallets:read',
    summary: 'Ask whether a customer may pay an amount by borrowing what is missing',
    input: LoanQuestion,
    answer: LoanAnswer,
  })
  async check({ input }: ApiCall<LoanQuestion>): Promise<Wire<typeof LoanAnswer>> {
    const { user_id: userId, amount } = input;
    found(await this.accounts.find({ id: userId }), 'customer');
    const settings = await this.accounts.settings();
    const { debt_cap, due_days } = settings.bnpl;
    if (await this.bus.call('payments.bnpl_refusal', { userId }))
      return { allowed: false, due_days };

    const trial = await this.bus.call('ledger.check', {
      do: 'hold',
      id: 'charge:0',
      purpose: 'purchase',
      userId,
      amount,
      caps: capsOf(settings, this.currency),
      loan: { cap: minor(this.currency.toMinor(debt_cap)), dueDays: due_days },
    });
    return { allowed: trial.ok, due_days };
  }

  private loans(
    { input, calendar, slice }: ListCall<OwnDebtSearch>,
    userId?: UserId,
  ): Promise<Page<Loan>> {
    const search = { ...calendar.period(input), userId, status: input.status, slice };
    return this.bus.call('payments.loans', search);
  }

  private debtOf(loan: Loan): Wire<typeof Debt> {
    return {
      id: loan.id,
      order_id: loan.orderId,
      status: loan.status,
      amount: this.currency.toNumber(loan.borrowed),
      outstanding: this.currency.toNumber(loan.owed),
      currency: this.currency.code,
      due_at: loan.dueAt,
      created_at: loan.createdAt,
    };
  }
}
