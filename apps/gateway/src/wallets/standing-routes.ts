import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { capsOf, type UserId } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency, total } from '@wallet/money';
import { ApiCall, Field, found, Route, Shape, type Wire } from '../kit';

class Owner {
  @Field.id() user_id!: UserId;
}

const Standing = Type.Object({
  currency: Shape.currency,
  bnpl_debt: Shape.amount,
  shortfall: { ...Shape.amount, description: 'What reversed gifts and top-ups left owing.' },
  sent_in_last_day: { ...Shape.amount, description: 'What counts towards the daily limit.' },
  daily_limit: Shape.nullable(Shape.amount),
  caps: Type.Array(
    Type.Object({
      window_seconds: Type.Integer(),
      amount: Shape.amount,
      max_amount: Shape.nullable(Shape.amount),
      count: Type.Integer(),
      max_count: Shape.nullable(Type.Integer()),
    }),
  ),
});

@Controller()
export class StandingRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'get_wallet_standing',
    at: 'GET A /wallets/{user_id}/standing',
    access: 'staff',
    permission: 'wallets:read',
    unknownParameters: 'refused',
    summary: 'Show what a customer owes, and how much of each limit they have used',
    input: Owner,
    answer: Standing,
  })
  async show({ input }: ApiCall<Owner>): Promise<Wire<typeof Standing>> {
    const { bus, currency, accounts } = this;
    const { id: userId } = found(await accounts.find({ id: input.user_id }), 'customer');
    const settings = await accounts.settings();
    const [{ debts, sentInLastDay }, caps] = await Promise.all([
      bus.call('ledger.wallet', { userId }),
      bus.call('ledger.caps_used', { userId, caps: capsOf(settings, currency) }),
    ]);
    const limit = settings.transfers.daily_limit;
    return {
      currency: currency.code,
      bnpl_debt: currency.toNumber(total(debts.filter(({ kind }) => kind === 'bnpl'))),
      shortfall: currency.toNumber(total(debts.filter(({ kind }) => kind !== 'bnpl'))),
      sent_in_last_day: currency.toNumber(sentInLastDay),
      daily_limit: limit === null ? null : Number(limit),
      caps: caps.map((cap) => ({
        window_seconds: cap.windowSeconds,
        amount: currency.toNumber(cap.amount),
        max_amount: cap.maxAmount === undefined ? null : currency.toNumber(cap.maxAmount),
        count: cap.count,
        max_count: cap.maxCount ?? null,
      })),
    };
  }
}
