import { Controller } from '@nestjs/common';
import {
  mapPage,
  ORDER_FLAGS,
  type OrderDetails,
  type OrderFlag,
  type OrderLine,
  type Page,
  type Result,
  type OrderDecision,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  PeriodPaging,
  Route,
  type Wire,
} from '../kit';
import { Details, detailsOf, Listed, summaryOf } from './order-shapes';

class OrderSearch extends PeriodPaging {
  @Field.flag({ optional: true, about: 'Whether it waits for staff.' }) flagged?: boolean;
  @Field.choice(ORDER_FLAGS, { optional: true }) flag?: OrderFlag;
  @Field.text({ optional: true }) status?: string;
  @Field.id({ optional: true }) customer_id?: UserId;
}

class OrderLookup {
  @Field.integer() order_id!: number;
}

class LineLookup extends OrderLookup {
  @Field.integer() line_id!: number;
}

class LineFunding extends LineLookup {
  @Field.email({ optional: true, about: 'For a gift.' }) recipient_email?: string;
  @Field.id({ optional: true, about: 'For a top-up.' }) user_id?: UserId;
  @Field.amount({ optional: true, about: "In the store's currency." }) amount?: Minor;
  @Field.day({ optional: true, about: 'For a gift.' }) delivery_date?: string;
}

class LineTakeBack extends LineLookup {
  @Field.amount({ optional: true, about: 'All that is left, unless given.' })
  amount?: Minor;
  @Field.integer({ optional: true, about: 'It takes back once from each line.' })
  shop_refund_id?: number;
}

class Dismissal extends OrderLookup {
  @Field.choice(ORDER_FLAGS, { optional: true, neverBlank: true, about: 'All, unless given.' })
  flag?: OrderFlag;
}

const onOrder = ({ input, acting }: ApiCall<OrderLookup>): OrderDecision => ({
  ...acting,
  orderId: input.order_id,
});

const onLine = (call: ApiCall<LineLookup>): OrderDecision & OrderLine => ({
  ...onOrder(call),
  lineId: call.input.line_id,
});

@Controller()
export class OrderRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @ListRoute({
    name: 'list_orders',
    at: 'GET A /orders',
    access: 'staff',
    permission: 'orders:read',
    summary: "List the shop's orders",
    input: OrderSearch,
    item: Listed,
  })
  async list({
    input,
    calendar,
    slice,
  }: ListCall<OrderSearch>): Promise<Page<Wire<typeof Listed>>> {
    const { flagged, flag, status, customer_id: customerId } = input;
    const search = { ...calendar.period(input), flagged, flag, status, customerId, slice };
    const page = await this.bus.call('payments.orders', search);
    const buyers = await this.accounts.usersById(page.items.map((order) => order.customerId));
    return mapPage(page, (order) => ({
      ...summaryOf(order),
      email: order.customerId === null ? null : (buyers.get(order.customerId)?.email ?? null),
    }));
  }

  @Route({
    name: 'get_order',
    at: 'GET A /orders/{order_id}',
    access: 'staff',
    permission: 'orders:read',
    summary: 'Show an order with its lines, charges, refunds and problems',
    input: OrderLookup,
    answer: Details,
  })
  async show({ input }: ApiCall<OrderLookup>): Promise<Wire<typeof Details>> {
    const order = await this.bus.call('payments.order', { orderId: input.order_id });
    return detailsOf(found(order, 'order'), this.currency);
  }

  @Route({
    name: 'reprocess_order',
    at: 'POST A /orders/{order_id}/reprocess',
    access: 'staff',
    permission: 'orders:write',
    summary: 'Judge its flagged lines again',
    input: OrderLookup,
    answer: Details,
  })
  async reprocess(call: ApiCall<OrderLookup>): Promise<Wire<typeof Details>> {
    return this.answer(await this.bus.call('payments.reprocess_order', onOrder(call)));
  }

  @Route({
    name: 'dismiss_order',
    at: 'POST A /orders/{order_id}/dismiss',
    access: 'staff',
    permission: 'orders:write',
    summary: 'Clear one of its flags, or all, without moving money',
    input: Dismissal,
    answer: Details,
  })
  async dismiss(call: ApiCall<Dismissal>): Promise<Wire<typeof Details>> {
    const dismissal = { ...onOrder(call), flag: call.input.flag };
    return this.answer(await this.bus.call('payments.dismiss_order', dismissal));
  }

  @Route({
    name: 'fund_order_line',
    at: 'POST A /orders/{order_id}/lines/{line_id}/fund',
    access: 'staff',
    permission: 'credits:write',
    summary: 'Fund a flagged line anyway',
    input: LineFunding,
    answer: Details,
  })
  async fund(call: ApiCall<LineFunding>): Promise<Wire<typeof Details>> {
    const {
      recipient_email: recipientEmail,
      user_id: userId,
      amount,
      delivery_date: deliveryDate,
    } = call.input;
    const funding = { ...onLine(call), recipientEmail, userId, amount, deliveryDate };
    return this.answer(await this.bus.call('payments.fund_line', funding));
  }

  @Route({
    name: 'take_back_order_line',
    at: 'POST A /orders/{order_id}/lines/{line_id}/take_back',
    access: 'staff',
    permission: 'refunds:write',
    summary: 'Take back a funded line, or a part of it',
    input: LineTakeBack,
    answer: Details,
  })
  async takeBack(call: ApiCall<LineTakeBack>): Promise<Wire<typeof Details>> {
    const { amount, shop_refund_id: shopRefundId } = call.input;
    const request = { ...onLine(call), amount, shopRefundId };
    return this.answer(await this.bus.call('payments.take_back_line', request));
  }

  @Route({
    name: 'dismiss_order_line',
    at: 'POST A /orders/{order_id}/lines/{line_id}/dismiss',
    access: 'staff',
    permission: 'orders:write',
    summary: 'Leave a flagged line unfunded',
    input: LineLookup,
    answer: Details,
  })
  async dismissLine(call: ApiCall<LineLookup>): Promise<Wire<typeof Details>> {
    return this.answer(await this.bus.call('payments.dismiss_line', onLine(call)));
  }

  private answer(decided: Result<OrderDetails>): Wire<typeof Details> {
    return detailsOf(accepted(decided), this.currency);
  }
}
