import type { BookAccount, EntryType, Timestamp } from '@wallet/contracts';
import { type Minor, minor } from '@wallet/money';

/** Every time zone's days start on a quarter of an hour. */
export const QUARTER_MS = 15 * 60_000;

export const quarterOf = (time: number): number => Math.floor(time / QUARTER_MS) * QUARTER_MS;

export interface Leg {
  readonly created_at: Timestamp;
  /** Left out by an entry, which is a leg in a wallet. */
  readonly account?: BookAccount;
  readonly type: EntryType;
  readonly amount: Minor;
}

interface Sum<Amount> {
  /** When it starts, in milliseconds since 1970. */
  readonly quarter: number;
  readonly account: BookAccount;
  readonly type: EntryType;
  credited: Amount;
  debited: Amount;
  legs: number;
}

export type RollUpRow = Readonly<Sum<Minor>>;

export interface AccountRow {
  readonly account: BookAccount;
  readonly balance: Minor;
}

/** Adds legs up, for each quarter of an hour and for each account. */
export class Sums {
  private readonly quarters = new Map<string, Sum<bigint>>();
  private readonly balances = new Map<BookAccount, bigint>();

  add(legs: readonly Leg[]): this {
    for (const { created_at, account = 'wallets', type, amount: written } of legs) {
      const [quarter, amount] = [quarterOf(Date.parse(created_at)), BigInt(written)];
      const key = `${quarter} ${account} ${type}`;
      let sum = this.quarters.get(key);
      if (!sum) {
        sum = { quarter, account, type, credited: 0n, debited: 0n, legs: 0 };
        this.quarters.set(key, sum);
      }
      if (amount > 0n) sum.credited += amount;
      else sum.debited -= amount;
      sum.legs += 1;
      this.balances.set(account, (this.balances.get(account) ?? 0n) + amount);
    }
    return this;
  }

  rollUps(): RollUpRow[] {
    return [...this.quarters.values()].map((sum) => ({
      ...sum,
      credited: minor(sum.credited),
      debited: minor(sum.debited),
    }));
  }

  accounts(): AccountRow[] {
    return [...this.balances].map(([account, balance]) => ({ account, balance: minor(balance) }));
  }
}
