import assert from 'node:assert';
import type { LedgerEvent, Merged, Posted, StoreAccount, UserId } from '@wallet/contracts';
import { total } from '@wallet/money';
import { afterEntry, afterMerge, afterReversal, concernsBought } from './bought';
import {
  changed,
  EMPTY_WALLET,
  type Wallet,
  withDebtChange,
  withEntry,
  withHold,
  withoutHold,
  withRounding,
  withSpent,
} from './wallet';

/** Ids that a restore skipped. */
export interface IdGap {
  readonly after: number;
  readonly upTo: number;
}

export interface Totals {
  readonly lastEventAt: number;
  /** Some events are dated earlier than those before them. */
  readonly wasSetBack?: true;
  readonly lastEntryId: number;
  readonly lastTransferNumber: number;
  /** One for each restore. */
  readonly idGaps?: readonly { readonly entries: IdGap; readonly transfers: IdGap }[];
  /** Fixed by the first posting. */
  readonly currency: string | null;
  readonly storeAccounts: Readonly<Partial<Record<StoreAccount, bigint>>>;
}

/** A state, given as the parts in which it differs from the one before. */
export interface Changes {
  readonly totals: Totals;
  readonly wallets: ReadonlyMap<UserId, Wallet>;
}

const NO_TOTALS: Totals = {
  lastEventAt: 0,
  lastEntryId: 0,
  lastTransferNumber: 0,
  currency: null,
  storeAccounts: {},
};

/** The state of the whole aggregate. */
export class Book implements Changes {
  totals: Totals;
  readonly wallets = new Map<UserId, Wallet>();

  /** A book over a base is a draft: it reads through to the base and never writes to it. */
  constructor(private readonly base?: Book) {
    this.totals = base?.totals ?? NO_TOTALS;
  }

  wallet(userId: UserId): Wallet {
    return this.wallets.get(userId) ?? this.base?.wallet(userId) ?? EMPTY_WALLET;
  }

  /** The book's time does not follow the clock backwards, unless an operator sets it back. */
  timeAt(clockTime: number): number {
    return Math.max(clockTime, this.totals.lastEventAt);
  }

  userIds(): Set<UserId> {
    return new Set([...(this.base?.userIds() ?? []), ...this.wallets.keys()]);
  }

  change(userId: UserId, next: (wallet: Wallet) => Wallet): void {
    this.wallets.set(userId, next(this.wallet(userId)));
  }

  apply({ totals, wallets }: Changes): void {
    this.totals = totals;
    for (const [userId, wallet] of wallets) this.wallets.set(userId, wallet);
  }
}

/** The state after an event. It throws on an event that would make or lose money. */
export function evolve(book: Book, event: LedgerEvent): Changes {
  const next = new Book(book);
  const at = Date.parse(event.at);
  next.totals = { ...book.totals, lastEventAt: at };
  if (event.type === 'Posted' && event.timeSetBackFrom) setTimeBack(next, at);
  else assert(at >= book.totals.lastEventAt, 'The event is older than the one before it');

  switch (event.type) {
    case 'Posted':
      post(next, event);
      if (event.skippedTo) skipIds(next, event.skippedTo);
      return next;
    case 'Restricted': {
      const { userId, staffLock, selfLock, suspended, closed } = event;
      next.change(userId, (wallet) => ({
        ...wallet,
        staffLock,
        selfLock,
        suspended,
        ...(closed && { closed }),
      }));
      return next;
    }
    case 'Refused':
      return next;
  }
}

/** Debits that are dated later count towards the limits as if they were made now. */
function setTimeBack(book: Book, now: number): void {
  book.totals = { ...book.totals, wasSetBack: true };
  for (const userId of book.userIds()) {
    if (book.wallet(userId).spending.since(now).count === 0) continue;
    book.change(userId, (wallet) =>
      changed(wallet, {
        spending: wallet.spending.noLaterThan(now),
        unconfirmed: wallet.unconfirmed?.noLaterThan(now),
      }),
    );
  }
}

function post(book: Book, event: Posted): void {
  const { holdEnded, entries, storeLegs, holdPlaced, debts = [], spent, currency } = event;
  const { totals } = book;
  assert(total(entries) + total(storeLegs) === 0n, 'The legs do not sum to zero');
  assert(currency === (totals.currency ?? currency), `The book is not kept in ${currency}`);

  for (const { userId, hours } of event.rounded ?? [])
    book.change(userId, (wallet) => withRounding(wallet, { now: Date.parse(event.at), hours }));
  if (holdEnded) book.change(holdEnded.userId, (wallet) => withoutHold(wallet, holdEnded));
  entries.forEach((entry, index) => {
    assert(entry.id === totals.lastEntryId + index + 1, `Entry ${entry.id} is out of sequence`);
    book.change(entry.userId, (wallet) => withEntry(wallet, entry, event.at));
  });
  if (holdPlaced) book.change(holdPlaced.userId, (wallet) => withHold(wallet, holdPlaced));
  for (const debt of debts) book.change(debt.userId, (wallet) => withDebtChange(wallet, debt));
  trackBoughtCredit(book, event);
  if (event.merged) closeMerged(book, event.merged);
  if (spent) book.change(spent.userId, (wallet) => withSpent(wallet, spent, totals.lastEventAt));

  const storeAccounts = { ...totals.storeAccounts };
  for (const { account, amount } of storeLegs)
    storeAccounts[account] = (storeAccounts[account] ?? 0n) + BigInt(amount);
  book.totals = {
    ...totals,
    lastEntryId: totals.lastEntryId + entries.length,
    lastTransferNumber: event.transferNumber ?? totals.lastTransferNumber,
    currency,
    storeAccounts,
  };
}

function skipIds(book: Book, { entryId, transferNumber }: NonNullable<Posted['skippedTo']>): void {
  const { lastEntryId, lastTransferNumber, idGaps = [] } = book.totals;
  assert(entryId >= lastEntryId && transferNumber >= lastTransferNumber, 'Ids cannot go back');
  const entries = { after: lastEntryId, upTo: entryId };
  const transfers = { after: lastTransferNumber, upTo: transferNumber };
  book.totals = {
    ...book.totals,
    lastEntryId: entryId,
    lastTransferNumber: transferNumber,
    idGaps: [...idGaps, { entries, transfers }],
  };
}

function closeMerged(book: Book, { userId, intoId, staffLock, selfLock }: Merged): void {
  const emptied = book.wallet(userId);
  assert(emptied.balance === 0n && emptied.debts.length === 0, 'A merge left something behind');
  assert(userId !== intoId && !book.wallet(intoId).closed, 'A merge went into a closed wallet');
  const bought = emptied.bought && afterMerge(book.wallet(intoId).bought ?? [], emptied.bought);
  book.change(intoId, (kept) => changed(kept, { bought, staffLock, selfLock }));
  book.change(userId, (wallet) =>
    changed(wallet, { mergedInto: intoId, closed: true, suspended: true, bought: [] }),
  );
}

function trackBoughtCredit(book: Book, { entries, reference, reversal }: Posted): void {
  for (const entry of entries.filter(concernsBought)) {
    const bought = afterEntry(book.wallet(entry.userId).bought ?? [], entry, reference);
    if (bought.length > 0) book.change(entry.userId, (wallet) => changed(wallet, { bought }));
  }
  if (!reversal) return;
  const bought = afterReversal(book.wallet(reversal.userId).bought ?? [], reversal);
  book.change(reversal.userId, (wallet) => changed(wallet, { bought }));
}
