import { createTransport, type SMTPTransportOptions, type Transporter } from 'nodemailer';
import {
  type Attempt,
  type Channel,
  type Message,
  messageOf,
  mimeOptions,
  SILENCE_MS,
} from './channel';

const LOOPBACK = ['localhost', '127.0.0.1', '::1'];

/** A password that holds a bare `%` was not percent-encoded. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** nodemailer would take any option from the URL's query, even a program to run. */
export function smtpOptions(smtpUrl: string): SMTPTransportOptions {
  const { protocol, hostname, port, username, password, searchParams } = new URL(smtpUrl);
  const host = hostname.replace(/^\[|\]$/g, '');
  const secure = protocol === 'smtps:';
  const mayBePlain = !username || LOOPBACK.includes(host) || searchParams.get('tls') === 'optional';
  return {
    host,
    port: Number(port) || (secure ? 465 : 587),
    secure,
    requireTLS: !secure && !mayBePlain,
    auth: username ? { user: decode(username), pass: decode(password) } : undefined,
  };
}

/** A connection for each mail: in a pool, a code would wait behind receipts. */
export class SmtpChannel implements Channel {
  readonly name = 'smtp';
  private readonly transport: Transporter;

  constructor(url: string, silenceMs = SILENCE_MS) {
    this.transport = createTransport({
      ...smtpOptions(url),
      dnsTimeout: silenceMs,
      connectionTimeout: silenceMs,
      greetingTimeout: silenceMs,
      socketTimeout: silenceMs,
    });
  }

  async send(message: Message): Promise<Attempt> {
    try {
      const { messageId } = await this.transport.sendMail(mimeOptions(message));
      return { result: 'sent', providerId: messageId };
    } catch (error) {
      // In SMTP it is 4xx that means "later" and 5xx that means "never".
      const { responseCode = 0 } = error as { responseCode?: number };
      return { result: responseCode >= 500 ? 'rejected' : 'try_again', error: messageOf(error) };
    }
  }
}
