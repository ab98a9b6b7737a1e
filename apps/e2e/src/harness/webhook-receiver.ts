import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { A, type Answer, succeeded } from './client';
import { eventually } from '../../../../tools/eventually.js';
import type { Store } from './store';

export interface Received {
  headers: Record<string, string>;
  raw: string;
  body: Answer['body'];
}

const receivers: WebhookReceiver[] = [];

/** A loopback server that is subscribed to a store's webhooks until its test ends. */
export class WebhookReceiver {
  id = 0;
  secret = '';
  /** Everything so far, unverified. */
  readonly received: Received[] = [];
  /** Replace it to fail, or never to answer. */
  respond = (response: ServerResponse): unknown => response.end('ok');

  readonly #store: Store;
  readonly #taken = new Set<Received>();
  readonly #server = createServer((request, response) => {
    readText(request).then(
      (raw) => {
        const headers = request.headers as Received['headers'];
        this.received.push({ headers, raw, body: JSON.parse(raw) });
        this.respond(response);
      },
      () => response.destroy(),
    );
  });

  private constructor(store: Store) {
    this.#store = store;
  }

  static async subscribe(store: Store, events: string[], fields: object = {}) {
    const receiver = new WebhookReceiver(store);
    receivers.push(receiver);
    await once(receiver.#server.listen(0, '127.0.0.1'), 'listening');
    const { id, secret } = await succeeded(
      store.admin.post(`${A}/webhooks`, { url: receiver.url, events, ...fields }),
    );
    return Object.assign(receiver, { id, secret });
  }

  static async closeAll() {
    for (const receiver of receivers.splice(0)) await receiver.#close();
  }

  get url() {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/hook`;
  }

  /** The webhook in the API. */
  get path() {
    return `${A}/webhooks/${this.id}`;
  }

  /** Waits for an unread delivery whose body has these fields, and verifies both signatures. */
  async next(fields: object = {}): Promise<Received> {
    const wanted = expect.objectContaining(fields);
    const delivery = await eventually(() => {
      const unread = this.received.filter((each) => !this.#taken.has(each));
      const found = unread.find(({ body }) => wanted.asymmetricMatch(body));
      if (!found) throw new Error(`No webhook matches among: ${unread.map(({ raw }) => raw)}`);
      this.#taken.add(found);
      return found;
    });
    this.verify(delivery);
    return delivery;
  }

  /** Throws unless both signatures are right and the delivery is recent. */
  verify({ raw, headers }: Received) {
    const format = this.secret.startsWith('whsec_') ? undefined : 'raw';
    new Webhook(this.secret, { format }).verify(raw, headers);
    const hmac = createHmac('sha256', this.secret).update(raw).digest('hex');
    expect(headers['x-walletpro-signature']).toBe(hmac);
  }

  /** Unsubscribes first, so that nothing is sent to a port that has been given up. */
  async #close() {
    try {
      await this.#store.reset();
      if (this.id) await this.#store.admin.delete(this.path);
    } finally {
      this.#server.close().closeAllConnections();
    }
  }
}
