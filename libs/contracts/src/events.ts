import type { AccountsEvent } from './accounts';
import type { Actor, Timestamp, UserId } from './actor';
import type { Call, ServiceName } from './calls';
import type { GiftFulfilled } from './gifts';
import type { LedgerEvent } from './ledger-events';
import type { MailRequested } from './notifications';
import type { OrderEvent } from './order-events';
import type { WebhookRequested } from './webhooks';

/** An action by staff or through an API key, for the audit log. Secrets are left out of it. */
export interface Audited {
  readonly type: 'audited';
  readonly actor: Actor;
  /** Such as `customer.updated`. */
  readonly action: string;
  /** The customer concerned, if any. */
  readonly userId?: UserId;
  /** Such as `api_key:7`. */
  readonly subject?: string;
  readonly before?: object;
  readonly after?: object;
}

/** Any service may write these to its outbox; their consumers follow every outbox. */
export type CommonEvent = Audited | MailRequested | WebhookRequested;

/** What each service's feed carries. The ledger's feed is its stream; the others' is an outbox. */
export interface Feeds extends Record<ServiceName, { readonly type: string }> {
  ledger: LedgerEvent;
  accounts: CommonEvent | AccountsEvent;
  transfers: CommonEvent;
  payments: CommonEvent | OrderEvent;
  gifts: CommonEvent | GiftFulfilled;
  'money-requests': CommonEvent;
  kyc: CommonEvent;
  notifications: CommonEvent;
}

export type OutboxService = Exclude<ServiceName, 'ledger'>;
export type OutboxEvent = Feeds[OutboxService];

/** Positions count from 1 without gaps, so the service and the position identify an event. */
export interface Published<Event = Feeds[ServiceName]> {
  readonly position: number;
  readonly at: Timestamp;
  readonly correlationId?: string;
  readonly event: Event;
}

export type FeedCalls = {
  [Service in ServiceName as `${Service}.feed`]: Call<
    { readonly after: number; readonly limit: number },
    readonly Published<Feeds[Service]>[]
  >;
};
