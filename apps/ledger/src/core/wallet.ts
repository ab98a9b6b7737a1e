import assert from 'node:assert';
import type {
  DebtChange,
  Entry,
  Hold,
  Posting,
  Restrictions,
  Timestamp,
  UserId,
  WalletView,
} from '@wallet/contracts';
import { least, minor, total } from '@wallet/money';
import { afterRounding, type Bought, finderIn } from './bought';
import { type Credit, creditOf, DAY_MS, expiringParts, latest, minus, plus } from './credit';
import { CROWDED, roundedCredit, type Step } from './rounding';
import { Spending } from './spending';

/** `amount` is what is still owed. */
export type Debt = DebtChange;

/** The balance is always the free credit plus the holds. */
export interface Wallet extends Restrictions {
  readonly closed?: true;
  /** The wallet that has this one's money. This one is then closed. */
  readonly mergedInto?: UserId;
  readonly balance: bigint;
  /** Not held. It may have expired and be waiting for the sweep. */
  readonly free: Credit;
  readonly holds: readonly Hold[];
  /** Oldest first. */
  readonly debts: readonly Debt[];
  readonly bought?: Bought;
  readonly spending: Spending;
  /** The part of that spending which counts towards the allowance, if there ever was any. */
  readonly unconfirmed?: Spending;
  readonly lastEntryMac: string;
  readonly lastActivityAt: Timestamp | null;
}

export const EMPTY_WALLET: Wallet = {
  balance: 0n,
  free: [],
  holds: [],
  debts: [],
  spending: Spending.none,
  staffLock: false,
  selfLock: false,
  suspended: false,
  lastEntryMac: '',
  lastActivityAt: null,
};

type EveryField = Record<keyof Wallet, unknown>;

/** Field by field: a spread of a spread takes a slow path in V8, and every move makes several. */
export const changed = (wallet: Wallet, change: Partial<Wallet>): Wallet & EveryField => ({
  closed: change.closed ?? wallet.closed,
  mergedInto: change.mergedInto ?? wallet.mergedInto,
  balance: change.balance ?? wallet.balance,
  free: change.free ?? wallet.free,
  holds: change.holds ?? wallet.holds,
  debts: change.debts ?? wallet.debts,
  bought: change.bought ?? wallet.bought,
  spending: change.spending ?? wallet.spending,
  unconfirmed: change.unconfirmed ?? wallet.unconfirmed,
  staffLock: change.staffLock ?? wallet.staffLock,
  selfLock: change.selfLock ?? wallet.selfLock,
  suspended: change.suspended ?? wallet.suspended,
  lastEntryMac: change.lastEntryMac ?? wallet.lastEntryMac,
  lastActivityAt: change.lastActivityAt ?? wallet.lastActivityAt,
});

export const spendable = (wallet: Wallet, now: number): Credit =>
  wallet.free.filter(({ expiresAt }) => expiresAt > now);

/** Granted credit is for spending in the store: it neither becomes cash nor pays off a loan. */
export const cashable = (wallet: Wallet, now: number): Credit =>
  spendable(wallet, now).filter(({ granted }) => !granted);

export const expired = (wallet: Wallet, now: number): Credit =>
  wallet.free.filter(({ expiresAt }) => expiresAt <= now);

export const isLoan = (debt: Debt): boolean => debt.kind === 'bnpl';

/**
 * The credit that pays what a reversal is owed. Cash goes first, the longest-lasting first, or a
 * refunded top-up would turn granted credit into cash and expiring credit into lasting. For the same
 * reason, cash that is held for a withdrawal comes before granted credit: that part stays owed, which
 * stops the payout.
 */
export function reclaimable(
  wallet: Wallet,
  debt: Pick<Debt, 'id' | 'amount'>,
  now: number,
): Credit {
  const cash = latest(cashable(wallet, now), BigInt(debt.amount));
  const leaving = total(wallet.holds.filter(({ purpose }) => purpose === 'withdrawal'));
  const owedElsewhere = total(
    wallet.debts.filter((other) => !isLoan(other) && other.id !== debt.id),
  );
  const covered = leaving - least(leaving, owedElsewhere);
  const granted = spendable(wallet, now).filter((part) => part.granted);
  return plus(cash, latest(granted, BigInt(debt.amount) - total(cash) - covered));
}

