import type { AccountsCalls } from './accounts';
import type { FeedCalls } from './events';
import type { ExpiryCalls } from './expiry';
import type { GiftsCalls } from './gifts';
import type { ImportCalls } from './imports';
import type { KycCalls } from './kyc';
import type { LedgerCalls } from './ledger';
import type { MoneyRequestsCalls } from './money-requests';
import type { NotificationsCalls } from './notifications';
import type { PaymentsCalls } from './payments';
import type { PrivacyCalls } from './privacy';
import type { ExportsCalls, LedgerReportCalls } from './reports';
import type { SetAsideCalls } from './set-aside';
import type { TransfersCalls } from './transfers';
import type { WebhooksCalls } from './webhooks';

/** The services that answer calls. The gateway only makes them. */
export const SERVICE_NAMES = [
  'ledger',
  'accounts',
  'transfers',
  'payments',
  'gifts',
  'money-requests',
  'kyc',
  'notifications',
] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

/** One request and its reply. Both must survive JSON; "nothing" is `null`. */
export interface Call<Request, Reply> {
  readonly request: Request;
  readonly reply: Reply;
}

export type NoArguments = Record<string, never>;

/** Every call, by a name that starts with the service that answers it. */
export interface Calls
  extends
    FeedCalls,
    PingCalls,
    SetAsideCalls,
    PrivacyCalls,
    WebhooksCalls,
    LedgerCalls,
    ExpiryCalls,
    LedgerReportCalls,
    ExportsCalls,
    AccountsCalls,
    TransfersCalls,
    GiftsCalls,
    PaymentsCalls,
    ImportCalls,
    KycCalls,
    MoneyRequestsCalls,
    NotificationsCalls {}

type PingCalls = Record<`${ServiceName}.ping`, Call<NoArguments, null>>;

export type CallName = keyof Calls;
export type RequestOf<Name extends CallName> = Calls[Name]['request'];
export type ReplyOf<Name extends CallName> = Calls[Name]['reply'];

export const serviceOf = (name: CallName): ServiceName =>
  name.slice(0, name.indexOf('.')) as ServiceName;
