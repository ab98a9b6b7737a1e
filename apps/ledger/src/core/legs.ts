import type {
  DebtChange,
  Entry,
  EntryType,
  Hold,
  Posting,
  Rounding,
  StoreAccount,
  StoreLeg,
  UserId,
} from '@wallet/contracts';
import { minor, total } from '@wallet/money';
import { Book } from './book';
import { type Credit, creditOf, expiringParts } from './credit';
import { type Step, stepFor } from './rounding';
import {
  type Debt,
  isLoan,
  reclaimable,
  spendable,
  type Wallet,
  withDebtChange,
  withEntry,
  withoutHold,
  withRounding,
} from './wallet';

const receivableFor = (debt: Debt): StoreAccount =>
  isLoan(debt) ? 'bnpl_receivable' : 'shortfall_receivable';

/** A posting being put together. `wallet` shows the effect of the legs so far. */
export class Legs {
  private readonly scratch: Book;
  private readonly entries: Entry[] = [];
  private readonly storeLegs: StoreLeg[] = [];
  private readonly debts: DebtChange[] = [];
  private rounded: Rounding[] | undefined;
  private holdEnded: Hold | undefined;

  constructor(
    book: Book,
    readonly now: number,
  ) {
    this.scratch = new Book(book);
  }

  get nextEntryId(): number {
    return this.scratch.totals.lastEntryId + this.entries.length + 1;
  }

  get nextTransferNumber(): number {
    return this.scratch.totals.lastTransferNumber + 1;
  }

  wallet(userId: UserId): Wallet {
    return this.scratch.wallet(userId);
  }

  spendable(userId: UserId): Credit {
    return spendable(this.wallet(userId), this.now);
  }

  /** Rounds a wallet's dates, by a step that leaves room for `arriving`. Call it before any leg. */
  roundDates(userId: UserId, arriving: Credit = []): Step {
    const { free, holds } = this.wallet(userId);
    const step = stepFor([...free, ...holds.flatMap(creditOf), ...arriving], this.now);
    (this.rounded ??= []).push({ userId, hours: step.hours });
    this.scratch.change(userId, (wallet) => withRounding(wallet, step));
    return step;
  }

  get hasRounded(): boolean {
    return this.rounded !== undefined;
  }

  /** One leg in a wallet. Nothing is entered for an amount of zero. */
  enter(
    userId: UserId,
    type: EntryType,
    direction: 'in' | 'out',
    credit: Credit,
    pairId?: number,
  ): void {
    if (credit.length === 0) return;
    const amount = direction === 'in' ? total(credit) : -total(credit);
    const entry: Entry = {
      id: this.nextEntryId,
      userId,
      type,
      amount: minor(amount),
      balanceAfter: minor(this.wallet(userId).balance + amount),
      pairId,
      expiring: expiringParts(credit),
      // Declared here, because V8 copies an object much faster if the copy gains no field.
      mac: undefined,
    };
    this.entries.push(entry);
    this.scratch.change(userId, (wallet) => withEntry(wallet, entry, ''));
  }

  /** One leg in a store account. */
  book(account: StoreAccount, type: EntryType, amount: bigint): void {
    if (amount !== 0n) this.storeLegs.push({ account, type, amount: minor(amount) });
  }

  /** Both legs of a move from the store to a wallet. */
  give(userId: UserId, type: EntryType, credit: Credit, from: StoreAccount): void {
    this.enter(userId, type, 'in', credit);
    this.book(from, type, -total(credit));
  }

  /** Both legs of a move from a wallet to the store. */
  take(userId: UserId, type: EntryType, credit: Credit, to: StoreAccount): void {
    this.enter(userId, type, 'out', credit);
    this.book(to, type, total(credit));
  }

  endHold(hold: Hold): void {
    this.holdEnded = hold;
    this.scratch.change(hold.userId, (wallet) => withoutHold(wallet, hold));
  }

  /** Changes a debt, along with the store's account of what it is owed. */
  changeDebt(debt: Debt, amount: bigint): void {
    if (amount === 0n) return;
    const change = { ...debt, amount: minor(amount) };
    this.debts.push(change);
    this.scratch.change(debt.userId, (wallet) => withDebtChange(wallet, change));
    const loanType = amount > 0n ? 'bnpl' : 'bnpl_repay';
    this.book(receivableFor(debt), debt.kind === 'bnpl' ? loanType : debt.kind, -amount);
  }

  payDebt(debt: Debt, credit: Credit): void {
    this.enter(debt.userId, debt.kind === 'bnpl' ? 'bnpl_repay' : debt.kind, 'out', credit);
    this.changeDebt(debt, -total(credit));
  }

  /** Whenever money reaches a wallet, what a reversal left owing is paid first. */
  collectShortfalls(userId: UserId): void {
    for (const debt of this.wallet(userId).debts) {
      if (!isLoan(debt)) this.payDebt(debt, reclaimable(this.wallet(userId), debt, this.now));
    }
  }

  posting(
    more?: Pick<Posting, 'holdPlaced' | 'merged' | 'reversal' | 'spent' | 'transferNumber'>,
  ): Posting {
    const { rounded, holdEnded, entries, storeLegs, debts } = this;
    return {
      rounded,
      holdEnded,
      entries,
      storeLegs,
      debts: debts.length > 0 ? debts : undefined,
      ...more,
    };
  }
}
