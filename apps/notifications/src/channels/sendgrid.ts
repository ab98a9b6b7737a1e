import { Client } from '@sendgrid/client';
import { MailService } from '@sendgrid/mail';
import { TlsRule } from '@wallet/platform';
import {
  type Address,
  type Attempt,
  type Channel,
  fileOf,
  isOverQuota,
  isRetryable,
  type Message,
  messageOf,
  SILENCE_MS,
  TEMPLATE_HEADER,
} from './channel';

/** Tracking would pass one-time links through SendGrid's servers. */
const NO_TRACKING = {
  clickTracking: { enable: false, enableText: false },
  openTracking: { enable: false },
  subscriptionTracking: { enable: false },
};

/** A wrong key or an unverified sender is no fault of the mail, which waits for the repair. */
const SET_UP_FAULTS = [401, 403];

interface Failure {
  /** The HTTP status, or a string if there was no answer. */
  readonly code?: unknown;
  readonly response?: { readonly body?: { readonly errors?: { readonly message?: string }[] } };
}

function classify(error: unknown): Attempt {
  const { code, response } = error as Failure;
  if (typeof code !== 'number') return { result: 'try_again', error: messageOf(error) };
  const reason = response?.body?.errors?.[0]?.message ?? messageOf(error);
  const described = `HTTP ${code}: ${reason}`;
  if (isOverQuota(reason)) return { result: 'over_quota', error: described };
  const maySucceed = isRetryable(code) || SET_UP_FAULTS.includes(code);
  return { result: maySucceed ? 'try_again' : 'rejected', error: described };
}

const contact = ({ name, address }: Address): { name: string; email: string } => ({
  name,
  email: address,
});

export class SendGridChannel implements Channel {
  readonly name = 'sendgrid';
  private readonly service = new MailService();

  constructor(
    apiKey: string,
    baseUrl: string | undefined,
    silenceMs = SILENCE_MS,
    rule = new TlsRule(),
  ) {
    // The order matters: a key resets the base URL, and the time-out is set on the current client.
    const client = new Client();
    client.setApiKey(apiKey);
    if (baseUrl) client.setDefaultRequest('baseUrl', baseUrl);
    // A redirect or a proxy could carry the mail in the clear to a host that the rule never saw.
    const connection = {
      httpAgent: rule.httpAgent(),
      maxRedirects: 0,
      ...(baseUrl?.startsWith('http:') && { proxy: false }),
    };
    client.setDefaultRequest(connection as Parameters<Client['request']>[0] & typeof connection);
    this.service.setClient(client);
    this.service.setTimeout(silenceMs);
  }

  async send(message: Message): Promise<Attempt> {
    const { to, from, replyTo, subject, text, html, template, attachment } = message;
    try {
      const [response] = await this.service.send({
        to: { email: to },
        from: contact(from),
        replyTo: replyTo && contact(replyTo),
        subject,
        text,
        html,
        attachments: attachment && [fileOf(attachment)],
        headers: { [TEMPLATE_HEADER]: template },
        trackingSettings: NO_TRACKING,
      });
      const headers = response.headers as Record<string, string | undefined>;
      return { result: 'sent', providerId: headers['x-message-id'] };
    } catch (error) {
      return classify(error);
    }
  }
}
