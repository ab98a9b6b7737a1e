import { Injectable } from '@nestjs/common';
import { Database, isTransient, type Transaction } from '@wallet/database';
import { PersonalData } from '@wallet/privacy';
import { Currency } from '@wallet/money';
import { Clock, Log, SECOND, withinTime } from '@wallet/platform';
import { Any, In } from 'typeorm';
import { ProductEntity } from '../products/product.entity';
import type { Line, Order } from './order';
import { OrderLineEntity } from './order-line.entity';
import { OrderReconciler } from './order-reconciler';
import { OrderEntity, type ShopState } from './order.entity';
import { forgetErasedBuyer, lockOrder, updateLine } from './orders.repository';
import { blankState, linesAfter, type OrderReport, stateAfter } from './report.rules';
import { TakeBacksService } from './take-backs.service';

/** Well within the time for which the gateway waits, so that the shop still gets its 200. */
const INLINE_TIMEOUT_MS = 3 * SECOND;

/** Takes in what the shop reports. Storing it needs no other service, so it works while they are down. */
@Injectable()
export class OrderIntakeService {
  constructor(
    private readonly database: Database,
    private readonly reconciler: OrderReconciler,
    private readonly takeBacks: TakeBacksService,
    private readonly personalData: PersonalData,
    private readonly currency: Currency,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  async receive(report: OrderReport): Promise<void> {
    const { id } = report;
    const { isReversed, customerId, needsPolicy } = await this.database.transaction((transaction) =>
      this.store(transaction, report),
    );
    try {
      await withinTime(INLINE_TIMEOUT_MS, async () => {
        if (isReversed) await this.takeBacks.complete(id);
        if (needsPolicy) await this.reconciler.process(id, customerId);
      });
    } catch (err) {
      // The shop never sends a report again, so an outage must not fail it. The queues finish it.
      if (!isTransient(err)) throw err;
      this.log.warn('A reported order has not taken effect yet', { orderId: id, err });
    }
  }

  /** The shop sends only the id of a trashed order. False if the wallet has had no part in it. */
  trash(id: number): Promise<boolean> {
    return this.database.transaction(async (transaction) => {
      const order = await lockOrder(transaction, id);
      if (!order.shop && order.charges.length === 0) return false;
      const now = this.clock.date();
      const known = order.shop ?? blankState(id, this.currency.code, now);
      await this.saveState(transaction, order, { ...known, isTrashed: true, receivedAt: now });
      await this.reconciler.reconcile(transaction, id);
      return true;
    });
  }

  private async store(
    transaction: Transaction,
    report: OrderReport,
  ): Promise<ShopState & { needsPolicy?: boolean }> {
    const order = await lockOrder(transaction, report.id);
    const productIds = report.lines.flatMap((line) => [line.productId, line.variationId]);
    const products = await transaction.manager.findBy(ProductEntity, { id: Any(productIds) });
    const lines = linesAfter(order, report, products, this.clock.date());
    const state = stateAfter(order, report, this.clock.date());
    await this.saveState(transaction, order, state);
    await this.saveLines(transaction, order, lines);
    await forgetErasedBuyer(transaction, 'id', order.id);
    const recipients = lines.map(({ recipientEmail }) => recipientEmail?.trim());
    this.personalData.watch(transaction, { buyerId: state.customerId, recipients });
    const assessment = await this.reconciler.reconcile(transaction, order.id);
    return { ...state, needsPolicy: assessment?.needsPolicy };
  }

  private async saveState(
    { manager }: Transaction,
    { id, shop }: Order,
    state: ShopState,
  ): Promise<void> {
    if (shop) await manager.update(OrderEntity, { id }, state);
    else await manager.insert(OrderEntity, { id, ...state });
  }

  private async saveLines(
    transaction: Transaction,
    order: Order,
    lines: readonly Line[],
  ): Promise<void> {
    const { manager } = transaction;
    const stored = new Set(order.lines.map(({ lineId }) => lineId));
    for (const line of lines) {
      const { status, reportedTotal } = line;
      if (!stored.delete(line.lineId)) await manager.insert(OrderLineEntity, line);
      else await updateLine(transaction, line, status === 'waiting' ? line : { reportedTotal });
    }
    if (stored.size > 0)
      await manager.delete(OrderLineEntity, { orderId: order.id, lineId: In([...stored]) });
  }
}
