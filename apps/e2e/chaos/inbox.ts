import { type Store, webhookReceiver } from '../src/harness';
import type { Received } from '../src/harness/webhook-receiver';

const EVENTS = [
  'wallet.*',
  'transfer.*',
  'money_request.*',
  'withdrawal.*',
  'gift.sent',
  'gift.delivered',
  'gift.reversed',
];

/** The webhooks that have arrived. Each is verified at once, since a signature gets too old. */
export class Inbox {
  /** For each event and subject, the `webhook-id` values under which it came. */
  readonly messages = new Map<string, Set<string>>();
  readonly problems: string[] = [];
  deliveries = 0;

  static async open(store: Store) {
    const [inbox, receiver] = [new Inbox(), await webhookReceiver(EVENTS, {}, store)];
    receiver.respond = (response) => {
      for (const delivery of receiver.received.splice(0)) {
        try {
          receiver.verify(delivery);
          inbox.file(delivery);
        } catch (error) {
          inbox.problems.push(`${String(error)}: ${delivery.raw}`);
        }
      }
      response.end();
    };
    return inbox;
  }

  private file({ body, headers }: Received) {
    const name = `${body.event} ${body.transaction_id ?? body.id ?? body.transfer_id}`;
    this.messages.set(name, (this.messages.get(name) ?? new Set()).add(headers['webhook-id']));
    this.deliveries++;
  }
}
