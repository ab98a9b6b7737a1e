import { addAbortSignal } from 'node:stream';
import { promisify } from 'node:util';
import { MINUTE } from '@wallet/platform';
import MailComposer from 'nodemailer/lib/mail-composer';
import SMTPConnection, { type SMTPConnectionOptions } from 'nodemailer/lib/smtp-connection';
import { type Message, mimeOptions, type QueuedWork } from './channel';

/** RFC 5321, 4.5.3.2.6. A server that is slow after the final dot has usually taken the mail. */
const CONFIRMATION_MS = 10 * MINUTE;

export interface SessionOptions extends SMTPConnectionOptions {
  readonly auth?: { readonly user: string; readonly pass: string };
  readonly socketTimeout: number;
}

/**
 * Sends one mail and gives its Message-ID. nodemailer's transport has one time-out for the whole
 * session, so this drives its connection directly.
 */
export async function sendInSession(
  options: SessionOptions,
  message: Message,
  work?: QueuedWork,
): Promise<string> {
  const smtp = new SMTPConnection(options);
  const mime = new MailComposer(mimeOptions(message)).compile();
  const broken = new Promise<never>((_, reject) => smtp.on('error', reject));
  let slowTimer: NodeJS.Timeout | undefined;

  /** Only queued mail can wait that long. It keeps other replicas off, and yields to a shutdown. */
  const awaitConfirmation = ({ extendLease, signal }: QueuedWork): void => {
    const socket = smtp._socket;
    if (!socket || socket.destroyed) return;
    socket.setTimeout(CONFIRMATION_MS);
    slowTimer = setTimeout(() => {
      addAbortSignal(signal, socket);
      // Without the longer lease the mail may be sent twice, and giving up would make that certain.
      extendLease(CONFIRMATION_MS).catch(() => undefined);
    }, options.socketTimeout);
  };

  const converse = async (): Promise<void> => {
    await promisify(smtp.connect.bind(smtp))();
    if (options.auth && smtp.allowsAuth) await promisify(smtp.login.bind(smtp))(options.auth);
    const source = mime.createReadStream();
    if (work) source.once('end', () => awaitConfirmation(work));
    await promisify(smtp.send.bind(smtp))(mime.getEnvelope(), source);
  };

  try {
    await Promise.race([converse(), broken]);
    return mime.messageId();
  } finally {
    clearTimeout(slowTimer);
    smtp.close();
  }
}
