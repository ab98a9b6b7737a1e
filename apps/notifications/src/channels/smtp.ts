import { once } from 'node:events';
import { createConnection } from 'node:net';
import { hostOf, isLoopbackAddress, TlsRule } from '@wallet/platform';
import { createTransport, type SMTPTransportOptions } from 'nodemailer';
import {
  type Attempt,
  type Channel,
  type Message,
  messageOf,
  mimeOptions,
  SILENCE_MS,
} from './channel';

/** A password that holds a bare `%` was not percent-encoded. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** nodemailer would take any option from the URL's query, even a program to run. */
export function smtpOptions(url: URL): SMTPTransportOptions & { host: string; port: number } {
  const { protocol, port, username, password } = url;
  const secure = protocol === 'smtps:';
  return {
    host: hostOf(url),
    port: Number(port) || (secure ? 465 : 587),
    secure,
    auth: username ? { user: decode(username), pass: decode(password) } : undefined,
  };
}

/** `address` is the one connected to. A password needs TLS on a private network too, unless waived. */
export function needsStartTls(url: URL, address: string, rule: TlsRule): boolean {
  if (url.protocol === 'smtps:') return false;
  if (!rule.allowsCleartext(address)) return true;
  const isWaived = url.searchParams.get('tls') === 'optional';
  return url.username !== '' && !isLoopbackAddress(address) && !isWaived;
}

const AUTHENTICATION_REQUIRED = 530;

/**
 * In SMTP it is 5xx that means "never". But a refused login, sender or STARTTLS is a fault of the
 * set-up and not of this mail, which therefore waits for the repair.
 */
function classify(error: unknown): Attempt {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  const isAboutMail =
    (command === 'RCPT TO' || command === 'DATA') && responseCode !== AUTHENTICATION_REQUIRED;
  return {
    result: responseCode >= 500 && isAboutMail ? 'rejected' : 'try_again',
    error: messageOf(error),
  };
}

/** A connection for each mail: in a pool, a code would wait behind receipts. */
export class SmtpChannel implements Channel {
  readonly name = 'smtp';
  private readonly url: URL;

  constructor(
    url: string,
    private readonly silenceMs = SILENCE_MS,
    private readonly rule = new TlsRule(),
  ) {
    this.url = new URL(url);
  }

  /** It connects by itself, because the need for TLS depends on the address that it reaches. */
  async send(message: Message): Promise<Attempt> {
    const { url, silenceMs } = this;
    const options = smtpOptions(url);
    const connection = createConnection(options.port, options.host);
    try {
      await once(connection, 'connect', { signal: AbortSignal.timeout(silenceMs) }).catch(
        ({ code, name }: NodeJS.ErrnoException) => {
          throw new Error(`Could not connect (${name === 'AbortError' ? 'timed out' : code}).`);
        },
      );
      // nodemailer listens a moment later, and reports a connection that broke meanwhile.
      connection.on('error', () => undefined);
      const transport = createTransport({
        ...options,
        connection,
        requireTLS: needsStartTls(url, connection.remoteAddress ?? '', this.rule),
        connectionTimeout: silenceMs,
        greetingTimeout: silenceMs,
        socketTimeout: silenceMs,
      });
      const { messageId } = await transport.sendMail(mimeOptions(message));
      return { result: 'sent', providerId: messageId };
    } catch (error) {
      connection.destroy();
      return classify(error);
    }
  }
}
