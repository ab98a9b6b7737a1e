import assert from 'node:assert';
import { Controller } from '@nestjs/common';
import {
  capsOf,
  type Charge,
  currencyRefusal,
  type NewCharge,
  notFound,
  ok,
  refuse,
  type Refused,
  type Result,
  type Spend,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { Bus, Directory, Handles, Settlements } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { borrowingRefusal } from '../bnpl/eligibility';
import { tallyOf } from '../orders/ceiling';
import { isCalledOff } from '../orders/order-facts';
import { findOrder } from '../orders/order-rows';
import { TakeBacks } from '../orders/take-backs';
import { markWalletPaid, referenceOf } from './charge-rows';
import { ChargeSteps } from './charge-steps';

type Terms = Omit<Spend, 'id'>;

/** Makes charges. */
@Controller()
export class Checkout {
  constructor(
    private readonly steps: ChargeSteps,
    private readonly settlements: Settlements,
    private readonly takeBacks: TakeBacks,
    private readonly directory: Directory,
    private readonly bus: Bus,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('payments.create_charge')
  async create(request: NewCharge): Promise<Result<Charge>> {
    const { userId, orderId, holdSeconds, isInOrderTotal = true } = request;
    await this.takeBacks.settleFor(userId);
    const terms = await this.termsOf(request);
    if (!terms.ok) return this.steps.answer(await this.settlements.refuse(request, terms));
    const { timezone } = (await this.directory.settings()).store;

    const outcome = await this.steps.take(request, orderId, async (transaction) => {
      const refused = await this.orderRefusal(transaction, orderId);
      if (refused) return refused;
      const row = await transaction.first<{ id: number }>(
        `INSERT INTO payments.charges (order_id, user_id, is_in_order_total, created_at)
         VALUES ($1, $2, $3, $4) RETURNING id`,
        [orderId, userId, isInOrderTotal, this.clock.date()],
      );
      assert(row);
      await markWalletPaid(transaction, orderId);
      const instruction = { ...terms.value, id: referenceOf(row.id) };
      return ok({ is: 'created', id: row.id, instruction, timezone, holdSeconds });
    });
    return this.steps.answer(outcome);
  }

  private async termsOf(request: NewCharge): Promise<Result<Terms>> {
    const { userId, amount, allowPartial } = request;
    const foreign = currencyRefusal(request.currency, this.currency.code);
    if (foreign) return foreign;
    if (!(await this.directory.find({ id: userId }))) return notFound('customer');
    const unverified = await this.directory.kycRefusal('checkout', [{ userId, party: 'customer' }]);
    if (unverified) return unverified;

    const settings = await this.directory.settings();
    const terms: Terms = {
      do: request.capture ? 'charge' : 'hold',
      purpose: 'purchase',
      caps: capsOf(settings, this.currency),
      ...{ userId, amount, allowPartial },
    };
    if (!request.bnpl) return ok(terms);
    const noLoan = await borrowingRefusal(this.directory, userId);
    if (!noLoan) {
      const { debt_cap, due_days } = settings.bnpl;
      const loan = { cap: minor(this.currency.toMinor(debt_cap)), dueDays: due_days };
      return ok({ ...terms, loan });
    }
    // Being unable to borrow matters only to a customer who needs to.
    const alone = await this.bus.call('ledger.check', { ...terms, id: referenceOf(0) });
    return !alone.ok && alone.refusal.code === 'insufficient_balance' ? noLoan : ok(terms);
  }

  private async orderRefusal(
    transaction: Transaction,
    orderId: number,
  ): Promise<Refused | undefined> {
    const order = await findOrder(transaction, orderId);
    if (!order) return undefined;
    if (isCalledOff(order)) return refuse('invalid_state', `This order is ${order.status}.`);
    if ((await tallyOf(transaction, orderId))?.creditGiven === '0') return undefined;
    return refuse(
      'invalid_state',
      "This order's gift or top-up has been credited, so a wallet cannot pay for it.",
    );
  }
}