/** Only a hold that an earlier release placed can have far more lots than a wallet keeps. */
export const isCrowded = ({ free, holds }: Wallet): boolean =>
  free.length > CROWDED || holds.some(({ expiring = [] }) => expiring.length > CROWDED);

/** Expired bought credit keeps its date, by which the sweep counts it for a later reversal. */
export function rounderFor({ bought = [] }: Wallet, step: Step): (credit: Credit) => Credit {
  const findBought = finderIn(bought);
  return (credit) => roundedCredit(credit, step, (lot) => findBought(lot) !== undefined);
}

export function withRounding(wallet: Wallet, step: Step): Wallet {
  const round = rounderFor(wallet, step);
  return changed(wallet, {
    free: round(wallet.free),
    holds: wallet.holds.map((hold) => ({
      ...hold,
      expiring: expiringParts(round(creditOf(hold))),
    })),
    bought: wallet.bought && afterRounding(wallet.bought, step),
  });
}

export function withEntry(wallet: Wallet, entry: Entry, at: Timestamp): Wallet {
  const amount = BigInt(entry.amount);
  const balance = wallet.balance + amount;
  assert(
    balance === BigInt(entry.balanceAfter),
    `Entry ${entry.id} does not follow from the balance before it`,
  );
  const free = (amount < 0n ? minus : plus)(wallet.free, creditOf(entry));
  return changed(wallet, { balance, free, lastEntryMac: entry.mac ?? '', lastActivityAt: at });
}

export function withSpent(
  wallet: Wallet,
  spent: NonNullable<Posting['spent']>,
  at: number,
): Wallet {
  const { spending, unconfirmed = Spending.none } = wallet;
  const amount = BigInt(spent.amount);
  return changed(wallet, {
    spending: spending.with(at, amount, spent.daily),
    unconfirmed: spent.unconfirmed && unconfirmed.with(at, amount, spent.daily),
  });
}

export function withHold(wallet: Wallet, hold: Hold): Wallet {
  assert(
    wallet.holds.every(({ id }) => id !== hold.id),
    'A hold was placed twice',
  );
  return { ...wallet, free: minus(wallet.free, creditOf(hold)), holds: [...wallet.holds, hold] };
}

export function withoutHold(wallet: Wallet, { id }: Hold): Wallet {
  const hold = wallet.holds.find((open) => open.id === id);
  assert(hold, 'A hold was ended that is not open');
  const holds = wallet.holds.filter((open) => open !== hold);
  return { ...wallet, free: plus(wallet.free, creditOf(hold)), holds };
}

export function withDebtChange(wallet: Wallet, change: DebtChange): Wallet {
  const debt = wallet.debts.find(({ id }) => id === change.id);
  const owed = BigInt(debt?.amount ?? 0) + BigInt(change.amount);
  assert(owed >= 0n, 'More of a debt was settled than was owed');
  const debts = debt
    ? wallet.debts.map((other) => (other === debt ? { ...debt, amount: minor(owed) } : other))
    : [...wallet.debts, change];
  return { ...wallet, debts: debts.filter(({ amount }) => amount !== '0') };
}

export function viewOf(userId: UserId, wallet: Wallet, now: number): WalletView {
  const available = spendable(wallet, now);
  return {
    userId,
    balance: minor(wallet.balance),
    available: minor(total(available)),
    held: minor(total(wallet.holds)),
    cashable: minor(total(cashable(wallet, now))),
    expiring: expiringParts(available) ?? [],
    debts: wallet.debts,
    sentInLastDay: minor(wallet.spending.since(now - DAY_MS).daily),
    lastActivityAt: wallet.lastActivityAt,
    staffLock: wallet.staffLock,
    selfLock: wallet.selfLock,
    suspended: wallet.suspended,
  };
}
