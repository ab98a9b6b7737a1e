import type { Currency } from '@wallet/money';
import type { AccountsEvent } from './accounts';
import type { Actor, Timestamp, UserId } from './common/actor';
import { type Call, SERVICE_NAMES, type ServiceName } from './common/call';
import type { GiftsEvent } from './gifts';
import type { KycEvent } from './kyc';
import type { LedgerEvent } from './ledger';
import type { MailRequested } from './mails';
import type { MoneyRequestsEvent } from './money-requests';
import type { NotificationsEvent, WebhookRequested } from './notifications';
import type { PaymentsEvent } from './payments';
import type { TransfersEvent } from './transfers';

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

/**
 * Any outbox may hold these. A service asks for a mail only to carry a secret, such as a code.
 * Release 0.1.0 stored all three, with any mail template, in place of a service's own events.
 */
export type CommonEvent = MailRequested | Audited | WebhookRequested;

/** What each service's feed carries. The ledger's feed is its stream; the others' is an outbox. */
export interface Feeds extends Record<ServiceName, { readonly type: string }> {
  ledger: LedgerEvent;
  accounts: CommonEvent | AccountsEvent;
  transfers: CommonEvent | TransfersEvent;
  payments: CommonEvent | PaymentsEvent;
  gifts: CommonEvent | GiftsEvent;
  'money-requests': CommonEvent | MoneyRequestsEvent;
  kyc: CommonEvent | KycEvent;
  notifications: CommonEvent | NotificationsEvent;
}

export type OutboxService = Exclude<ServiceName, 'ledger'>;
export const OUTBOX_SERVICES = SERVICE_NAMES.filter((name) => name !== 'ledger');

export type OutboxEvent = Feeds[OutboxService];

/** Positions have no gaps and are never reused, so the service and the position identify an event. */
export interface Published<Event = Feeds[ServiceName]> {
  readonly position: number;
  readonly at: Timestamp;
  readonly correlationId?: string;
  readonly event: Event;
  /** Its size as stored, by which pages and queues are bounded. */
  readonly bytes: number;
}

/** How many events of a feed follow a position, and the age of the first of them. */
export interface FeedBacklog {
  readonly depth: number;
  readonly ageSeconds: number;
}

export type FeedCalls = {
  [Service in ServiceName as `${Service}.feed`]: Call<
    { readonly after: number; readonly limit: number },
    readonly Published<Feeds[Service]>[]
  >;
} & Record<`${ServiceName}.feed_backlog`, Call<{ readonly after: number }, FeedBacklog>> &
  // The first position in the source's feed that this service may still read, if there is any.
  Record<
    `${ServiceName}.first_needed_event`,
    Call<{ readonly source: ServiceName }, number | null>
  >;

export interface RuleContext {
  readonly currency: Currency;
  /** When the event was published. */
  readonly at: Timestamp;
}

/** What a subscriber makes of each type of event that concerns it. */
export type EventRules<Output> = {
  readonly [Event in OutboxEvent as Event['type']]?: (event: Event, context: RuleContext) => Output;
};

/** Gives nothing for an event that has no rule. */
export function applyRule<Output>(
  rules: EventRules<Output>,
  { event, at }: Published<OutboxEvent>,
  currency: Currency,
): Output | undefined {
  // The compiler cannot tell that the rule for an event's type takes that event.
  return rules[event.type]?.(event as never, { currency, at });
}
