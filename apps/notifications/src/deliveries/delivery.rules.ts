import {
  isErasedAddress,
  type NotificationProvider,
  type NotificationStatus,
  type User,
} from '@wallet/contracts';
import { HOUR, MINUTE, SECOND } from '@wallet/platform';
import { type Attachment, LONGEST_ATTACHMENT_BYTES } from '../channels/channel';
import type { Outcome } from '../channels/outgoing';
import { oneLine } from '../mail/render';
import type { Template } from '../mail/template';
import type { MailRequest } from '../mail/templates';

const FIRST_BACKOFF_MS = 2 * SECOND;
/** A quota may be monthly, so a mail waits for it with hourly attempts for over 32 days. */
const OVER_QUOTA = { backoffMs: HOUR, maxAttempts: 860 };
const LONGEST_ERROR = 500;

/** The partitions of the mail queue, which the table and the metrics call lanes. */
export const PARTITIONS = {
  urgent: { longestBackoffMs: MINUTE, maxAttempts: 80 },
  // These attempts last about three days.
  bulk: { longestBackoffMs: HOUR, maxAttempts: 80 },
  // An SMS that got no clear answer may still be delivered, and charged for.
  sms: { longestBackoffMs: MINUTE, maxAttempts: 5 },
} as const;

export type Partition = keyof typeof PARTITIONS;

export const partitionOf = ({ urgent }: Template): Partition => (urgent ? 'urgent' : 'bulk');

export interface NewMail extends Omit<MailRequest, 'type' | 'to'> {
  /** Null if the mail is for the store, and the store has no address. */
  readonly to: (Pick<User, 'email'> & Partial<Pick<User, 'id' | 'firstName' | 'staff'>>) | null;
  /** Sends it to this number instead. */
  readonly phone?: string;
  readonly attachment?: Attachment;
  readonly correlationId?: string;
}

export interface DeliveryResult {
  readonly status: NotificationStatus;
  readonly backoffMs?: number;
  readonly provider?: NotificationProvider;
  readonly providerId?: string;
  readonly error?: string;
}

/** The result of a mail that can never be sent. It is logged all the same, with the reason. */
export function checkMail({ to, attachment }: NewMail): DeliveryResult | undefined {
  if (!to) return { status: 'skipped', error: 'The store has no address. Set store.admin_email.' };
  if (isErasedAddress(to.email)) return { status: 'skipped', error: 'The customer was erased.' };
  if (attachment && Buffer.byteLength(attachment.text) > LONGEST_ATTACHMENT_BYTES)
    return { status: 'failed', error: `The attachment is over ${LONGEST_ATTACHMENT_BYTES} bytes.` };
  return undefined;
}

/** `attempts` includes the one that had this outcome. */
export function resultOf(outcome: Outcome, partition: Partition, attempts: number): DeliveryResult {
  const { result, ...details } = outcome;
  const { longestBackoffMs, maxAttempts } = PARTITIONS[partition];
  if (result === 'sent' || result === 'skipped' || result === 'expired')
    return { status: result, ...details };
  if (result === 'over_quota' && attempts >= maxAttempts && attempts < OVER_QUOTA.maxAttempts)
    return { status: 'pending', backoffMs: OVER_QUOTA.backoffMs, ...details };
  if (result === 'rejected' || attempts >= maxAttempts) return { status: 'failed', ...details };
  const backoffMs = Math.min(FIRST_BACKOFF_MS * 2 ** (attempts - 1), longestBackoffMs);
  return { status: 'pending', backoffMs, ...details };
}

/** An SMS holds only a code, and an erasure could not take a customer out of an attached export. */
export const isKeptOnFailure = (partition: Partition, attachment?: Attachment): boolean =>
  partition !== 'sms' && !attachment;

/** A provider's error, fit to be stored and logged. It may quote the message, with its code or link. */
export function safeError(error: string, facts: object): string {
  const { code, link } = facts as { code?: string; link?: string };
  const hidden = [link, link?.match(/token=([^&#]+)/)?.[1], code].reduce<string>(
    (text, secret) => (secret ? text.replaceAll(secret, '(hidden)') : text),
    error,
  );
  return oneLine(hidden)
    .slice(0, LONGEST_ERROR)
    .replace(/\p{Cs}/gu, '');
}
