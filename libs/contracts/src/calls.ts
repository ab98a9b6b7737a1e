import type { AccountsCalls } from './accounts';
import type {
  Call,
  CheckupCalls,
  DeadLetterCalls,
  NoArguments,
  PrivacyCalls,
  QueueCalls,
  ServiceName,
} from './common';
import type { FeedCalls } from './events';
import type { GiftsCalls } from './gifts';
import type { KycCalls } from './kyc';
import type { LedgerCalls } from './ledger';
import type { MoneyRequestsCalls } from './money-requests';
import type { NotificationsCalls } from './notifications';
import type { PaymentsCalls } from './payments';
import type { TransfersCalls } from './transfers';

/** Every call, by a name that starts with the service that answers it. */
export interface Calls
  extends
    FeedCalls,
    PingCalls,
    CheckupCalls,
    DeadLetterCalls,
    QueueCalls,
    PrivacyCalls,
    LedgerCalls,
    AccountsCalls,
    TransfersCalls,
    GiftsCalls,
    PaymentsCalls,
    KycCalls,
    MoneyRequestsCalls,
    NotificationsCalls {}

type PingCalls = Record<`${ServiceName}.ping`, Call<NoArguments, null>>;

export type CallName = keyof Calls;
export type RequestOf<Name extends CallName> = Calls[Name]['request'];
export type ReplyOf<Name extends CallName> = Calls[Name]['reply'];

export const serviceOf = (name: CallName): ServiceName =>
  name.slice(0, name.indexOf('.')) as ServiceName;

/**
 * Whether a handler makes this call before any other change, so
 * that it has done nothing if the call was not delivered.
 */
export const isFirstEffect = (name: CallName): boolean => name === 'ledger.post';
