import { Controller } from '@nestjs/common';
import {
  mapPage,
  type NewOrderRefund,
  type OrderRefund,
  type OrderRefundSearch,
  type Page,
  type RefundMatch,
  type Result,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { Database, searchEntities } from '@wallet/database';
import { OrderRefundEntity } from '../orders/order-refund.entity';
import { refundView } from '../orders/order.views';
import { OrderRefundsService } from './order-refunds.service';

/** The refunds that the shop has yet to record. It records none for an order that was never paid. */
const UNMATCHED = `refunds.shopRefundId IS NULL AND refunds.source <> 'cancellation'
  AND NOT refunds.isPresumedRecorded
  AND EXISTS (
    SELECT FROM payments.orders WHERE id = refunds.order_id AND (is_paid OR status = 'refunded'))`;

@Controller()
export class OrderRefundsController {
  constructor(
    private readonly database: Database,
    private readonly refunds: OrderRefundsService,
  ) {}

  @Handles('payments.refund_order')
  create(request: NewOrderRefund): Promise<Result<OrderRefund>> {
    return this.refunds.create(request);
  }

  @Handles('payments.match_order_refund')
  match(request: RefundMatch): Promise<Result<OrderRefund>> {
    return this.refunds.match(request);
  }

  @Handles('payments.order_refunds')
  async list(search: OrderRefundSearch): Promise<Page<OrderRefund>> {
    const query = this.database.manager.createQueryBuilder(OrderRefundEntity, 'refunds');
    if (search.matched !== undefined)
      query.andWhere(search.matched ? 'refunds.shopRefundId IS NOT NULL' : UNMATCHED);
    const page = await searchEntities(query, search, ['orderId', 'userId', 'shopRefundId']);
    return mapPage(page, refundView);
  }
}
