import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { UserId } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Outbox } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { Clock, SECOND } from '@wallet/platform';
import { DateTime } from 'luxon';
import type { RefundTerms } from '../order-refunds/order-refund.rules';
import { ShopEntity } from '../shop/shop.entity';
import { ChargeEntity } from './charge.entity';
import { changesBy, type LineStep, type Policy, validAddress } from './line.rules';
import { lineKey, type Order } from './order';
import { OrderLineEntity } from './order-line.entity';
import { OrderQueues } from './order-queues';
import { OrderEntity } from './order.entity';
import { assess, type Assessment } from './order.rules';
import { lockOrder, updateLine } from './orders.repository';
import { creditOf } from './worth.rules';

/** A request usually does its own follow-up work. The queue steps in after this delay. */
const FALLBACK_DELAY_MS = 3 * SECOND;

/** It is fetched before the order is locked, and is valid only while the order has this customer. */
interface CustomerPolicy extends Policy {
  readonly customerId: UserId | null;
}

/** Does what an order's assessment says is due, and stores its flags. Safe to repeat. */
@Injectable()
export class OrderReconciler {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    private readonly clock: Clock,
    private readonly queues: OrderQueues,
  ) {
    // Two queues, so that a backlog of old orders to reassess cannot delay a new order.
    queues.handle('process orders', async (key) => {
      await this.processStored(Number(key));
    });
    queues.handle('reassess orders', async (key) => {
      const assessment = await this.processStored(Number(key));
      return assessment?.reassessAt ? { deferUntil: assessment.reassessAt } : undefined;
    });
  }

  assess(order: Order, policy?: Policy): Assessment {
    return assess(order, { now: this.clock.date(), currency: this.currency, policy });
  }

  refundTerms(order: Order, lifetimeDays?: number): RefundTerms {
    return { assessment: this.assess(order), currency: this.currency, lifetimeDays };
  }

  /** The last step of every transaction that changes an order. */
  async reconcile(
    transaction: Transaction,
    id: number,
    fetched?: CustomerPolicy,
  ): Promise<Assessment | undefined> {
    let order = await lockOrder(transaction, id);
    if (!order.shop) return undefined;
    const policy = fetched?.customerId === order.shop.customerId ? fetched : undefined;
    let assessment = this.assess(order, policy);
    if (assessment.due.lines.length > 0) {
      for (const step of assessment.due.lines) await this.applyStep(transaction, order, step);
      order = await lockOrder(transaction, id);
      assessment = this.assess(order, policy);
    }
    const { isPaid, flags, dismissed, needsPolicy, reassessAt } = assessment;
    const current = { isPaid, flags, dismissed, needsPolicy, reassessAt };
    const stored = {
      ...order.lastAssessment,
      isPaid: order.shop?.isPaid,
      dismissed: order.dismissed,
    };
    if (!isDeepStrictEqual(stored, current))
      await transaction.manager.update(OrderEntity, { id }, current);
    await this.queueWork(transaction, order, assessment);
    return assessment;
  }

  async applyStep(transaction: Transaction, { shop }: Order, step: LineStep): Promise<void> {
    const { line } = step;
    const { orderId, lineId, message } = line;
    const changes = changesBy(step, this.clock.date());
    if (step.do === 'fund_gift') {
      const { amount, recipientEmail, deliveryDate, buyerId } = step;
      const gift = { orderId, lineId, amount, recipientEmail, message, deliveryDate };
      const buyer = { buyerId, buyerFirstName: shop?.buyerFirstName ?? null };
      const isAsOrdered = recipientEmail === validAddress(line.recipientEmail);
      const addressedAt = isAsOrdered ? line.addressedAt?.toISOString() : undefined;
      this.outbox.add(transaction, { type: 'gift_line.funded', ...gift, ...buyer, addressedAt });
    }
    if (step.do === 'take_back' && line.kind === 'gift') {
      const at = this.clock.date(FALLBACK_DELAY_MS);
      await this.queues.add(transaction, 'confirm gift reversals', { key: orderId, at });
      const remaining = minor(creditOf(line) - BigInt(step.amount));
      this.outbox.add(transaction, { type: 'gift_line.refunded', orderId, lineId, remaining });
    }
    await updateLine(transaction, line, changes);
    if (changes.status === 'credit_due' || changes.status === 'reversal_due')
      await this.queues.add(transaction, 'post top-ups', { key: lineKey(line) });
  }

  /** Makes flagged lines and refused returns eligible again. They are never retried by themselves. */
  async retry(transaction: Transaction, orderId: number): Promise<void> {
    const { manager } = transaction;
    const waiting = { status: 'waiting', flag: null } as const;
    await manager.update(OrderLineEntity, { orderId, status: 'flagged' }, waiting);
    await manager.update(ChargeEntity, { orderId }, { isReturnRefused: false });
  }

  /** A customer's first order often arrives before their account does. */
  async retryOrdersOf(customerId: UserId): Promise<void> {
    const orders = await this.database.query<{ id: number }>(
      `SELECT id::float8 id FROM payments.orders WHERE customer_id = $1 AND id IN (
         SELECT order_id FROM payments.order_lines WHERE status IN ('waiting', 'flagged'))`,
      [customerId],
    );
    if (orders.length === 0) return;
    const policy = await this.policyFor(customerId);
    for (const { id } of orders)
      await this.database.transaction(async (transaction) => {
        await lockOrder(transaction, id);
        await this.retry(transaction, id);
        await this.reconcile(transaction, id, policy);
      });
  }

  async process(id: number, customerId: UserId | null): Promise<Assessment | undefined> {
    const policy = await this.policyFor(customerId);
    return this.database.transaction((transaction) => this.reconcile(transaction, id, policy));
  }

  async policyFor(customerId: UserId | null): Promise<CustomerPolicy> {
    const buyer = customerId === null ? null : await this.accounts.find({ id: customerId });
    const { orders } = await this.accounts.settings();
    return {
      customerId,
      buyerId: buyer?.id ?? null,
      paidStatuses: orders.paid_statuses,
      startAt: await this.startAt(),
    };
  }

  async startAt(): Promise<Date> {
    const { orders, store } = await this.accounts.settings();
    if (orders.start_at)
      return DateTime.fromISO(orders.start_at, { zone: store.timezone }).toJSDate();
    return (await this.database.manager.findOneByOrFail(ShopEntity, {})).createdAt;
  }

  private async processStored(id: number): Promise<Assessment | undefined> {
    const { customerId } = await this.database.manager.findOneByOrFail(OrderEntity, { id });
    return this.process(id, customerId);
  }

  private async queueWork(
    transaction: Transaction,
    { id, lines, lastAssessment }: Order,
    { needsPolicy, reassessAt, due }: Assessment,
  ): Promise<void> {
    const { queues } = this;
    if (needsPolicy) {
      // Only an order with gift or top-up lines has somebody waiting for credit.
      const at = this.clock.date(lines.length > 0 ? 0 : FALLBACK_DELAY_MS);
      await queues.add(transaction, 'process orders', { key: id, at });
    } else if (lastAssessment?.needsPolicy) await queues.remove(transaction, 'process orders', id);

    if (!isDeepStrictEqual(reassessAt, lastAssessment?.reassessAt)) {
      if (reassessAt) await queues.add(transaction, 'reassess orders', { key: id, at: reassessAt });
      else await queues.remove(transaction, 'reassess orders', id);
    }
    const charges = due.charges.map(({ charge }) => ({ key: charge.id }));
    await queues.add(transaction, 'end charges', charges);
  }
}
