import assert from 'node:assert';
import { Injectable } from '@nestjs/common';
import {
  type RequestContext,
  type Charge,
  DEFAULT_HOLD_SECONDS,
  isAudited,
  ok,
  type Outcome,
  type Result,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { SECOND } from '@wallet/platform';
import { recordLoanChanges } from '../bnpl/loans.repository';
import { loanMail } from '../bnpl/loan-mail';
import { chargeReference } from '../order-refunds/order-refund.rules';
import { recordRefund } from '../order-refunds/order-refunds.repository';
import { OrderLock, type OrderSaga, type Posting } from '../orders/order-lock';
import { chargeView } from '../orders/order.views';
import type { StoredOrder } from '../orders/orders.repository';
import { ChargeEntity } from '../orders/charge.entity';
import { changesOnRefund, changesOnRelease, type ChargeStep, replacedBy } from './charge.rules';

type Subject = ChargeStep & { readonly orderId: number };

/** What the ledger held or took, which may be less than was asked. */
function changesOnPayment(
  posting: Posting,
  holdSeconds = DEFAULT_HOLD_SECONDS,
): Pick<ChargeEntity, 'status' | 'amount' | 'expiring' | 'lapsesAt'> {
  if (posting.holdPlaced) {
    const { amount, expiring = [] } = posting.holdPlaced;
    const lapsesAt = new Date(Date.parse(posting.at) + holdSeconds * SECOND);
    return { status: 'held', amount, expiring, lapsesAt };
  }
  const purchase = posting.entries.find(({ type }) => type === 'purchase');
  assert(purchase, 'A payment made no entry');
  const amount = minor(-BigInt(purchase.amount));
  return { status: 'captured', amount, expiring: purchase.expiring ?? [], lapsesAt: null };
}

/** Takes a step of a charge to the ledger, and records what came of it. */
@Injectable()
export class ChargeSaga {
  private readonly saga: OrderSaga<Subject>;

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    orderLock: OrderLock,
  ) {
    this.saga = orderLock.flow<Subject>('charge', (...end) => this.finish(...end));
  }

  run(
    acting: RequestContext,
    orderId: number,
    decide: (
      transaction: Transaction,
      order: StoredOrder,
    ) => Result<ChargeStep> | Promise<Result<ChargeStep>>,
  ): Promise<Outcome> {
    return this.saga(acting, orderId, async (transaction, order) => {
      const step = await decide(transaction, order);
      if (!step.ok) return step;
      const { id, instruction } = step.value;
      const move = { instruction, orderId, reference: chargeReference(id) };
      return ok({ subject: { ...step.value, orderId }, move });
    });
  }

  /** The charge as that outcome left it, whatever has happened since. */
  async answer(outcome: Outcome): Promise<Result<Charge>> {
    if (!outcome.ok) return outcome;
    const row = await this.database.first<{ charge: Charge }>(
      'SELECT charge FROM payments.charge_answers WHERE position = $1',
      [outcome.value.position],
    );
    assert(row, 'A posting of a charge was not recorded');
    return ok(row.charge);
  }

  private async finish(
    transaction: Transaction,
    order: StoredOrder,
    step: Subject,
    posting?: Posting,
  ): Promise<void> {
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
    await this.record(transaction, order, before, step, posting);
    const charge = chargeView(await manager.findOneByOrFail(ChargeEntity, { id }));
    await transaction.query('INSERT INTO payments.charge_answers VALUES ($1, $2::text::jsonb)', [
      posting.position,
      JSON.stringify(charge),
    ]);

    const loan = posting.debts?.find(({ kind }) => kind === 'bnpl');
    if (step.is === 'created' && loan?.dueAt) {
      const taken = { ...charge, owed: loan.amount, dueAt: new Date(loan.dueAt) };
      this.outbox.add(transaction, loanMail('bnpl_taken', taken, step.timezone));
    }
    if (!isAudited(posting.actor)) return;
    this.outbox.audit(transaction, {
      actor: posting.actor,
      action: `charge.${step.is}`,
      userId: charge.userId,
      subject: chargeReference(id),
      before: step.is === 'created' ? undefined : this.forAudit(chargeView(before)),
      after: this.forAudit(charge),
    });
  }

  private async record(
    transaction: Transaction,
    order: StoredOrder,
    charge: ChargeEntity,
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
        break;
      }
      case 'captured':
        await update(changesOnPayment(posting));
        break;
      case 'voided':
      case 'lapsed':
        await update(changesOnRelease(order, charge, step.is, new Date(posting.at)));
    }
    await recordLoanChanges(transaction, posting);
  }

  private forAudit(charge: Charge): object {
    return {
      order_id: charge.orderId,
      status: charge.status,
      amount: this.currency.format(charge.amount),
      refunded: this.currency.format(charge.refunded),
    };
  }
}
