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
import { Bus, Sagas } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { borrowingRefusal } from '../bnpl/eligibility';
import { chargeReference } from '../order-refunds/order-refund.rules';
import { OrderReconciler } from '../orders/order-reconciler';
import { TakeBacksService } from '../orders/take-backs.service';
import { ChargeEntity } from '../orders/charge.entity';
import { newChargeRefusal } from './charge.rules';
import { ChargeSaga } from './charge.saga';

type Terms = Omit<Spend, 'id'>;

/** Makes charges. */
@Injectable()
export class CheckoutService {
  constructor(
    private readonly saga: ChargeSaga,
    private readonly sagas: Sagas,
    private readonly reconciler: OrderReconciler,
    private readonly takeBacks: TakeBacksService,
    private readonly accounts: AccountsClient,
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  async create(request: NewCharge): Promise<Result<Charge>> {
    const { userId, orderId, holdSeconds, isInOrderTotal = true } = request;
    await this.takeBacks.settleFor(userId);
    const terms = await this.termsOf(request);
    if (!terms.ok) return this.saga.answer(await this.sagas.refuse(request, terms));
    const { timezone } = (await this.accounts.settings()).store;

    const outcome = await this.saga.run(request, orderId, async ({ manager }, order) => {
      const refused = newChargeRefusal(order, this.reconciler.assess(order));
      if (refused) return refused;
      const createdAt = this.clock.date();
      const charge = manager.create(ChargeEntity, { orderId, userId, isInOrderTotal, createdAt });
      await manager.insert(ChargeEntity, charge);
      const instruction = { ...terms.value, id: chargeReference(charge.id) };
      return ok({ is: 'created', id: charge.id, instruction, timezone, holdSeconds });
    });
    return this.saga.answer(outcome);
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
    const noLoan = await borrowingRefusal(this.accounts, userId);
    if (!noLoan) {
      const { debt_cap, due_days } = settings.bnpl;
      const loan = { cap: minor(this.currency.toMinor(debt_cap)), dueDays: due_days };
      return ok({ ...terms, loan });
    }
    // Being unable to borrow matters only to a customer who needs to.
    const alone = await this.bus.call('ledger.check', { ...terms, id: chargeReference(0) });
    return !alone.ok && alone.refusal.code === 'insufficient_balance' ? noLoan : ok(terms);
  }
}
