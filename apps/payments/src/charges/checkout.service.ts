import { Injectable } from '@nestjs/common';
import {
  capsOf,
  type Charge,
  currencyRefusal,
  type NewCharge,
  notFound,
  ok,
  type Result,
  type Spend,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { LoansService } from '../bnpl/loans.service';
import { chargeReference } from '../orders/order';
import { TakeBacksService } from '../orders/take-backs.service';
import { ChargeSaga } from './charge.saga';

type Terms = Omit<Spend, 'id'>;

/** Checks a new charge, and works out what to ask of the ledger. */
@Injectable()
export class CheckoutService {
  constructor(
    private readonly saga: ChargeSaga,
    private readonly loans: LoansService,
    private readonly takeBacks: TakeBacksService,
    private readonly accounts: AccountsClient,
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  async create(request: NewCharge): Promise<Result<Charge>> {
    const { userId, orderId, holdSeconds, isInOrderTotal } = request;
    await this.takeBacks.settleFor(userId);
    const terms = await this.termsOf(request);
    if (!terms.ok) return this.saga.refuse(request, terms);
    const { timezone } = (await this.accounts.settings()).store;
    const command = { spend: terms.value, timezone, holdSeconds, isInOrderTotal };
    return this.saga.run(request, orderId, { do: 'create', ...command });
  }

  private async termsOf(request: NewCharge): Promise<Result<Terms>> {
    const { userId, amount, allowPartial } = request;
    const foreign = currencyRefusal(request.currency, this.currency.code);
    if (foreign) return foreign;
    if (!(await this.accounts.find({ id: userId }))) return notFound('customer');
    const unverified = await this.accounts.kycRefusal('checkout', [{ userId, party: 'customer' }]);
    if (unverified) return unverified;

    const settings = await this.accounts.settings();
    const terms: Terms = {
      do: request.capture ? 'charge' : 'hold',
      purpose: 'purchase',
      caps: capsOf(settings, this.currency),
      ...{ userId, amount, allowPartial },
    };
    if (!request.bnpl) return ok(terms);
    const noLoan = await this.loans.refusalFor(userId);
    if (!noLoan) {
      const { debt_cap, due_days } = settings.bnpl;
      const loan = { cap: minor(this.currency.toMinor(debt_cap)), dueDays: due_days };
      return ok({ ...terms, loan });
    }
    // Being unable to borrow matters only to a customer who needs to.
    const withoutLoan = await this.bus.call('ledger.check', { ...terms, id: chargeReference(0) });
    return !withoutLoan.ok && withoutLoan.refusal.code === 'insufficient_balance'
      ? noLoan
      : ok(terms);
  }
}
