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
  /** The bodies by their `webhook-id`, which drops repeats as a receiver would. */
  readonly messages = new Map<string, Received['body']>();
  readonly problems: string[] = [];

  static async open(store: Store) {
    const [inbox, receiver] = [new Inbox(), await webhookReceiver(EVENTS, {}, store)];
    receiver.respond = (response) => {
      for (const delivery of receiver.received.splice(0)) {
        try {
          receiver.verify(delivery);
          inbox.messages.set(delivery.headers['webhook-id'], delivery.body);
        } catch (error) {
          inbox.problems.push(`${String(error)}: ${delivery.raw}`);
        }
      }
      response.end();
    };
    return inbox;
  }
}
