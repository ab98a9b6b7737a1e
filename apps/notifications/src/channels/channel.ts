import type { MailProvider } from '@wallet/contracts';
import { SECOND } from '@wallet/platform';
import type { SendMailOptions } from 'nodemailer';
import type { Content } from '../mail/render';

/** How long a provider may stay silent. */
export const SILENCE_MS = 10 * SECOND;

export const TEMPLATE_HEADER = 'X-Wallet-Template';

/** In UTF-8, so that the encoded mail stays under the common limit of 10 MB. A longer one fails. */
export const LONGEST_ATTACHMENT_BYTES = 5_000_000;

export interface Attachment {
  /** Such as `transactions.csv`. Any other ending is sent as plain text. */
  readonly filename: string;
  readonly text: string;
}

export interface Address {
  readonly name: string;
  readonly address: string;
}

export interface Message extends Content {
  /** It is the same on every attempt, and ids sort in the order of queueing. */
  readonly id: string;
  readonly template: string;
  readonly date: Date;
  readonly from: Address;
  readonly replyTo?: Address;
  readonly to: string;
  readonly attachment?: Attachment;
}

export type Attempt =
  | { readonly result: 'sent'; readonly providerId?: string }
  | { readonly result: 'try_again' | 'over_quota' | 'rejected'; readonly error: string };

/** The work item behind a mail, for a provider that needs longer than its lease. */
export interface QueuedWork {
  /** Aborts at shutdown. */
  readonly signal: AbortSignal;
  readonly extendLease: (ms: number) => Promise<void>;
}

/** A mail provider. Its failures are returned as values, and hold no credentials. */
export interface Channel {
  readonly name: MailProvider;
  send(message: Message, work?: QueuedWork): Promise<Attempt>;
}

/** Whether an HTTP status says that the same request may succeed later. */
export const isRetryable = (status: number): boolean =>
  status === 408 || status === 429 || status >= 500;

/** How SendGrid, Google and Amazon say that the sender's quota is spent. A full mailbox is not that. */
export const isOverQuota = (error: string): boolean =>
  /credits exceeded|messaging limits|sending (quota|limit)|daily .*(quota|limit) exceeded/i.test(
    error,
  );

/** The file name keeps only characters that are safe in a header and in a path. */
export const fileOf = ({
  filename,
  text,
}: Attachment): { filename: string; type: string; content: string } => ({
  filename: filename.replace(/[^\w.-]+/g, '_').slice(-100),
  type: filename.endsWith('.csv') ? 'text/csv' : 'text/plain',
  content: Buffer.from(text).toString('base64'),
});

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message || error.name : String(error);

/** The message for nodemailer. A repeat has the same Message-ID, so that inboxes can drop it. */
export function mimeOptions({ id, template, to, attachment, ...rest }: Message): SendMailOptions {
  const file = attachment && fileOf(attachment);
  return {
    ...rest,
    to: { name: '', address: to },
    attachments: file && [
      { ...file, encoding: 'base64', contentType: `${file.type}; charset=utf-8` },
    ],
    messageId: `<${id}@${rest.from.address.split('@').pop()}>`,
    headers: { [TEMPLATE_HEADER]: template, 'Auto-Submitted': 'auto-generated' },
  };
}
