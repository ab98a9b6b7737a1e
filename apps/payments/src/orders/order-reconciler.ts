import { EventEmitter } from 'node:events';
import { Injectable } from '@nestjs/common';
import type { UserId } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Jobs, Outbox } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { Clock, type Loop, SECOND } from '@wallet/platform';
import { DateTime } from 'luxon';
import { In } from 'typeorm';
import { ChargeEntity } from './charge.entity';
import { changesBy, type LineStep, type Policy, validAddress } from './line.rules';
import type { Order } from './order';
import { OrderLineEntity } from './order-line.entity';
import { OrderEntity } from './order.entity';
import { assess, type Assessment } from './order.rules';
import { lockOrder, updateLine } from './orders.repository';
import { creditOf } from './worth.rules';

const RETRY_MS = 3 * SECOND;
const BATCH_SIZE = 20;

/** It is fetched before the order is locked, and holds only while the order has this customer. */
export interface CustomerPolicy extends Policy {
  readonly customerId: UserId | null;
}

/** Does what an order's assessment says is due, and stores its flags. Safe to repeat. */
@Injectable()
export class OrderReconciler {
  /** Tells the workers that go to the ledger that there is work for them. */
  readonly due = new EventEmitter<{ topUp: []; charge: [] }>();
  private readonly worker: Loop;

  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    this.worker = jobs.worker('process orders', RETRY_MS, () => this.processDue());
  }

  assess(order: Order, policy?: Policy): Assessment {
    return assess(order, { now: this.clock.date(), currency: this.currency, policy });
  }

  /** Ends every transaction that changes an order. */
  async reconcile(transaction: Transaction, id: number, fetched?: CustomerPolicy): Promise<void> {
    let order = await lockOrder(transaction, id);
    if (!order.shop) return;
    const policy = fetched?.customerId === order.shop.customerId ? fetched : undefined;
    let assessment = this.assess(order, policy);
    if (assessment.due.lines.length > 0) {
      for (const step of assessment.due.lines) await this.applyStep(transaction, order, step);
      order = await lockOrder(transaction, id);
      assessment = this.assess(order, policy);
    }

    const { isPaid, flags, dismissed, reassessAt, needsPolicy, due } = assessment;
    const processAt = needsPolicy ? this.clock.date() : null;
    const { manager, afterCommit } = transaction;
    await manager.update(OrderEntity, { id }, { isPaid, flags, dismissed, reassessAt, processAt });
    if (needsPolicy && order.lines.length > 0) afterCommit.push(() => this.worker.wake());
    if (due.charges.length === 0) return;
    const chargeIds = due.charges.map(({ charge }) => charge.id);
    await manager.update(ChargeEntity, { id: In(chargeIds) }, { isStepDue: true });
    afterCommit.push(() => this.due.emit('charge'));
  }

  async applyStep(transaction: Transaction, { shop }: Order, step: LineStep): Promise<void> {
    const { line } = step;
    const { orderId, lineId, message } = line;
    const changes: Partial<OrderLineEntity> = { ...changesBy(step, this.clock.date()) };
    if (step.do === 'fund_top_up') changes.clawedBack = '0';
    if (step.do === 'fund_gift') {
      const { amount, recipientEmail, deliveryDate, buyerId } = step;
      const gift = { amount, recipientEmail, message, deliveryDate, buyerId };
      const buyerFirstName = shop?.buyerFirstName ?? null;
      const isAsOrdered = recipientEmail === validAddress(line.recipientEmail);
      this.outbox.add(transaction, {
        type: 'gift_line.funded',
        addressedAt: isAsOrdered ? line.addressedAt?.toISOString() : undefined,
        orderId,
        lineId,
        ...gift,
        buyerFirstName,
      });
    }
    if (step.do === 'take_back' && line.kind === 'gift') {
      changes.isReversalAwaited = true;
      const remaining = minor(creditOf(line) - BigInt(step.amount));
      this.outbox.add(transaction, { type: 'gift_line.refunded', orderId, lineId, remaining });
    }
    await updateLine(transaction, line, changes);
    if (line.kind === 'topup') transaction.afterCommit.push(() => this.due.emit('topUp'));
  }

  /** A flagged line, or a return that was refused, is left alone until something asks for this. */
  async retry(transaction: Transaction, orderId: number): Promise<void> {
    const { manager } = transaction;
    const waiting = { status: 'waiting', flag: null } as const;
    await manager.update(OrderLineEntity, { orderId, status: 'flagged' }, waiting);
    await manager.update(ChargeEntity, { orderId }, { isReturnRefused: false });
  }

  /** A first order often overtakes the news of its customer. */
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

  async process(id: number, customerId: UserId | null): Promise<void> {
    const policy = await this.policyFor(customerId);
    await this.database.transaction((transaction) => this.reconcile(transaction, id, policy));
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
    const shop = await this.database.first<{ created_at: Date }>(
      'SELECT created_at FROM payments.shop',
    );
    return shop?.created_at ?? this.clock.date();
  }

  /** Two queues, so that a long one of old orders to look at again cannot hold up a new order. */
  private async processDue(): Promise<void> {
    for (const queue of ['process_at', 'reassess_at']) {
      const due = await this.database.query<Pick<OrderEntity, 'id' | 'customerId'>>(
        `UPDATE payments.orders SET ${queue} = $2 WHERE id IN (
           SELECT id FROM payments.orders WHERE ${queue} <= $1
           ORDER BY ${queue} LIMIT $3 FOR NO KEY UPDATE SKIP LOCKED
         ) RETURNING id::float8 id, customer_id "customerId"`,
        [this.clock.date(), this.clock.date(RETRY_MS), BATCH_SIZE],
      );
      if (due.length === BATCH_SIZE) this.worker.wake();
      await Promise.all(due.map(({ id, customerId }) => this.process(id, customerId)));
    }
  }
}
