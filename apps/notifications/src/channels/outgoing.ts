import type { NotificationProvider, Timestamp, UserId } from '@wallet/contracts';
import type { Attachment, Attempt, QueuedWork } from './channel';

/** A mail or an SMS, ready to be rendered and sent. */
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
  /** A test message has none. */
  readonly work?: QueuedWork;
}

/** The outcome of one attempt, which may have ended before any provider was asked. */
export type Outcome = { readonly provider?: NotificationProvider } & (
  Attempt | { readonly result: 'skipped'; readonly error: string } | { readonly result: 'expired' }
);
