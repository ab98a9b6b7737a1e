import { Controller } from '@nestjs/common';
import type {
  Dismissal,
  Funding,
  LineTakeBack,
  Order,
  OrderDetails,
  OrderLine,
  OrderSearch,
  Page,
  RequestOf,
  Result,
  OrderDecision,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { OrderDecisionsService } from './order-decisions.service';
import { OrdersService } from './orders.service';

@Controller()
export class OrdersController {
  constructor(
    private readonly orders: OrdersService,
    private readonly decisions: OrderDecisionsService,
  ) {}

  @Handles('payments.order')
  find({ orderId }: RequestOf<'payments.order'>): Promise<OrderDetails | null> {
    return this.orders.find(orderId);
  }

  @Handles('payments.orders')
  list(search: OrderSearch): Promise<Page<Order>> {
    return this.orders.list(search);
  }

  @Handles('payments.reprocess_order')
  reprocess(request: OrderDecision): Promise<Result<OrderDetails>> {
    return this.decisions.reprocess(request);
  }

  @Handles('payments.dismiss_order')
  dismiss(request: Dismissal): Promise<Result<OrderDetails>> {
    return this.decisions.dismiss(request);
  }

  @Handles('payments.fund_line')
  fund(request: Funding): Promise<Result<OrderDetails>> {
    return this.decisions.fund(request);
  }

  @Handles('payments.take_back_line')
  takeBack(request: LineTakeBack): Promise<Result<OrderDetails>> {
    return this.decisions.takeBack(request);
  }

  @Handles('payments.dismiss_line')
  dismissLine(request: OrderDecision & OrderLine): Promise<Result<OrderDetails>> {
    return this.decisions.dismissLine(request);
  }
}
