import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import {
  type Charge,
  type ChargeChange,
  type ChargeRefund,
  type ChargeSearch,
  mapPage,
  notFound,
  ok,
  type Page,
  refuse,
  type Result,
  SYSTEM,
} from '@wallet/contracts';
import { Database, pageOfEntities, withinPeriod } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Jobs, Sagas } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, type Loop, SECOND } from '@wallet/platform';
import { LessThanOrEqual, Not } from 'typeorm';
import { ALREADY_PAID } from '../order-refunds/order-refund.rules';
import type { Order, OrderCharge } from '../orders/order';
import { chargeView } from '../orders/order.views';
import { OrderReconciler } from '../orders/order-reconciler';
import { ChargeEntity } from '../orders/charge.entity';
import { type ChargeStep, decideCapture, decideChargeRefund, decideRelease } from './charge.rules';
import { ChargeSaga } from './charge.saga';

const BATCH_SIZE = 20;
const NOT_DUE = refuse('invalid_state', 'Nothing is due for this charge.');
const ANSWERED = { status: Not('opening' as const) };

/** What becomes of a charge: the steps that the shop asks for, and those that fall due. */
@Injectable()
export class ChargesService {
  private readonly worker: Loop;

  constructor(
    private readonly database: Database,
    private readonly saga: ChargeSaga,
    private readonly reconciler: OrderReconciler,
    private readonly sagas: Sagas,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    this.worker = jobs.worker('end charges', 3 * SECOND, () => this.takeDueSteps());
    reconciler.due.on('charge', () => this.worker.wake());
  }

  async find(id: number): Promise<Charge | null> {
    const charge = await this.database.manager.findOneBy(ChargeEntity, { id, ...ANSWERED });
    return charge && chargeView(charge);
  }

  async list({ orderId, userId, status, ...search }: ChargeSearch): Promise<Page<Charge>> {
    const query = this.database.manager.createQueryBuilder(ChargeEntity, 'charges').where(ANSWERED);
    if (orderId !== undefined) query.andWhere({ orderId });
    if (userId !== undefined) query.andWhere({ userId });
    if (status !== undefined) query.andWhere({ status });
    const page = await pageOfEntities(withinPeriod(query, 'createdAt', search), search.slice);
    return mapPage(page, chargeView);
  }

  capture(request: ChargeChange): Promise<Result<Charge>> {
    return this.change(request, (charge) =>
      decideCapture(charge, this.clock.date(), request.amount),
    );
  }

  release(request: ChargeChange): Promise<Result<Charge>> {
    return this.change(request, (charge) => decideRelease(charge, 'voided'));
  }

  async refund(request: ChargeRefund): Promise<Result<Charge>> {
    const lifetimeDays = (await this.accounts.settings()).credit.expiry_days ?? undefined;
    const result = await this.change(request, (charge, order) => {
      const assessment = this.reconciler.assess(order);
      const terms = { assessment, currency: this.currency, lifetimeDays };
      return decideChargeRefund(order, charge, request, terms);
    });
    if (result.ok || result.refusal.code !== ALREADY_PAID.refusal.code) return result;
    const charge = await this.find(request.id);
    return charge ? ok(charge) : notFound('charge');
  }

  private async change(
    request: ChargeChange,
    decide: (charge: OrderCharge, order: Order) => Result<ChargeStep>,
  ): Promise<Result<Charge>> {
    const seen = await this.find(request.id);
    if (!seen) return this.saga.answer(await this.sagas.refuse(request, notFound('charge')));
    const outcome = await this.saga.run(request, seen.orderId, (_, order) => {
      const charge = order.charges.find(({ id }) => id === seen.id);
      assert(charge, 'A charge is gone');
      return decide(charge, order);
    });
    return this.saga.answer(outcome);
  }

  /** Lets old holds lapse, and gives back what a cancelled order took. */
  private async takeDueSteps(): Promise<void> {
    const due = await this.database.manager.find(ChargeEntity, {
      where: [{ isStepDue: true }, { lapsesAt: LessThanOrEqual(this.clock.date()) }],
      take: BATCH_SIZE,
    });
    await Promise.all(due.map((charge) => this.takeDueStep(charge)));
    if (due.length === BATCH_SIZE) this.worker.wake();
  }

  private async takeDueStep({ id, orderId }: ChargeEntity): Promise<void> {
    await this.saga.run({ actor: SYSTEM }, orderId, async ({ manager }, order) => {
      await manager.update(ChargeEntity, { id }, { isStepDue: false });
      const assessment = this.reconciler.assess(order);
      const step = assessment.due.charges.find(({ charge }) => charge.id === id);
      if (!step) return NOT_DUE;
      if (step.do !== 'return')
        return decideRelease(step.charge, step.do === 'lapse' ? 'lapsed' : 'voided');
      const terms = { assessment, currency: this.currency };
      return decideChargeRefund(order, step.charge, { amount: step.amount }, terms);
    });
  }
}
