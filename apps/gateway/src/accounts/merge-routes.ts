import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import type { UserId } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { accepted, ApiCall, Field, Route, Shape, type Wire } from '../kit';
import { Account, accountOf } from './profile';

class Merging {
  @Field.id({ about: 'The account that is emptied and closed.' }) id!: UserId;
  @Field.id({ about: 'The account that is kept.' }) into_user_id!: UserId;
}

const Review = Type.Object({
  emptied: Account,
  kept: Account,
  amount: { ...Shape.amount, description: 'What would move.' },
  kept_balance: Shape.amount,
  obstacle: Shape.nullable(Type.String({ description: 'Why the merge would be refused now.' })),
});

const Merged = Type.Object({
  user_id: Type.Integer(),
  into_user_id: Type.Integer(),
  amount: Shape.amount,
  currency: Shape.currency,
});

@Controller()
export class MergeRoutes {
  constructor(private readonly bus: Bus) {}

  @Route({
    name: 'review_merge',
    at: 'GET A /customers/{id}/merge',
    access: 'staff',
    permission: ['customers:read', 'transfers:read', 'wallets:read'],
    summary: 'Show what merging this account into another would move, or what stops it',
    input: Merging,
    answer: Review,
  })
  async review({ input, actor, context }: ApiCall<Merging>): Promise<Wire<typeof Review>> {
    const { id: userId, into_user_id: intoId } = input;
    const { emptied, kept, obstacle } = accepted(
      await this.bus.call('accounts.review_merge', { actor, userId, intoId }),
    );
    const balanceOf = async (id: UserId): Promise<number> =>
      context.currency.toNumber((await this.bus.call('ledger.wallet', { userId: id })).balance);
    return {
      emptied: accountOf(emptied),
      kept: accountOf(kept),
      amount: await balanceOf(userId),
      kept_balance: await balanceOf(intoId),
      obstacle,
    };
  }

  @Route({
    name: 'merge_customer',
    at: 'POST A /customers/{id}/merge',
    access: 'staff',
    permission: ['customers:write', 'transfers:write'],
    summary: "Move this account's money into another of the same person, and close it for good",
    input: Merging,
    answer: Merged,
  })
  async merge({ input, acting, context }: ApiCall<Merging>): Promise<Wire<typeof Merged>> {
    const { id: userId, into_user_id: intoId } = input;
    const { amount } = accepted(
      await this.bus.call('accounts.merge_customer', { ...acting, userId, intoId }),
    );
    const { currency } = context;
    return {
      user_id: userId,
      into_user_id: intoId,
      amount: currency.toNumber(amount),
      currency: currency.code,
    };
  }
}
