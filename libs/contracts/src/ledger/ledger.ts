import type { Minor } from '@wallet/money';
import type { RequestContext, Actor, Idempotency, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Instruction, LedgerCommand, VelocityCap } from './ledger-commands';
import type {
  DebtChange,
  Entry,
  EntryType,
  ExpiringCredit,
  Posted,
  Restricted,
  Restrictions,
  SealedNote,
} from './ledger-events';
import type { LedgerImportCalls } from './imports';
import type { LedgerReportCalls } from './reports';
import type { Page, Period, Slice } from '../common/lists';
import type { Result } from '../common/results';

/** The event that a command became. A higher position is a later event. */
export type Receipt = (Posted | Restricted) & { readonly position: number };

/** Any service's refusal can be the outcome of a key, so the code is not narrowed. */
export type Outcome = Result<Receipt>;

export interface WalletView extends Restrictions {
  readonly userId: UserId;
  readonly balance: Minor;
  /** What can be spent now: the balance less holds and expired credit. */
  readonly available: Minor;
  readonly held: Minor;
  /** The available credit that was not granted with a date. */
  readonly cashable: Minor;
  /** The available credit that will expire, soonest first. */
  readonly expiring: readonly ExpiringCredit[];
  /** Oldest first. `amount` is what is still owed. */
  readonly debts: readonly Omit<DebtChange, 'userId'>[];
  /** What counts towards the daily limit now. */
  readonly sentInLastDay: Minor;
  readonly lastActivityAt: Timestamp | null;
}

/** A cap, with what a wallet has spent in its window. */
export interface UsedCap extends VelocityCap {
  readonly count: number;
  readonly amount: Minor;
}

/** What one wallet will lose in a period, unless it is spent. */
export interface ExpiryNotice {
  readonly userId: UserId;
  readonly amount: Minor;
  /** When the first of it expires. */
  readonly expiresAt: Timestamp;
}

export interface EntryView extends Omit<Entry, 'pairId' | 'expiring' | 'mac'> {
  readonly pairId: number | null;
  readonly counterpartyId: UserId | null;
  readonly transferNumber: number | null;
  readonly orderId: number | null;
  readonly reference: string | null;
  /** Null when there was none, or its key has been destroyed. */
  readonly note: string | null;
  readonly createdAt: Timestamp;
}

export interface TransferView {
  readonly number: number;
  readonly type: EntryType;
  readonly senderId: UserId;
  readonly recipientId: UserId;
  readonly amount: Minor;
  readonly fee: Minor;
  readonly senderBalanceAfter: Minor;
  readonly senderEntryId: number;
  readonly recipientEntryId: number;
  readonly createdAt: Timestamp;
}

export type NotedTransfer = TransferView & Pick<EntryView, 'note' | 'reference'>;

export interface EntryFilter extends Period {
  readonly userId?: UserId;
  readonly types?: readonly EntryType[];
  readonly reference?: string;
  readonly orderId?: number;
}

export interface Adjustment extends RequestContext {
  readonly direction: 'credit' | 'debit';
  readonly userId: UserId;
  readonly amount: Minor;
  readonly currency?: string;
  readonly note?: string;
  readonly reference?: string;
  readonly orderId?: number;
  readonly expiresAt?: Timestamp;
}

export interface Verification {
  readonly ok: boolean;
  readonly events: number;
  /** `<position>:<mac>` of the last event checked; null for an empty stream. */
  readonly head: string | null;
  readonly problems: readonly Problem[];
}

export interface Problem {
  readonly kind:
    'event_chain' | 'entry_chain' | 'bookkeeping' | 'read_model' | 'snapshot' | 'cut_tail';
  readonly message: string;
  readonly position?: number;
  readonly entryId?: number;
  readonly userId?: UserId;
}

/** The clock guard's state, in the process of the active ledger. */
export interface ClockState {
  readonly storeTime: Timestamp;
  /** It differs from the store's time only after a leap that nobody has confirmed. */
  readonly machineTime: Timestamp;
  /** What a new event is dated. It is later than the store's time while an earlier event is. */
  readonly ledgerTime: Timestamp;
  /** What is wrong and what to do about it. */
  readonly problem: string | null;
}

