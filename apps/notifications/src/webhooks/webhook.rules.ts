import {
  invalidParams,
  type Refused,
  type Timestamp,
  type UserId,
  WEBHOOK_EVENTS,
  type WebhookEvent,
  type WebhookTerms,
} from '@wallet/contracts';
import type { AddressGuard } from './address-guard';
import { isMalformed, keyOf } from './signatures';
import type { WebhookEntity } from './webhook.entity';

const SHORTEST_KEY = 8;

/** What every endpoint is sent that subscribes to the event, and existed at that time. */
export interface WebhookMessage {
  readonly event: WebhookEvent;
  readonly at: Timestamp;
  readonly body: object;
  readonly userIds: readonly UserId[];
}

const matches = (pattern: string, event: string): boolean =>
  pattern === '*' || pattern === event || pattern === event.replace(/\..*/, '.*');

export const subscribes = (patterns: readonly string[], event: string): boolean =>
  patterns.some((pattern) => matches(pattern, event));

function urlProblem(text: string, guard: AddressGuard): string | undefined {
  const url = URL.canParse(text) && !/\s/.test(text) ? new URL(text) : undefined;
  if (!url || !['https:', 'http:'].includes(url.protocol))
    return 'url must start with https:// or http:// and be a valid address.';
  if (url.username || url.password) return 'url must not hold a user name or password.';
  if (guard.refusesOutright(url))
    return 'url is a private address. To allow it, add it to WALLET_WEBHOOK_ALLOW_HOSTS.';
  return guard.lacksTls(url)
    ? 'url must start with https://, unless its host is private and in WALLET_WEBHOOK_ALLOW_HOSTS.'
    : undefined;
}

function eventsProblem(patterns: readonly string[]): string | undefined {
  if (patterns.length === 0) return 'events must name at least one event.';
  const known = Object.keys(WEBHOOK_EVENTS);
  const unknown = patterns.find((pattern) => !known.some((event) => matches(pattern, event)));
  return unknown === undefined
    ? undefined
    : `events holds "${unknown}", which is not *, a group such as kyc.*, or one of ${known.join(', ')}.`;
}

function secretProblem(secret: string): string | undefined {
  // Receivers' libraries do not agree on the bytes of other characters.
  if (/[^ -~]/.test(secret)) return 'secret must be printable ASCII.';
  if (isMalformed(secret)) return 'secret must be padded base64 after whsec_.';
  return keyOf(secret).length < SHORTEST_KEY
    ? `secret must have at least ${SHORTEST_KEY} bytes.`
    : undefined;
}

/** Checks whichever terms are given. */
export function checkTerms(
  { url, events, secret }: Partial<WebhookTerms> & { readonly secret?: string },
  guard: AddressGuard,
): Refused | undefined {
  const problems = Object.entries({
    url: url === undefined ? undefined : urlProblem(url, guard),
    events: events && eventsProblem(events),
    secret: secret === undefined ? undefined : secretProblem(secret),
  }).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return problems.length > 0 ? invalidParams(Object.fromEntries(problems)) : undefined;
}

/** A new URL, or being enabled again, clears the endpoint's failures and its cool-down. */
export function changesFor(
  webhook: WebhookEntity,
  { url = webhook.url, events = webhook.events, description, enabled }: Partial<WebhookTerms>,
): Partial<WebhookEntity> {
  const startsAfresh = url !== webhook.url || (enabled && !webhook.enabled);
  return {
    url,
    events: [...new Set(events)],
    description: description ?? webhook.description,
    ...(enabled !== undefined && { enabled, disabledReason: null }),
    ...(startsAfresh && { failingSince: null, lastError: null, coolDownUntil: null }),
  };
}

/** For events and the audit log. The URL loses its query, where receivers often want a token. */
export const publicTerms = ({ url, events, description, enabled }: WebhookTerms): WebhookTerms => ({
  url: url.replace(/[?#].*/, ''),
  events,
  description,
  enabled,
});
