import { Controller } from '@nestjs/common';
import type {
  NewOrderRefund,
  OrderRefund,
  OrderRefundSearch,
  Page,
  RefundMatch,
  Result,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { OrderRefundsService } from './order-refunds.service';

@Controller()
export class OrderRefundsController {
  constructor(private readonly refunds: OrderRefundsService) {}

  @Handles('payments.refund_order')
  create(request: NewOrderRefund): Promise<Result<OrderRefund>> {
    return this.refunds.create(request);
  }

  @Handles('payments.match_order_refund')
  match(request: RefundMatch): Promise<Result<OrderRefund>> {
    return this.refunds.match(request);
  }

  @Handles('payments.order_refunds')
  list(search: OrderRefundSearch): Promise<Page<OrderRefund>> {
    return this.refunds.list(search);
  }
}
