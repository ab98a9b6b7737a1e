import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { GIFT_STATUSES, type GiftStatus, mapPage, type Page, type UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  PeriodPaging,
  Route,
  Shape,
  type Wire,
} from '../kit';
import { StaffGift, staffGiftOf } from './gift-shapes';

class GiftSearch extends PeriodPaging {
  @Field.integer({ optional: true }) order_id?: number;
  @Field.choice(GIFT_STATUSES, { optional: true }) status?: GiftStatus;
  @Field.email({ optional: true }) recipient_email?: string;
  @Field.id({ optional: true, about: 'The buyer, or whoever got the money.' }) user_id?: UserId;
}

class OneGift {
  @Field.id() id!: number;
}

class NewAddress extends OneGift {
  @Field.email() recipient_email!: string;
}

class Debtor {
  @Field.id() user_id!: UserId;
}

const WrittenOff = Type.Object({ written_off: Shape.amount, currency: Shape.currency });

@Controller()
export class StaffGiftRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  @ListRoute({
    name: 'list_gifts',
    at: 'GET A /gifts',
    access: 'staff',
    permission: 'gifts:read',
    summary: 'List the gifts bought in the shop',
    input: GiftSearch,
    item: StaffGift,
  })
  async list({
    input,
    calendar,
    slice,
  }: ListCall<GiftSearch>): Promise<Page<Wire<typeof StaffGift>>> {
    const page = await this.bus.call('gifts.list', {
      ...calendar.period(input),
      orderId: input.order_id,
      status: input.status,
      recipientEmail: input.recipient_email,
      userId: input.user_id,
      slice,
    });
    return mapPage(page, (gift) => staffGiftOf(gift, this.currency));
  }

  @Route({
    name: 'get_gift',
    at: 'GET A /gifts/{id}',
    access: 'staff',
    permission: 'gifts:read',
    summary: 'Show one bought gift',
    input: OneGift,
    answer: StaffGift,
  })
  async show({ input: { id } }: ApiCall<OneGift>): Promise<Wire<typeof StaffGift>> {
    const { items } = await this.bus.call('gifts.list', { id, slice: { after: null, limit: 1 } });
    return staffGiftOf(found(items[0], 'gift'), this.currency);
  }

  @Route({
    name: 'resend_gift',
    at: 'POST A /gifts/{id}/resend',
    access: 'staff',
    permission: 'gifts:write',
    unknownParameters: 'tolerated',
    summary: 'Mail a new code for a held gift, and void the older one',
    input: OneGift,
    answer: StaffGift,
  })
  async resend(call: ApiCall<OneGift>): Promise<Wire<typeof StaffGift>> {
    accepted(await this.bus.call('gifts.resend', { ...call.acting, id: call.input.id }));
    return this.show(call);
  }

  @Route({
    name: 'readdress_gift',
    at: 'POST A /gifts/{id}/readdress',
    access: 'staff',
    permission: 'gifts:write',
    summary: 'Send an undelivered gift to another address',
    input: NewAddress,
    answer: StaffGift,
  })
  async readdress(call: ApiCall<NewAddress>): Promise<Wire<typeof StaffGift>> {
    const { id, recipient_email: recipientEmail } = call.input;
    accepted(await this.bus.call('gifts.readdress', { ...call.acting, id, recipientEmail }));
    return this.show(call);
  }

  @Route({
    name: 'void_gift',
    at: 'POST A /gifts/{id}/void',
    access: 'staff',
    permission: 'gifts:write',
    summary: 'Cancel an undelivered gift',
    input: OneGift,
    answer: StaffGift,
  })
  async void(call: ApiCall<OneGift>): Promise<Wire<typeof StaffGift>> {
    accepted(await this.bus.call('gifts.void', { ...call.acting, id: call.input.id }));
    return this.show(call);
  }

  @Route({
    name: 'write_off_shortfall',
    at: 'POST A /wallets/{user_id}/write_off',
    access: 'staff',
    permission: 'credits:write',
    summary: 'Forgive what reversed gifts and top-ups left a customer owing',
    input: Debtor,
    answer: WrittenOff,
  })
  async writeOff({ input, acting }: ApiCall<Debtor>): Promise<Wire<typeof WrittenOff>> {
    const { bus, currency } = this;
    const sum = accepted(await bus.call('gifts.write_off', { ...acting, userId: input.user_id }));
    return { written_off: currency.toNumber(sum), currency: currency.code };
  }
}
