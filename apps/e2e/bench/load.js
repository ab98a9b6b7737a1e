import { once } from 'node:events';
import { connect } from 'node:net';

/**
 * One kept-alive connection, a call at a time. An HTTP library would take a good part of the two
 * cores from the servers under test, so this reads no more than a status and a length.
 */
async function openConnection({ hostname, port }) {
  const socket = connect({ host: hostname, port, noDelay: true }).setEncoding('latin1');
  await once(socket, 'connect');
  let received = '';
  let waiting;
  socket.on('data', (chunk) => {
    received += chunk;
    const bodyAt = received.indexOf('\r\n\r\n') + 4;
    const length = /content-length: (\d+)/i.exec(received)?.[1];
    if (bodyAt < 4 || received.length < bodyAt + Number(length)) return;
    const answer = { status: Number(received.slice(9, 12)), body: received.slice(bodyAt) };
    received = '';
    waiting.resolve(answer);
  });
  socket.on('error', (error) => waiting?.reject(error));
  socket.on('close', () => waiting?.reject(new Error('The server closed a connection')));
  return {
    close: () => socket.destroy(),
    ask: (request) =>
      new Promise((resolve, reject) => {
        waiting = { resolve, reject };
        socket.write(request);
      }),
  };
}

export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.min(Math.floor(values.length * share), values.length - 1)];

export const median = (values) => percentile(values, 0.5);

/**
 * Sends transfers for `seconds`, or until `count` are made. Any answer but a success ends the run.
 * The clock stops when `side.settle` says that nothing is left to do.
 */
export async function sendTransfers(side, nextPair, options) {
  const { connections = 64, seconds = Infinity, count = Infinity } = options;
  const url = new URL(side.transferUrl);
  const head = [
    `POST ${url.pathname} HTTP/1.1`,
    `Host: ${url.host}`,
    `Authorization: ${side.authorization}`,
    'Content-Type: application/json',
  ].join('\r\n');
  const keyPrefix = crypto.randomUUID().slice(0, 24);
  const open = await Promise.all(Array.from({ length: connections }, () => openConnection(url)));
  const latencies = [];
  let sent = 0;

  const startedAt = performance.now();
  const keepSending = async ({ ask }) => {
    while (sent < count && performance.now() < startedAt + seconds * 1000) {
      const body = JSON.stringify(side.transfer(...nextPair()));
      const key = keyPrefix + String(sent++).padStart(12, '0');
      const askedAt = performance.now();
      const answer = await ask(
        `${head}\r\nIdempotency-Key: ${key}\r\nContent-Length: ${body.length}\r\n\r\n${body}`,
      );
      if (answer.status > 201) throw new Error(`A transfer got ${answer.status}: ${answer.body}`);
      latencies.push(performance.now() - askedAt);
    }
  };
  await Promise.all(open.map(keepSending)).finally(() => open.forEach(({ close }) => close()));
  await side.settle();

  return {
    transfers: sent,
    rate: sent / ((performance.now() - startedAt) / 1000),
    p50: median(latencies),
    p99: percentile(latencies, 0.99),
  };
}
