import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { mapPage, type Page } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  type ListCall,
  ListRoute,
  Route,
  Shape,
  type Wire,
} from '../kit';
import { RequestSearch, searchOf, Shown, shownOf } from './refund-shapes';

class NewRequest {
  @Field.integer() order_id!: number;
  @Field.amount() amount!: Minor;
  @Field.text({ max: 1000 }) reason!: string;
}

const MyOrder = Type.Object({
  order_id: Type.Integer(),
  number: Type.String(),
  total: Shape.amount,
  refundable: Shape.amount,
  currency: Shape.currency,
  completed_at: Shape.time,
  refundable_until: Shape.time,
});

@Controller()
export class OwnRefundRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'request_refund',
    at: 'POST C /refund_requests',
    access: 'signed-in',
    summary: 'Ask for a refund of my order into my wallet',
    input: NewRequest,
    status: 201,
    answer: Shown,
  })
  async ask({ input, acting, userId }: ApiCall<NewRequest>): Promise<Wire<typeof Shown>> {
    const { order_id: orderId, amount, reason } = input;
    const request = { ...acting, userId, orderId, amount, reason };
    return shownOf(
      accepted(await this.bus.call('payments.request_refund', request)),
      this.currency,
    );
  }

  @ListRoute({
    name: 'list_my_refund_requests',
    at: 'GET C /refund_requests',
    access: 'signed-in',
    summary: 'List my refund requests',
    input: RequestSearch,
    item: Shown,
  })
  async list(call: ListCall<RequestSearch>): Promise<Page<Wire<typeof Shown>>> {
    const search = { ...searchOf(call), userId: call.userId };
    const page = await this.bus.call('payments.refund_requests', search);
    return mapPage(page, (request) => shownOf(request, this.currency));
  }

  @ListRoute({
    name: 'list_my_orders',
    at: 'GET C /orders',
    access: 'signed-in',
    summary: 'List my orders that are within the refund window',
    item: MyOrder,
  })
  async orders({ userId, slice }: ListCall): Promise<Page<Wire<typeof MyOrder>>> {
    const page = await this.bus.call('payments.refundable_orders', { userId, slice });
    return mapPage(page, (order) => ({
      order_id: order.id,
      number: order.number,
      total: this.currency.toNumber(order.total),
      refundable: this.currency.toNumber(order.refundable),
      currency: this.currency.code,
      completed_at: order.completedAt,
      refundable_until: order.closesAt,
    }));
  }
}
