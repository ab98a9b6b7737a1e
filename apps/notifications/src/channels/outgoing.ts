import type { Attachment, NotificationProvider, Timestamp, UserId } from '@wallet/contracts';
import type { Attempt } from './channel';

/** A mail or an SMS, ready to be worded and sent. */
export interface Outgoing {
  readonly id: string;
  readonly template: string;
  readonly userId?: UserId | null;
  /** An address, or a phone number. */
  readonly to: string;
  readonly facts: object;
  readonly attachment?: Attachment;
  readonly queuedAt: Date;
  readonly expiresAt: Timestamp | null;
}

/** What came of one try, which may have ended before any provider was asked. */
export type Outcome = { readonly provider?: NotificationProvider } & (
  Attempt | { readonly result: 'skipped'; readonly error: string } | { readonly result: 'expired' }
);

/** A provider may quote the message that it refuses. */
export function withoutSecrets(error: string, facts: object): string {
  const { code, link } = facts as { code?: string; link?: string };
  return [link, link?.match(/token=([^&#]+)/)?.[1], code].reduce<string>(
    (text, secret) => (secret ? text.replaceAll(secret, '(hidden)') : text),
    error,
  );
}
