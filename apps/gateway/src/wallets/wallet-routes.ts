import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import { type Adjustment, type Page, type UserId } from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import { kycStatuses, StaffTables, Wallet, walletOf } from '@wallet/reports';
import {
  accepted,
  ApiCall,
  Field,
  found,
  type ListCall,
  ListRoute,
  type Moment,
  Paging,
  Route,
  Shape,
  type Wire,
} from '../kit';

const SORTS = ['balance_desc', 'recent_activity_desc'] as const;

class WalletSearch extends Paging {
  @Field.amount({ optional: true, allowZero: true }) min_balance?: Minor;
  @Field.amount({ optional: true, allowZero: true }) max_balance?: Minor;
  @Field.choice(SORTS, { optional: true }) sort?: (typeof SORTS)[number];
}

class WalletLookup {
  @Field.id() user_id!: UserId;
  @Field.time({
    optional: true,
    about: 'Gives the balance alone, as it stood then or at the end of that day.',
  })
  at?: Moment;
}

class Debit {
  @Field.id() user_id!: UserId;
  @Field.amount() amount!: Minor;
  @Field.text({ optional: true, about: "Any other than the store's is refused." })
  currency?: string;
  @Field.text({ optional: true, max: 1000, about: 'The customer sees it.' }) note?: string;
  @Field.text({ optional: true, about: 'Can never be erased, so keep personal data out of it.' })
  reference?: string;
  @Field.integer({ optional: true }) order_id?: number;
}

class Credit extends Debit {
  @Field.time({ optional: true, about: 'With a bare date, the credit lasts through that day.' })
  expires_at?: Moment;
}

const WalletAt = Type.Union([
  Wallet,
  Type.Composite([
    Type.Pick(Wallet, ['user_id', 'email', 'balance', 'currency']),
    Type.Object({ at: Type.String() }),
  ]),
]);

const Adjusted = Type.Object({ balance_after: Shape.amount, ledger_id: Type.Integer() });

@Controller()
export class WalletRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly tables: StaffTables,
  ) {}

  @ListRoute({
    name: 'list_wallets',
    at: 'GET A /wallets',
    access: 'staff',
    permission: 'wallets:read',
    summary: "List every customer's wallet",
    input: WalletSearch,
    item: Wallet,
  })
  list({ input, slice }: ListCall<WalletSearch>): Promise<Page<Wire<typeof Wallet>>> {
    const { min_balance: minBalance, max_balance: maxBalance, sort } = input;
    return this.tables.wallets({ minBalance, maxBalance, sort, slice });
  }

  @Route({
    name: 'get_wallet',
    at: 'GET A /wallets/{user_id}',
    access: 'staff',
    permission: 'wallets:read',
    summary: 'Show one wallet',
    input: WalletLookup,
    answer: WalletAt,
  })
  async show({ input, calendar }: ApiCall<WalletLookup>): Promise<Wire<typeof WalletAt>> {
    const { user_id: userId, at } = input;
    const owner = found(await this.accounts.find({ id: userId }), 'customer');
    const { bus, currency } = this;
    if (!at) {
      const [wallet, kyc] = await Promise.all([
        bus.call('ledger.wallet', { userId }),
        kycStatuses(bus, [userId]),
      ]);
      return walletOf(wallet, owner, kyc.get(userId), currency);
    }
    const then = await bus.call('ledger.balance_at', { userId, before: calendar.after(at) });
    const balance = currency.toNumber(then);
    return { user_id: userId, email: owner.email, balance, currency: currency.code, at };
  }

  @Route({
    name: 'credit_wallet',
    at: 'POST A /wallets/{user_id}/credit',
    access: 'staff',
    permission: 'credits:write',
    summary: 'Add money to a wallet',
    input: Credit,
    answer: Adjusted,
  })
  credit(call: ApiCall<Credit>): Promise<Wire<typeof Adjusted>> {
    const expiresAt = call.input.expires_at && call.calendar.endOf(call.input.expires_at);
    return this.adjust(call, { direction: 'credit', expiresAt });
  }

  @Route({
    name: 'debit_wallet',
    at: 'POST A /wallets/{user_id}/debit',
    access: 'staff',
    permission: 'debits:write',
    summary: 'Take money out of a wallet',
    input: Debit,
    answer: Adjusted,
  })
  debit(call: ApiCall<Debit>): Promise<Wire<typeof Adjusted>> {
    return this.adjust(call, { direction: 'debit' });
  }

  private async adjust(
    { input, acting }: ApiCall<Debit>,
    how: Pick<Adjustment, 'direction' | 'expiresAt'>,
  ): Promise<Wire<typeof Adjusted>> {
    const { entryId, balanceAfter } = accepted(
      await this.bus.call('ledger.adjust', {
        ...acting,
        ...how,
        userId: input.user_id,
        amount: input.amount,
        currency: input.currency,
        note: input.note || undefined,
        reference: input.reference || undefined,
        orderId: input.order_id,
      }),
    );
    return { balance_after: this.currency.toNumber(balanceAfter), ledger_id: entryId };
  }
}
