import type { MailChannel } from '@wallet/contracts';
import { SECOND } from '@wallet/platform';
import type { SendMailOptions } from 'nodemailer';
import type { Content } from '../mail/render';

/** How long a provider may stay silent. */
export const SILENCE_MS = 10 * SECOND;

export const TEMPLATE_HEADER = 'X-Wallet-Template';

export interface Address {
  readonly name: string;
  readonly address: string;
}

export interface Message extends Content {
  /** The same on every attempt, and in the order of queueing when sorted. */
  readonly id: string;
  readonly template: string;
  readonly date: Date;
  readonly from: Address;
  readonly replyTo?: Address;
  readonly to: string;
}

export type Attempt =
  | { readonly result: 'sent'; readonly providerId?: string }
  | { readonly result: 'try_again' | 'rejected'; readonly error: string };

/** A way for mail to leave. A provider's failure is a value, without credentials in it. */
export interface Channel {
  readonly name: MailChannel;
  send(message: Message): Promise<Attempt>;
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message || error.name : String(error);

/** The message for nodemailer. A repeat has the same Message-ID, so that inboxes can drop it. */
export function mimeOptions({ id, template, to, ...rest }: Message): SendMailOptions {
  return {
    ...rest,
    to: { name: '', address: to },
    messageId: `<${id}@${rest.from.address.split('@').pop()}>`,
    headers: { [TEMPLATE_HEADER]: template, 'Auto-Submitted': 'auto-generated' },
  };
}
