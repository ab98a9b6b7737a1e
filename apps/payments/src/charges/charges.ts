import assert from 'node:assert';
import { Controller } from '@nestjs/common';
import {
  type Charge,
  type ChargeChange,
  type ChargeSearch,
  mapPage,
  notFound,
  type Page,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows, type Transaction } from '@wallet/database';
import { Directory, Handles, Settlements } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock } from '@wallet/platform';
import { tallyOf } from '../orders/ceiling';
import { CHARGE_COLUMNS, chargeOf, type ChargeRow, findCharge } from './charge-rows';
import { ChargeSteps, type Step } from './charge-steps';
import { unrestoredCharges } from './paying-back';
import { capturing, refunding, releasing } from './step-rules';

/** What a shop does with the charges that it has made. */
@Controller()
export class Charges {
  constructor(
    private readonly database: Database,
    private readonly steps: ChargeSteps,
    private readonly settlements: Settlements,
    private readonly directory: Directory,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('payments.capture_charge')
  capture(request: ChargeChange): Promise<Result<Charge>> {
    return this.change(request, (charge) => capturing(charge, this.clock.date(), request.amount));
  }

  @Handles('payments.void_charge')
  release(request: RequestOf<'payments.void_charge'>): Promise<Result<Charge>> {
    return this.change(request, (charge) => releasing(charge, 'voided'));
  }

  @Handles('payments.refund_charge')
  async refund(request: ChargeChange): Promise<Result<Charge>> {
    const lifetimeDays = (await this.directory.settings()).credit.expiry_days ?? undefined;
    const terms = { amount: request.amount, lifetimeDays, currency: this.currency };
    return this.change(request, async (charge, transaction) => {
      const tally = await tallyOf(transaction, charge.orderId);
      const unrestored = await unrestoredCharges(transaction, charge.orderId);
      return refunding(charge, { ...terms, tally, unrestored });
    });
  }

  @Handles('payments.charge')
  async one({ id }: RequestOf<'payments.charge'>): Promise<Charge | null> {
    const row = await findCharge(this.database, id);
    return row ? chargeOf(row) : null;
  }

  @Handles('payments.charges')
  async list(search: ChargeSearch): Promise<Page<Charge>> {
    const where = new Conditions("status <> 'opening'")
      .and('order_id = ?', search.orderId)
      .and('user_id = ?', search.userId)
      .and('status = ?', search.status)
      .within('created_at', search);
    const list = { select: CHARGE_COLUMNS, from: 'payments.charges', where, key: 'id' } as const;
    return mapPage(await pageOfRows<ChargeRow>(this.database, list, search.slice), chargeOf);
  }

  private async change(
    request: ChargeChange,
    decide: (charge: ChargeRow, transaction: Transaction) => Result<Step> | Promise<Result<Step>>,
  ): Promise<Result<Charge>> {
    const seen = await findCharge(this.database, request.id);
    if (!seen) return this.steps.answer(await this.settlements.refuse(request, notFound('charge')));
    const outcome = await this.steps.take(request, seen.orderId, async (transaction) => {
      const charge = await findCharge(transaction, seen.id);
      assert(charge);
      return decide(charge, transaction);
    });
    return this.steps.answer(outcome);
  }
}
