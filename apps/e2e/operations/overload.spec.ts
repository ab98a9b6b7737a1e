import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import pg from 'pg';
import { runSql, startPostgres } from '../../../tools/postgres.js';
import { A, C, eventually, privateStore, succeeded } from '../src/harness';
import { formOf } from '../src/kyc/steps';
import { tally } from '../src/transfers/steps';

const PLACES = 20;
const MEGABYTE = 1024 * 1024;
const BUSY = '503 service_unavailable';
const HELD_APPENDS = `SELECT FROM pg_locks
  WHERE relation = 'event_store.events'::regclass AND mode = 'RowExclusiveLock' AND NOT granted`;
const sockets = [];
let postgres, store, ann, staff;

beforeAll(async () => {
  postgres = await startPostgres();
  store = await privateStore({
    DATABASE_URL: postgres.url,
    EVENTSTORE_URL: undefined,
    WALLET_MAX_REQUESTS: String(PLACES),
  });
  staff = await store.adminSession();
});
beforeEach(async () => ([ann] = await store.customers(1)));
afterEach(() => hangUp());
afterAll(async () => {
  await store?.kill();
  await postgres.stop();
});

const hangUp = () => sockets.splice(0).forEach((socket) => socket.destroy());
const credit = (idempotencyKey?) =>
  store.admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 1 }, { idempotencyKey });

/** Nothing can be appended to the ledger meanwhile, so every credit stays in flight. */
async function whileLedgerIsHeld(act) {
  const client = new pg.Client(postgres.url);
  await client.connect();
  try {
    await client.query('BEGIN; LOCK event_store.events IN EXCLUSIVE MODE');
    await act();
  } finally {
    await client.end();
  }
}

/** Offers five times what fits. The excess must be answered while the rest is still held. */
async function flood(whenFull = async () => {}) {
  const keys = Array.from({ length: 5 * PLACES }, () => randomUUID());
  const early = [];
  let calls;
  await whileLedgerIsHeld(async () => {
    calls = keys.map(async (key) => {
      const answer = { key, ...(await credit(key)) };
      early.push(answer);
      return answer;
    });
    await eventually(() => expect(tally(early)).toEqual({ [BUSY]: 4 * PLACES }), 5000);
    await whenFull();
  });
  const answers = await Promise.all(calls);
  expect(tally(answers)).toEqual({ 200: PLACES, [BUSY]: 4 * PLACES });
  return answers.filter(({ status }) => status === 503);
}

async function open() {
  const socket = connect(Number(new URL(store.url).port), '127.0.0.1');
  const peer = { socket, heard: '', statuses: () => peer.heard.match(/(?<=HTTP\/1.1 )\d+/g) ?? [] };
  socket.on('data', (chunk) => (peer.heard += chunk)).on('error', () => undefined);
  sockets.push(socket);
  await once(socket, 'connect');
  return peer;
}

async function send(...parts) {
  const peer = await open();
  for (const part of parts) await new Promise((sent) => peer.socket.write(part, sent));
  return peer;
}

function head(line: string, headers = {}) {
  const fields = Object.entries({ host: 'localhost', ...headers }).map((pair) => pair.join(': '));
  return [`${line} HTTP/1.1`, ...fields, '', ''].join('\r\n');
}

const posting = (path, length, headers = {}) =>
  head(`POST ${path}`, {
    'content-length': length,
    'content-type': 'application/json',
    ...headers,
  });

it('refuses the excess of five times its places at once, moves nothing for it, and recovers', async () => {
  const refused = await flood(async () => {
    expect((await store.anonymous.get('/healthz')).status).toBe(200);
    expect((await store.anonymous.get('/readyz')).status).toBe(200);
    const unread = await store.basic('wrong', 'key').post(`${A}/customers`, '{"broken');
    expect(unread.status).toBe(503);
  });
  for (const { headers, body } of refused)
    expect([headers['retry-after'], body.data]).toEqual(['1', { status: 503 }]);
  expect(await ann.balance()).toBe(PLACES);

  for (const { key } of refused) await succeeded(credit(key));
  expect(await ann.balance()).toBe(5 * PLACES);
  expect((await store.admin.get('/metrics')).body).toContain('wallet_http_shed_total 81\n');
  expect(store.serverLog().match(/The gateway is full/g)).toHaveLength(1);
});

