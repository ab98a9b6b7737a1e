import { Injectable } from '@nestjs/common';
import {
  mapPage,
  type Order,
  type OrderDetails,
  type OrderSearch,
  type Page,
} from '@wallet/contracts';
import { Database, pageOfEntities, withinPeriod } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { In } from 'typeorm';
import { OrderEntity } from './order.entity';
import { detailsView, orderView } from './order.views';
import { loadOrders, lockOrder } from './orders.repository';
import { OrderReconciler } from './order-reconciler';

/** Orders as staff see them. */
@Injectable()
export class OrdersService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly reconciler: OrderReconciler,
  ) {}

  async find(id: number): Promise<OrderDetails | null> {
    // Under its lock, so that its parts agree.
    const order = await this.database.transaction((transaction) => lockOrder(transaction, id));
    if (!order.shop) return null;
    const { customerId } = order.shop;
    const buyer = customerId === null ? null : await this.accounts.find({ id: customerId });
    return detailsView(order, this.reconciler.assess(order), buyer?.id ?? null);
  }

  async list({ flagged, flag, status, customerId, ...search }: OrderSearch): Promise<Page<Order>> {
    const query = this.database.manager.createQueryBuilder(OrderEntity, 'orders');
    if (customerId !== undefined)
      query.andWhere({ customerId: In(await this.accounts.idsOf(customerId)) });
    if (status !== undefined)
      query.andWhere(status === 'trash' ? { isTrashed: true } : { status, isTrashed: false });
    if (flagged !== undefined || flag !== undefined)
      query.andWhere(flagged === false ? "orders.flags = '{}'" : "orders.flags <> '{}'");
    if (flag !== undefined) query.andWhere(':flag = ANY (orders.flags)', { flag });
    const page = await pageOfEntities(withinPeriod(query, 'receivedAt', search), search.slice);

    const ids = page.items.map(({ id }) => id);
    const orderOf = await loadOrders(this.database, ids, page.items);
    return mapPage(page, ({ id }) => {
      const order = orderOf(id);
      return orderView(order, this.reconciler.assess(order));
    });
  }
}