/** Every read shows all that was committed before it arrived. */
export interface LedgerCalls extends LedgerImportCalls, LedgerReportCalls {
  'ledger.post': Call<LedgerCommand, Outcome>;
  /** The outcome of a caller's key, or null while it has none. */
  'ledger.recall': Call<Idempotency & { readonly actor: Actor }, Outcome | null>;
  /** Refuses an import under an Idempotency-Key that another API key has used for one. */
  'ledger.reserve_import_key': Call<RequestContext, Result<null>>;
  /** Whether an instruction would pass now. Records and promises nothing. */
  'ledger.check': Call<Instruction, Result<null>>;
  'ledger.adjust': Call<
    Adjustment,
    Result<{ readonly entryId: number; readonly balanceAfter: Minor }>
  >;
  /** Any id has a wallet, which is empty until its first entry. */
  'ledger.wallet': Call<{ readonly userId: UserId }, WalletView>;
  'ledger.caps_used': Call<
    { readonly userId: UserId; readonly caps: readonly VelocityCap[] },
    readonly UsedCap[]
  >;
  /**
   * Available credit that expires later than `after` and no later than `until`, in order of user
   * id. Suspended accounts, which could not spend it, are left out.
   */
  'ledger.expiring': Call<
    {
      readonly after: Timestamp;
      readonly until: Timestamp;
      readonly afterUserId: UserId;
      readonly limit: number;
    },
    readonly ExpiryNotice[]
  >;
  'ledger.balance_at': Call<{ readonly userId: UserId; readonly before: Timestamp }, Minor>;
  /** Newest customer first unless sorted. Slices by key are always in that order. */
  'ledger.wallets': Call<
    {
      readonly minBalance?: Minor;
      readonly maxBalance?: Minor;
      readonly sort?: 'balance_desc' | 'recent_activity_desc';
      readonly slice: Slice;
    },
    Page<WalletView>
  >;
  'ledger.entries': Call<EntryFilter & { readonly slice: Slice }, Page<EntryView>>;
  'ledger.entry': Call<{ readonly id: number }, EntryView | null>;
  /** The opening and closing balance, and the entries between them. */
  'ledger.statement': Call<
    Period & { readonly userId: UserId; readonly slice: Slice },
    { readonly opening: Minor; readonly closing: Minor; readonly entries: Page<EntryView> }
  >;
  'ledger.transfers': Call<
    Period & { readonly userId?: UserId; readonly slice: Slice },
    Page<NotedTransfer>
  >;
  /** Null for anyone but the two parties and staff. */
  'ledger.transfer': Call<
    { readonly number: number; readonly viewer: Actor },
    NotedTransfer | null
  >;
  /** Those whom a customer has paid or been paid by, most recent first, 500 at most. */
  'ledger.contacts': Call<{ readonly userId: UserId }, readonly UserId[]>;
  'ledger.open_notes': Call<readonly SealedNote[], readonly (string | null)[]>;
  /** `knownHead` is the head of an earlier run, which the stream must still hold. */
  'ledger.verify': Call<{ readonly knownHead?: string }, Verification>;
  'ledger.head': Call<NoArguments, number>;
  /** As in a verification, but without a replay. */
  'ledger.signed_head': Call<NoArguments, Pick<Verification, 'events' | 'head'>>;
  'ledger.clock': Call<NoArguments, ClockState>;
  /** Makes the machine's time the store's and the ledger's. */
  'ledger.confirm_clock': Call<{ readonly actor: Actor }, ClockState>;
  /** The event that a running verification or rebuild has reached. */
  'ledger.progress': Call<
    NoArguments,
    { readonly events: number; readonly verify: number | null; readonly rebuild: number | null }
  >;
  'ledger.rebuild': Call<NoArguments, { readonly events: number }>;
}

export const entriesIn = (receipt: Receipt): readonly Entry[] =>
  receipt.type === 'Posted' ? receipt.entries : [];

/** What a reversal did not take because it had expired unspent, if anything. */
export function expiredIn(receipt: Receipt): Minor | null {
  const expired = receipt.type === 'Posted' ? receipt.reversal?.expired : undefined;
  return expired === undefined || expired === '0' ? null : expired;
}

/** The transfer that an event records, if it records one. */
export function transferIn(event: Receipt | Posted): TransferView | undefined {
  if (event.type !== 'Posted' || event.transferNumber === undefined) return undefined;
  const [sent, received] = event.entries.filter((entry) => entry.pairId !== undefined);
  if (!sent || !received) return undefined;
  const fee = event.entries.find((entry) => entry.type === 'transfer_fee');
  return {
    number: event.transferNumber,
    type: sent.type,
    senderId: sent.userId,
    recipientId: received.userId,
    amount: received.amount,
    fee: `${-BigInt(fee?.amount ?? 0)}`,
    senderBalanceAfter: (fee ?? sent).balanceAfter,
    senderEntryId: sent.id,
    recipientEntryId: received.id,
    createdAt: event.at,
  };
}

/** A transfer's string id is its number in another spelling. */
export const transferId = (number: number): string => `txn_${number.toString(16).padStart(8, '0')}`;

export function transferNumberOf(id: string): number | undefined {
  const [, hex] = /^txn_([0-9a-f]{8,13})$/.exec(id) ?? [];
  return hex === undefined ? undefined : parseInt(hex, 16);
}
