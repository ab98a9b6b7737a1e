import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { mapPage, type Page, refuse } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import {
  accepted,
  ApiCall,
  Field,
  type ListCall,
  ListRoute,
  Rejection,
  Route,
  Shape,
  type Wire,
} from '../kit';
import { Transfer, transferOf } from '../transfers/transfer-shapes';
import { OwnGift, ownGiftOf } from './gift-shapes';

class NewGift {
  @Field.text() recipient_email!: string;
  @Field.signedAmount() amount!: Minor | { problem: string };
  @Field.secret({ optional: true, max: 64, about: 'Leave it out to have one sent.' })
  otp?: string;
}

class Redemption {
  // No secret field, so that a key that is reused for another code is refused.
  @Field.text({ max: 64, about: 'Case, spaces and hyphens do not matter.' }) code!: string;
}

const Redeemed = Type.Object({
  amount: Shape.amount,
  balance_after: Shape.amount,
  currency: Shape.currency,
});

@Controller()
export class OwnGiftRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'send_gift',
    at: 'POST P /gifts',
    access: 'signed-in',
    permission: 'transfers:write',
    summary: 'Give another customer money from my wallet',
    input: NewGift,
    status: 201,
    answer: Transfer,
  })
  async send({ input, acting }: ApiCall<NewGift>): Promise<Wire<typeof Transfer>> {
    const { amount } = input;
    if (typeof amount !== 'string') {
      const params = { amount: `amount ${amount.problem}` };
      throw new Rejection(refuse('rest_invalid_param', 'Please enter a valid amount.', { params }));
    }
    const result = await this.bus.call('gifts.send', {
      ...acting,
      recipientEmail: input.recipient_email.toLowerCase(),
      amount,
      code: input.otp || undefined,
    });
    return transferOf(accepted(result), acting.actor, this.currency);
  }

  @Route({
    name: 'redeem_gift',
    at: 'POST C /redeem',
    access: 'signed-in',
    summary: "Put a gift code's money into my wallet",
    input: Redemption,
    answer: Redeemed,
  })
  async redeem({ input, acting, userId }: ApiCall<Redemption>): Promise<Wire<typeof Redeemed>> {
    const { bus, currency } = this;
    const gift = accepted(await bus.call('gifts.redeem', { ...acting, userId, code: input.code }));
    return {
      amount: currency.toNumber(gift.amount),
      balance_after: currency.toNumber(gift.balanceAfter),
      currency: currency.code,
    };
  }

  @ListRoute({
    name: 'list_my_gifts',
    at: 'GET C /gifts',
    access: 'signed-in',
    summary: "List the shop's gifts that I bought or received",
    item: OwnGift,
  })
  async list({ userId, slice }: ListCall): Promise<Page<Wire<typeof OwnGift>>> {
    const page = await this.bus.call('gifts.list', { userId, slice });
    return mapPage(page, (gift) => ownGiftOf(gift, userId, this.currency));
  }
}
