// On bare sockets: an HTTP library would take a good part of the cores from the server under test.
import { randomUUID } from 'node:crypto';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { median, percentile, Tally } from './tally.js';

/** Well under the gateway's own limit. */
const MOST_CONNECTIONS = 5000;

export class LoadClient {
  #idle = [];
  #connections = new Set();

  /** Sends `side` transfers between the wallets that `nextPair` names, each under a new key. */
  constructor(side, nextPair) {
    const { port, host, pathname } = new URL(side.transferUrl);
    const head =
      `POST ${pathname} HTTP/1.1\r\nHost: ${host}\r\nAuthorization: ${side.authorization}\r\n` +
      'Content-Type: application/json\r\n';
    this.port = port;
    this.nextRequest = () => {
      const body = JSON.stringify(side.transfer(...nextPair()));
      return `${head}Idempotency-Key: ${randomUUID()}\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
    };
  }

  /** Each of `callers` sends its next request when the last is answered. */
  async inTurn({ callers = 64, seconds = Infinity, count = Infinity }) {
    const tally = new Tally();
    const end = performance.now() + seconds * 1000;
    let sent = 0;
    const call = async () => {
      while (sent++ < count && performance.now() < end) await this.#send(tally);
    };
    await Promise.all(Array.from({ length: callers }, call));
    return tally.close();
  }

  /** Sends on schedule, whether or not answers come. */
  async atRate(perSecond, seconds) {
    const tally = new Tally();
    const start = performance.now();
    for (let sent = 0; sent < perSecond * seconds; await sleep(2)) {
      const due = perSecond * Math.min((performance.now() - start) / 1000, seconds);
      for (; sent < due; sent++) {
        if (this.#idle.length > 0 || this.#connections.size < MOST_CONNECTIONS) this.#send(tally);
        else tally.add('not sent', 0);
      }
    }
    while (this.#idle.length < this.#connections.size) await sleep(20);
    return tally.close();
  }

  hangUp() {
    for (const { socket } of this.#connections) socket.destroy();
    this.#connections.clear();
    this.#idle = [];
  }

  #send(tally) {
    const connection = this.#idle.pop() ?? this.#open();
    const start = performance.now();
    connection.socket.write(this.nextRequest());
    return new Promise((resolve) => {
      connection.finish = (outcome) => {
        connection.finish = undefined;
        resolve(tally.add(outcome, performance.now() - start));
      };
    });
  }

  #open() {
    const socket = connect({ port: this.port, host: '127.0.0.1', noDelay: true });
    const connection = { socket };
    let heard = '';
    socket.on('data', (chunk) => {
      heard += chunk.toString('latin1');
      const bodyAt = heard.indexOf('\r\n\r\n') + 4;
      if (bodyAt < 4 || heard.length < bodyAt + Number(/content-length: (\d+)/i.exec(heard)[1]))
        return;
      const outcome = heard.slice(9, 12) + (heard.includes('"outcome"') ? ' unknown' : '');
      heard = '';
      this.#idle.push(connection);
      connection.finish(outcome);
    });
    socket.on('error', () => undefined);
    socket.on('close', () => {
      this.#connections.delete(connection);
      this.#idle = this.#idle.filter((other) => other !== connection);
      connection.finish?.('cut off');
    });
    this.#connections.add(connection);
    return connection;
  }
}

/** Any answer but a success fails the run. The clock stops when `side` has nothing left to do. */
export async function sendTransfers(side, nextPair, options) {
  const client = new LoadClient(side, nextPair);
  const tally = await client.inTurn(options);
  client.hangUp();
  if (String(Object.keys(tally.times)) !== '200') throw new Error(`Transfers failed: ${tally}`);
  await side.settle();
  const { rate, times } = tally.close();
  return {
    transfers: tally.count(200),
    rate,
    p50: median(times[200]),
    p99: percentile(times[200], 0.99),
  };
}
