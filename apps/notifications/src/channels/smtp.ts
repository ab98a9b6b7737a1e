import { once } from 'node:events';
import { createConnection, isIPv6 } from 'node:net';
import { hostname } from 'node:os';
import { domainToASCII } from 'node:url';
import { hostOf, isLoopbackAddress, TlsRule } from '@wallet/platform';
import {
  type Attempt,
  type Channel,
  isOverQuota,
  type Message,
  messageOf,
  type QueuedWork,
  SILENCE_MS,
} from './channel';
import { sendInSession, type SessionOptions } from './smtp-session';

/** A password that holds a bare `%` was not percent-encoded. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** nodemailer would take any option from the URL's query, even a program to run. */
export function smtpOptions(
  url: URL,
): Pick<SessionOptions, 'secure' | 'auth'> & { host: string; port: number } {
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
  const asked = url.searchParams.get('tls');
  if (asked === 'required' || !rule.allowsCleartext(address)) return true;
  return url.username !== '' && !isLoopbackAddress(address) && asked !== 'optional';
}

/** Relays refuse a greeting that is no full domain name, and a container's host name is none. */
export function greetingName(host: string, sender: string, localAddress: string): string {
  const domain = [host, sender.slice(sender.lastIndexOf('@') + 1)]
    .map((name) => domainToASCII(name))
    .find((name) => /^([a-z\d-]+\.)+[a-z][a-z\d-]*$/.test(name));
  return domain ?? `[${isIPv6(localAddress) ? 'IPv6:' : ''}${localAddress}]`;
}

const AUTHENTICATION_REQUIRED = 530;

/**
 * In SMTP it is 5xx that means "never". But a refused login, sender or STARTTLS is a fault of the
 * set-up and not of this mail, which therefore waits for the repair.
 */
function classify(error: unknown): Attempt {
  const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
  if (isOverQuota(messageOf(error))) return { result: 'over_quota', error: messageOf(error) };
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
  async send(message: Message, work?: QueuedWork): Promise<Attempt> {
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
      const { remoteAddress = '', localAddress = '' } = connection;
      const requireTLS = needsStartTls(url, remoteAddress, this.rule);
      const session = {
        ...options,
        connection,
        name: greetingName(hostname(), message.from.address, localAddress),
        requireTLS,
        // Where the mail may travel in the clear, an unchecked certificate is no worse than none.
        ...(!requireTLS &&
          !options.secure && { opportunisticTLS: true, tls: { rejectUnauthorized: false } }),
        connectionTimeout: silenceMs,
        greetingTimeout: silenceMs,
        socketTimeout: silenceMs,
      };
      return { result: 'sent', providerId: await sendInSession(session, message, work) };
    } catch (error) {
      connection.destroy();
      return classify(error);
    }
  }
}
