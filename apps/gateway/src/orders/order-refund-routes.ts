import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { mapPage, type Page, type UserId } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  type ListCall,
  ListRoute,
  PeriodPaging,
  Route,
  Shape,
  type Wire,
} from '../kit';
import { Refund, refundOf } from './order-shapes';

class NewRefund {
  @Field.integer() order_id!: number;
  @Field.amount() amount!: Minor;
  @Field.integer({ optional: true, about: 'It pays once, whatever the Idempotency-Key.' })
  shop_refund_id?: number;
  @Field.text({ optional: true, max: 1000 }) reason?: string;
}

class RefundSearch extends PeriodPaging {
  @Field.integer({ optional: true }) order_id?: number;
  @Field.id({ optional: true }) user_id?: UserId;
  @Field.integer({ optional: true }) shop_refund_id?: number;
  @Field.flag({ optional: true, about: 'False gives those that the shop has yet to record.' })
  matched?: boolean;
}

class RefundMatch {
  @Field.id() id!: number;
  @Field.integer() shop_refund_id!: number;
}

const ListedRefund = Type.Object({
  ...Refund.properties,
  shop_user_id: Shape.nullable(Type.Integer()),
});

@Controller()
export class OrderRefundRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'refund_order',
    at: 'POST A /orders/{order_id}/refunds',
    access: 'staff',
    permission: 'refunds:write',
    summary: "Refund a paid order to its customer's wallet",
    input: NewRefund,
    status: 201,
    answer: Refund,
  })
  async create({ input, acting }: ApiCall<NewRefund>): Promise<Wire<typeof Refund>> {
    const { order_id: orderId, amount, shop_refund_id: shopRefundId } = input;
    const request = { ...acting, orderId, amount, shopRefundId, reason: input.reason || undefined };
    return refundOf(accepted(await this.bus.call('payments.refund_order', request)), this.currency);
  }

  @ListRoute({
    name: 'list_order_refunds',
    at: 'GET A /order_refunds',
    access: 'staff',
    permission: 'orders:read',
    summary: 'List what the wallet has paid back for orders',
    input: RefundSearch,
    item: ListedRefund,
  })
  async list({
    input,
    calendar,
    slice,
  }: ListCall<RefundSearch>): Promise<Page<Wire<typeof ListedRefund>>> {
    const { order_id: orderId, user_id: userId, shop_refund_id: shopRefundId, matched } = input;
    const search = { ...calendar.period(input), orderId, userId, shopRefundId, matched, slice };
    const page = await this.bus.call('payments.order_refunds', search);
    const users = await this.accounts.usersById(page.items.map((refund) => refund.userId));
    return mapPage(page, (refund) => ({
      ...refundOf(refund, this.currency),
      shop_user_id: users.get(refund.userId)?.shopUserId ?? null,
    }));
  }

  @Route({
    name: 'match_order_refund',
    at: 'POST A /order_refunds/{id}/match',
    access: 'staff',
    permission: 'refunds:write',
    summary: "Say which of the shop's refunds records this one",
    input: RefundMatch,
    answer: Refund,
  })
  async match({ input, acting }: ApiCall<RefundMatch>): Promise<Wire<typeof Refund>> {
    const request = { ...acting, id: input.id, shopRefundId: input.shop_refund_id };
    const refund = accepted(await this.bus.call('payments.match_order_refund', request));
    return refundOf(refund, this.currency);
  }
}
