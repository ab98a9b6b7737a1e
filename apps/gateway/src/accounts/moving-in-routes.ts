import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import {
  EARLIER_DIRECTIONS,
  mapPage,
  MOVE_IN_CUSTOMERS_IN_A_CALL,
  MOVE_IN_STATUSES,
  type MoveInPermission,
  type Page,
  type Slice,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { MINUTE } from '@wallet/platform';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  Paging,
  Route,
  Shape,
  type Wire,
} from '../kit';

const LARGEST_BATCH_BYTES = 16 * 1024 * 1024;

class Batch {
  @Field.list(Field.object(), {
    max: MOVE_IN_CUSTOMERS_IN_A_CALL,
    about:
      'Each is `{shop_user_id, email, amount, history}`. A history lists `{at, direction, amount, currency, note}`, oldest first.',
  })
  customers!: object[];

  @Field.flag({ optional: true, about: 'Only say what would happen, which needs no permission.' })
  dry_run = false;
}

class OneWallet extends Paging {
  @Field.id() user_id!: UserId;
}

const Permission = Type.Object({
  allowed_until: Shape.nullable(Shape.time),
  ended_at: Shape.nullable(Shape.time),
});

const Outcomes = Type.Object({
  customers: Type.Array(
    Type.Object({
      shop_user_id: Type.Integer(),
      status: Shape.choice(MOVE_IN_STATUSES),
      cause: Shape.nullable(Type.String()),
      opening_balance: Shape.nullable(Shape.amount),
    }),
  ),
  currency: Shape.currency,
});

const EarlierTransaction = Type.Object({
  id: Type.Integer(),
  at: Shape.nullable(Shape.time),
  direction: Shape.nullable(Shape.choice(EARLIER_DIRECTIONS)),
  amount: Type.Number({ description: 'Without a sign, and as exact as it was recorded.' }),
  currency: Type.String(),
  note: Type.String(),
});

type History = Page<Wire<typeof EarlierTransaction>>;

const permissionOf = ({ allowedUntil, endedAt }: MoveInPermission): Wire<typeof Permission> => ({
  allowed_until: allowedUntil,
  ended_at: endedAt,
});

/** Moving in from another wallet plugin, and the history that customers bring from it. */
@Controller()
export class MovingInRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
  ) {}

  @Route({
    name: 'get_move_in',
    at: 'GET A /woocommerce/move_in',
    access: 'staff',
    permission: 'shop:read',
    summary: 'Show whether the plugin may set opening balances',
    answer: Permission,
  })
  async show(): Promise<Wire<typeof Permission>> {
    return permissionOf(await this.bus.call('accounts.move_in_permission', {}));
  }

  @Route({
    name: 'allow_move_in',
    at: 'POST A /woocommerce/move_in',
    access: 'administrator',
    summary: 'Let the plugin set opening balances until its move is done, for a day at most',
    answer: Permission,
  })
  async allow({ acting }: ApiCall): Promise<Wire<typeof Permission>> {
    return permissionOf(accepted(await this.bus.call('accounts.allow_move_in', acting)));
  }

  @Route({
    name: 'end_move_in',
    at: 'DELETE A /woocommerce/move_in',
    access: 'staff',
    permission: 'shop:write',
    summary: 'End the permission to set opening balances, as the plugin or an administrator',
  })
  async end({ acting }: ApiCall): Promise<void> {
    accepted(await this.bus.call('accounts.end_move_in', acting));
  }

  @Route({
    name: 'move_customers_in',
    at: 'POST A /woocommerce/move_in/customers',
    access: 'staff',
    permission: 'shop:write',
    summary:
      'Give customers their opening balance and earlier history, each once, while a move is allowed',
    input: Batch,
    bodyLimit: LARGEST_BATCH_BYTES,
    answer: Outcomes,
  })
  async moveIn({ input, actor, context }: ApiCall<Batch>): Promise<Wire<typeof Outcomes>> {
    const request = { actor, apply: !input.dry_run, customers: input.customers };
    const outcomes = accepted(
      await this.bus.call('accounts.move_in', request, { timeoutMs: MINUTE }),
    );
    const { currency } = context;
    return {
      customers: outcomes.map(({ shopUserId, status, cause, openingBalance }) => ({
        shop_user_id: shopUserId,
        status,
        cause,
        opening_balance: openingBalance === null ? null : currency.toNumber(openingBalance),
      })),
      currency: currency.code,
    };
  }

  @ListRoute({
    name: 'list_my_earlier_transactions',
    at: 'GET C /earlier_transactions',
    access: 'signed-in',
    summary: 'List your history from the shop’s former wallet',
    input: Paging,
    item: EarlierTransaction,
  })
  listOwn({ userId, slice }: ListCall): Promise<History> {
    return this.historyOf(userId, slice);
  }

  @ListRoute({
    name: 'list_earlier_transactions',
    at: 'GET A /wallets/{user_id}/earlier_transactions',
    access: 'staff',
    permission: 'wallets:read',
    summary: 'List a customer’s history from the shop’s former wallet',
    input: OneWallet,
    item: EarlierTransaction,
  })
  async list({ input, slice }: ListCall<OneWallet>): Promise<History> {
    const { id } = found(await this.accounts.find({ id: input.user_id }), 'customer');
    return this.historyOf(id, slice);
  }

  private async historyOf(userId: UserId, slice: Slice): Promise<History> {
    const page = await this.bus.call('accounts.earlier_transactions', { userId, slice });
    return mapPage(page, (row) => ({ ...row, amount: Number(row.amount) }));
  }
}
