import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import {
  type Charge,
  isAudited,
  type NewCharge,
  ok,
  type Outcome,
  type Refused,
  type RequestContext,
  type Result,
  type Spend,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { type ClaimResult, Outbox, Sagas } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { loanChangesIn } from '../bnpl/loan.rules';
import { recordLoanChanges } from '../bnpl/loans.repository';
import { recordRefund } from '../order-refunds/order-refunds.repository';
import { ChargeEntity } from '../orders/charge.entity';
import { chargeReference, type OrderCharge } from '../orders/order';
import { type Locked, OrderLock, type OrderSaga, type Posting } from '../orders/order-lock';
import { OrderQueues } from '../orders/order-queues';
import { OrderReconciler } from '../orders/order-reconciler';
import { chargeView } from '../orders/order.views';
import {
  changesOnPayment,
  changesOnRefund,
  changesOnRelease,
  type ChargeCommand,
  type ChargeStep,
  decideChange,
  newChargeRefusal,
  replacedBy,
} from './charge.rules';

interface CreateCommand extends Pick<NewCharge, 'isInOrderTotal' | 'holdSeconds'> {
  readonly do: 'create';
  readonly spend: Omit<Spend, 'id'>;
  readonly timezone: string;
}

type Command = CreateCommand | ChargeCommand;
type Subject = ChargeStep & { readonly orderId: number };

/** Decides a step of a charge under its order's lock, posts it, and records the outcome. */
@Injectable()
export class ChargeSaga {
  private readonly saga: OrderSaga<Command>;

  constructor(
    private readonly database: Database,
    private readonly reconciler: OrderReconciler,
    private readonly queues: OrderQueues,
    private readonly outbox: Outbox,
    private readonly sagas: Sagas,
    private readonly clock: Clock,
    orderLock: OrderLock,
  ) {
    this.saga = orderLock.defineSaga('charge', {
      claim: this.claim.bind(this),
      finish: this.finish.bind(this),
    });
  }

  async run(context: RequestContext, orderId: number, command: Command): Promise<Result<Charge>> {
    return this.answer(await this.saga.run(context, orderId, command));
  }

  async refuse(context: RequestContext, refused: Refused): Promise<Result<Charge>> {
    return this.answer(await this.sagas.refuse(context, refused));
  }

  /** The charge as that outcome left it, so that a repeated Idempotency-Key gets its first answer. */
  private async answer(outcome: Outcome): Promise<Result<Charge>> {
    if (!outcome.ok) return outcome;
    const row = await this.database.first<{ charge: Charge }>(
      'SELECT charge FROM payments.charge_answers WHERE position = $1',
      [outcome.value.position],
    );
    assert(row, 'A posting of a charge was not recorded');
    return ok(row.charge);
  }

  private async claim(locked: Locked, command: Command): Promise<ClaimResult<Subject>> {
    const { order } = locked;
    const terms = this.reconciler.refundTerms(order);
    const step =
      command.do === 'create'
        ? (newChargeRefusal(order, terms.assessment) ?? ok(await this.insert(locked, command)))
        : decideChange(order, command, terms, this.clock.date());
    if (!step.ok) return step;
    const { id, instruction } = step.value;
    const move = { instruction, orderId: order.id, reference: chargeReference(id) };
    return ok({ subject: { ...step.value, orderId: order.id }, move });
  }

  private async insert(locked: Locked, command: CreateCommand): Promise<ChargeStep> {
    const { manager } = locked.transaction;
    const orderId = locked.order.id;
    const { spend, timezone, holdSeconds, isInOrderTotal = true } = command;
    const fields = { orderId, userId: spend.userId, isInOrderTotal, createdAt: this.clock.date() };
    const charge = manager.create(ChargeEntity, fields);
    await manager.insert(ChargeEntity, charge);
    const instruction = { ...spend, id: chargeReference(charge.id) };
    return { is: 'created', id: charge.id, instruction, timezone, holdSeconds };
  }

  private async finish(locked: Locked, step: Subject, posting?: Posting): Promise<void> {
    const { transaction, order } = locked;
    const { manager } = transaction;
    const { id } = step;
    if (!posting) {
      if (step.is === 'created') await manager.delete(ChargeEntity, { id });
      if (step.is === 'refunded' && order.shop?.status === 'cancelled')
        await manager.update(ChargeEntity, { id }, { isReturnRefused: true });
      return;
    }
    const before = order.charges.find((charge) => charge.id === id);
    assert(before, 'A charge is gone');
    await this.record(locked, before, step, posting);
    const charge = chargeView(await manager.findOneByOrFail(ChargeEntity, { id }));
    await transaction.query('INSERT INTO payments.charge_answers VALUES ($1, $2::text::jsonb)', [
      posting.position,
      JSON.stringify(charge),
    ]);

    const [loan] = loanChangesIn(posting);
    if (step.is === 'created' && loan?.dueAt)
      this.outbox.add(transaction, {
        type: 'loan.taken',
        userId: charge.userId,
        orderId: order.id,
        owed: loan.amount,
        dueAt: loan.dueAt,
        timezone: step.timezone,
      });
    if (isAudited(posting.actor))
      this.outbox.add(transaction, {
        type: `charge.${step.is}`,
        actor: posting.actor,
        charge,
        before: step.is === 'created' ? undefined : chargeView(before),
      });
  }

  private async record(
    { transaction, order }: Locked,
    charge: OrderCharge,
    step: ChargeStep,
    posting: Posting,
  ): Promise<void> {
    const update = (changes: Partial<ChargeEntity>, id = charge.id): Promise<unknown> =>
      transaction.manager.update(ChargeEntity, { id }, changes);

    switch (step.is) {
      case 'refunded': {
        const { amount, shopRefundId, restorations } = step;
        const { source = posting.actor.via === 'system' ? 'cancellation' : 'charge' } = step;
        const { id: chargeId, orderId, userId } = charge;
        await update(changesOnRefund(charge, step));
        const refund = { orderId, userId, chargeId, amount, source, shopRefundId, restorations };
        return recordRefund(transaction, refund, posting);
      }
      case 'created': {
        const payment = changesOnPayment(posting, step.holdSeconds);
        await update(payment);
        for (const { id, unreplaced } of replacedBy(order, payment.amount))
          await update({ unreplaced }, id);
        const at = payment.lapsesAt;
        if (at) await this.queues.add(transaction, 'end charges', { key: charge.id, at });
        break;
      }
      case 'captured':
        await update(changesOnPayment(posting));
        break;
      case 'voided':
      case 'lapsed':
        await update(changesOnRelease(order, charge, step.is, new Date(posting.at)));
    }
    if (charge.status === 'held') await this.queues.remove(transaction, 'end charges', charge.id);
    await recordLoanChanges(transaction, posting);
  }
}
