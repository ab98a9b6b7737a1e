import { Controller } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  type Dismissal,
  type Funding,
  type LineTakeBack,
  mapPage,
  type Order,
  type OrderDecision,
  type OrderDetails,
  type OrderLine,
  type OrderSearch,
  type Page,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database, searchEntities } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { In } from 'typeorm';
import { OrderReconciler } from './order-reconciler';
import { OrderEntity } from './order.entity';
import { orderView } from './order.views';
import { loadOrders } from './orders.repository';
import { OrdersService } from './orders.service';
import { TakeBacksService } from './take-backs.service';

@Controller()
export class OrdersController {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly orders: OrdersService,
    private readonly reconciler: OrderReconciler,
    private readonly takeBacks: TakeBacksService,
  ) {}

  @Handles('payments.order')
  find({ orderId }: RequestOf<'payments.order'>): Promise<OrderDetails | null> {
    return this.orders.find(orderId);
  }

  @Handles('payments.orders')
  async list({ flagged, flag, status, customerId, ...search }: OrderSearch): Promise<Page<Order>> {
    const query = this.database.manager.createQueryBuilder(OrderEntity, 'orders');
    if (customerId !== undefined)
      query.andWhere({ customerId: In(await this.accounts.idsOf(customerId)) });
    if (status !== undefined)
      query.andWhere(status === 'trash' ? { isTrashed: true } : { status, isTrashed: false });
    if (flagged !== undefined || flag !== undefined)
      query.andWhere(flagged === false ? "orders.flags = '{}'" : "orders.flags <> '{}'");
    if (flag !== undefined) query.andWhere(':flag = ANY (orders.flags)', { flag });
    const page = await searchEntities(query, search, [], 'receivedAt');
    const orderOf = await loadOrders(this.database, page.items);
    return mapPage(page, ({ id }) => {
      const order = orderOf(id);
      return orderView(order, this.reconciler.assess(order));
    });
  }

  @Handles('payments.reprocess_order')
  reprocess(request: OrderDecision): Promise<Result<OrderDetails>> {
    return this.orders.reprocess(request);
  }

  @Handles('payments.dismiss_order')
  dismiss(request: Dismissal): Promise<Result<OrderDetails>> {
    return this.orders.dismiss(request);
  }

  @Handles('payments.fund_line')
  fund(request: Funding): Promise<Result<OrderDetails>> {
    return this.orders.fund(request);
  }

  @Handles('payments.take_back_line')
  takeBack(request: LineTakeBack): Promise<Result<OrderDetails>> {
    return this.orders.takeBack(request);
  }

  @Handles('payments.dismiss_line')
  dismissLine(request: OrderDecision & OrderLine): Promise<Result<OrderDetails>> {
    return this.orders.dismissLine(request);
  }

  /** One statement, so that an order which moves on to its next step meanwhile is still seen. */
  @Handles('payments.has_unsettled_orders')
  async hasUnsettledOrders(): Promise<boolean> {
    const found = await this.database.first(
      `SELECT 1 WHERE EXISTS (SELECT FROM payments.orders WHERE needs_policy)
         OR EXISTS (SELECT FROM payments.order_lines WHERE is_reversal_awaited)
         OR EXISTS (SELECT FROM payments.order_lines WHERE flag = 'take_back_refused')
         OR EXISTS (SELECT FROM payments.order_lines WHERE status IN ('crediting', 'reversal_due', 'reversing'))`,
    );
    return found !== undefined;
  }

  /** Lets transfers wait for the shop's refunds, as charges and withdrawals do. */
  @Handles('payments.settle_refunds')
  async settleRefunds({ userId }: RequestOf<'payments.settle_refunds'>): Promise<null> {
    await this.takeBacks.settleFor(userId);
    return null;
  }
}
