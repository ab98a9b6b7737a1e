import { TlsRule } from '@wallet/platform';
import twilio from 'twilio';
import { type Attempt, isRetryable, messageOf, SILENCE_MS } from './channel';

export interface TwilioAccount {
  readonly sid: string;
  readonly token: string;
  /** A number, a sender id, or the SID of a messaging service. */
  readonly from: string;
}

export interface Sms {
  readonly to: string;
  readonly text: string;
  /** Twilio drops a message that has waited in its own queue for longer. */
  readonly validForSeconds: number;
}

const SENDERS_QUEUE_IS_FULL = 21611;
const LONGEST_VALIDITY_SECONDS = 36_000;

/** Only the message is read: a network error also holds the request, with its token and text. */
function classify(error: unknown): Attempt {
  const { status, code } = error as { status?: unknown; code?: unknown };
  if (typeof status !== 'number') return { result: 'try_again', error: messageOf(error) };
  const number = typeof code === 'number' ? `, error ${code}` : '';
  return {
    result: isRetryable(status) || code === SENDERS_QUEUE_IS_FULL ? 'try_again' : 'rejected',
    error: `HTTP ${status}${number}: ${messageOf(error)}`,
  };
}

export class TwilioChannel {
  private readonly client: twilio.Twilio;
  private readonly sender: { from: string } | { messagingServiceSid: string };

  constructor(
    { sid, token, from }: TwilioAccount,
    baseUrl?: string,
    silenceMs = SILENCE_MS,
    rule = new TlsRule(),
  ) {
    const httpClient = new twilio.RequestClient({ timeout: silenceMs });
    httpClient.axios.defaults.httpAgent = rule.httpAgent();
    // The level is given so that TWILIO_LOG_LEVEL cannot make the package print its requests.
    this.client = new twilio.Twilio(sid, token, { httpClient, logLevel: 'error' });
    if (baseUrl) this.client.api.baseUrl = baseUrl;
    this.sender = /^MG[0-9a-f]{32}$/i.test(from) ? { messagingServiceSid: from } : { from };
  }

  async send({ to, text, validForSeconds }: Sms): Promise<Attempt> {
    try {
      const { sid } = await this.client.messages.create({
        ...this.sender,
        to,
        body: text,
        validityPeriod: Math.min(validForSeconds, LONGEST_VALIDITY_SECONDS),
      });
      return { result: 'sent', providerId: sid };
    } catch (error) {
      return classify(error);
    }
  }
}
