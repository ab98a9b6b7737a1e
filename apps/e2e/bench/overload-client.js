// A load client on bare sockets, cheap enough to offer a server far more than it can take.
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** Well under the gateway's own limit. */
const MOST_CONNECTIONS = 5000;

export class LoadClient {
  #idle = [];
  #connections = new Set();

  /** `nextRequest` gives the bytes of one whole request. */
  constructor(port, nextRequest) {
    this.port = port;
    this.nextRequest = nextRequest;
  }

  /** Each of `callers` sends its next request when the last is answered. */
  async inTurn(callers, seconds) {
    const tally = new Tally();
    const end = performance.now() + seconds * 1000;
    const call = async () => {
      while (performance.now() < end) await this.#send(tally);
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

/** How long each answer took, by outcome. */
class Tally {
  #start = performance.now();
  times = {};

  add(outcome, ms) {
    (this.times[outcome] ??= []).push(ms);
  }

  close() {
    this.seconds = (performance.now() - this.#start) / 1000;
    return this;
  }

  count(outcome) {
    return this.times[outcome]?.length ?? 0;
  }

  get rate() {
    return Math.round(this.count(200) / this.seconds);
  }

  toString() {
    const lines = Object.entries(this.times).map(([outcome, times]) => {
      const sorted = times.toSorted((a, b) => a - b);
      const at = (share) => sorted[Math.floor(share * sorted.length)].toFixed(0);
      return `  ${outcome}: ${times.length} (median ${at(0.5)} ms, p99 ${at(0.99)} ms)`;
    });
    return [`${this.rate} transfers a second`, ...lines].join('\n');
  }
}