it('keeps the place of a caller who hangs up until the work is done, and no longer', async () => {
  const body = '{"amount":1}';
  const request = posting(`${A}/wallets/${ann.id}/credit`, body.length, staff.authHeaders) + body;
  await whileLedgerIsHeld(async () => {
    const peer = await send(request.repeat(PLACES));
    // Asking the gateway whether it is full yet would take the place of one of the credits.
    await eventually(async () => expect(await runSql(postgres.url, HELD_APPENDS)).toHaveLength(1));
    await once(peer.socket.end(), 'close');
    expect((await staff.get(`${C}/store`)).status).toBe(503);
  });
  await eventually(async () => expect(await ann.balance()).toBe(PLACES));
  await flood();
});

it('gives no place to a body that is slow, and loses none to an upload that is cut off', async () => {
  const { headers, body } = await formOf();
  for (let count = 0; count < 5 * PLACES; count++) await send(posting(`${C}/login`, 100), '{');
  for (const length of [0, 200, body.length - 10]) {
    await store.clock.advance(60_000);
    const start = posting(`${C}/kyc`, body.length, { ...headers, ...staff.authHeaders });
    const { socket } = await send(Buffer.concat([Buffer.from(start), body.subarray(0, length)]));
    await once(socket.end(), 'close');
  }
  // An upload keeps its place until the server has cleaned up after it. A lost place never returns.
  await eventually(flood);
});

it('loses no place to requests that are handed on to the 404 route', async () => {
  for (let count = 0; count < 2 * PLACES; count++)
    expect((await store.anonymous.request('OPTIONS', `${C}/store`)).status).toBe(404);
  await flood();
});

it('holds 128 MB of large bodies, serves small ones meanwhile, and frees the room', async () => {
  const file = Buffer.alloc(20 * MEGABYTE);
  const almostWhole = () => send(posting(`${A}/imports/balances`, file.length), file.subarray(1));
  async function sevenAtOnce() {
    const peers = [];
    while (peers.length < 7) peers.push(await almostWhole());
    await eventually(() => expect(peers.flatMap((peer) => peer.statuses())).toEqual(['503']));
    await succeeded(credit());
    return peers.filter((peer) => !peer.heard);
  }

  for (const { socket } of await sevenAtOnce()) await once(socket.end(), 'close');
  const peers = await sevenAtOnce();
  for (const { socket } of peers) socket.write('\n');
  await eventually(() =>
    expect(peers.flatMap((peer) => peer.statuses())).toEqual(Array(6).fill('401')),
  );
});

it('answers 100 pipelined requests behind one, and cuts a connection that sends more', async () => {
  const probe = head('GET /healthz');
  const patient = await open();
  for (const total of [101, 202]) {
    patient.socket.write(probe.repeat(101));
    await eventually(() => expect(patient.statuses()).toEqual(Array(total).fill('200')));
  }
  const greedy = await send(probe.repeat(500));
  await eventually(() => expect(greedy.socket.destroyed).toBe(true));
  expect(greedy.statuses().length).toBeLessThanOrEqual(101);
});

it('closes connections beyond 10,000, and takes new ones when they have gone', async () => {
  while (sockets.length < 10_100) await Promise.all(Array.from({ length: 100 }, open));
  const stillOpen = () => sockets.filter((socket) => !socket.destroyed).length;
  await eventually(() => expect(stillOpen()).toBeLessThanOrEqual(10_000));
  expect(stillOpen()).toBeGreaterThan(9800);
  hangUp();
  await eventually(async () => {
    const { socket, statuses } = await send(head('GET /healthz', { connection: 'close' }));
    if (!socket.destroyed) await once(socket, 'close');
    expect(statuses()).toEqual(['200']);
  });
});

it('ends with books that verify, and no error in its log', async () => {
  expect(await succeeded(store.admin.get(`${A}/ledger/verify`))).toMatchObject({ ok: true });
  expect(store.serverLog()).not.toContain('"level":"error"');
});
