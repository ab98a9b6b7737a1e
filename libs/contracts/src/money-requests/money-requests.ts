import type { Currency, Minor } from '@wallet/money';
import type { RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Page, Search } from '../common/lists';
import type { Refusal, Result, StoredRefusal } from '../common/results';

export const MONEY_REQUEST_STATUSES = [
  'pending',
  'accepted',
  'declined',
  'expired',
  'cancelled',
  'failed',
] as const;
export type MoneyRequestStatus = (typeof MONEY_REQUEST_STATUSES)[number];

/** The requester asks, and the recipient of the request pays. */
export interface MoneyRequest {
  readonly id: number;
  readonly status: MoneyRequestStatus;
  readonly requesterId: UserId;
  /** Null while no verified account has the address. */
  readonly recipientId: UserId | null;
  readonly recipientEmail: string;
  readonly amount: Minor;
  readonly message: string | null;
  /** `txn_…`, once it is accepted. */
  readonly transferId: string | null;
  /** Why the latest try at accepting it was refused. */
  readonly lastFailure:
    (Pick<StoredRefusal, 'code' | 'message'> & { readonly at: Timestamp }) | null;
  readonly expiresAt: Timestamp | null;
  readonly createdAt: Timestamp;
  readonly closedAt: Timestamp | null;
}

/** A request as the `walletpro` routes answer it, and as webhooks and plugins get it. */
export interface WireMoneyRequest extends Pick<MoneyRequest, 'id' | 'status' | 'message'> {
  readonly requester_id: UserId;
  readonly recipient_email: string;
  readonly recipient_id: UserId | null;
  readonly amount: string;
  readonly currency: string;
  readonly transfer_id: string | null;
  readonly last_failure: MoneyRequest['lastFailure'];
  readonly expires_at: Timestamp | null;
  readonly created_at: Timestamp;
  readonly closed_at: Timestamp | null;
}

export const moneyRequestOnWire = (
  request: MoneyRequest,
  currency: Currency,
): WireMoneyRequest => ({
  id: request.id,
  status: request.status,
  requester_id: request.requesterId,
  recipient_email: request.recipientEmail,
  recipient_id: request.recipientId,
  amount: currency.format(request.amount),
  currency: currency.code,
  message: request.message,
  transfer_id: request.transferId,
  last_failure: request.lastFailure,
  expires_at: request.expiresAt,
  created_at: request.createdAt,
  closed_at: request.closedAt,
});

interface Listing extends RequestContext, Search<MoneyRequest, 'status'> {
  /** Seen from `userId`, or else from the caller. */
  readonly direction?: 'sent' | 'received';
  /** Either party. Customers only ever get their own requests. */
  readonly userId?: UserId;
  /** For staff: a part of a party's name or address, or of the message. */
  readonly search?: string;
}

type OfRequest = RequestContext & { readonly id: number };

interface NewRequest extends RequestContext, Pick<MoneyRequest, 'recipientEmail' | 'amount'> {
  readonly message?: string;
}

interface Acceptance extends OfRequest {
  readonly password?: string;
  readonly code?: string;
  /** If given, the call is refused unless this is the customer who would pay. */
  readonly recipientId?: UserId;
}

export interface MoneyRequestsCalls {
  /** Why nobody can use money requests now, or null. */
  'money-requests.refusal': Call<NoArguments, Refusal | null>;
  'money-requests.create': Call<NewRequest, Result<MoneyRequest>>;
  'money-requests.get': Call<OfRequest, Result<MoneyRequest>>;
  'money-requests.list': Call<Listing, Result<Page<MoneyRequest>>>;
  /** The same list, which staff can still read when the feature is off. */
  'money-requests.log': Call<Listing, Page<MoneyRequest>>;
  'money-requests.accept': Call<Acceptance, Result<MoneyRequest>>;
  'money-requests.decline': Call<OfRequest, Result<MoneyRequest>>;
  'money-requests.cancel': Call<OfRequest, Result<MoneyRequest>>;
  /** The ids of the requests that it marked, or would mark. */
  'money-requests.expire_overdue': Call<
    RequestContext & { readonly dryRun: boolean },
    readonly number[]
  >;
}
