// Faults that real services cannot be made to produce on cue. The rest is in apps/e2e.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Controller, Get, Module } from '@nestjs/common';
import { DiscoveryModule, NestFactory } from '@nestjs/core';
import { notFound, ok, SERVICE_NAMES } from '@wallet/contracts';
import { createRuntime } from '@wallet/hosting';
import { InProcessNetwork } from '@wallet/messaging';
import {
  Clock,
  Config,
  currentCorrelationId,
  Keyring,
  Log,
  Metrics,
  Unavailable,
} from '@wallet/platform';
import { RouteTable } from './common/route-table';
import { openGateway } from './gateway';

const SETTINGS = {
  store: { timezone: 'UTC' },
  rate_limits: { per_ip: 1e6, per_key: 1e6, burst: 1e6 },
};
const ADMIN = { actor: { via: 'api_key', userId: 1, staff: 'administrator', keyId: 1 } };
const ENTRY = {
  id: 1,
  userId: 1,
  type: 'credit',
  amount: '100',
  balanceAfter: '100',
  transferNumber: null,
};

const logged = [];
let runtime, gateway, servers;

const answer = (name, handler) =>
  servers[name.split('.')[0]].addHandler(name, async (request) => handler(request));

const failing = (error) => () => {
  throw error;
};

const call = (path, body = undefined, headers = {}) =>
  fetch(`${runtime.config.localUrl}/wp-json/wkwp-wallet/v1${path}`, {
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
    headers: {
      authorization: `Basic ${btoa('ck:cs')}`,
      'content-type': 'application/json',
      ...headers,
    },
  });

beforeAll(async () => {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const config = new Config({ PORT: String(probe.address().port) });
  await once(probe.close(), 'close');

  const clock = new Clock();
  const log = Log.create('info', { write: (line) => logged.push(JSON.parse(line)) });
  const network = new InProcessNetwork(clock, Log.create('silent'));
  const keyring = new Keyring(['a secret that this spec never uses']);
  runtime = createRuntime({ config, clock, log, network, keyring, metrics: new Metrics() });
  servers = Object.fromEntries(SERVICE_NAMES.map((name) => [name, network.server(name)]));
  for (const name of SERVICE_NAMES) servers[name].listen(() => undefined);
  answer('accounts.settings', () => SETTINGS);
  answer('accounts.authenticate', () => ok(ADMIN));
  answer('accounts.find', (queries) => queries.map(() => null));
  gateway = await openGateway(runtime);
});

afterAll(() => gateway.close());

it.each([
  ['unknown', { status: 503, outcome: 'unknown' }],
  ['not_done', { status: 503 }],
])('answers 503 when the outcome of a write is %s', async (outcome, data) => {
  answer('ledger.adjust', failing(new Unavailable('No answer', outcome)));
  const response = await call('/wallets/1/credit', { amount: 1 });
  expect([response.status, response.headers.get('retry-after')]).toEqual([503, '1']);
  expect(await response.json()).toEqual({
    code: 'service_unavailable',
    message: expect.any(String),
    data,
  });
});

it('tells the log about a fault, and the caller only its correlation id', async () => {
  let seenByService;
  answer('ledger.adjust', () => {
    seenByService = currentCorrelationId();
    throw new Error('relation "entries" does not exist');
  });
  const response = await call('/wallets/1/credit', { amount: 1, _padding: 'x'.repeat(300_000) });
  expect(await response.json()).toEqual({
    code: 'internal_error',
    message: 'Something went wrong on our side.',
    data: { status: 500 },
  });
  expect(response.headers.get('x-correlation-id')).toBe(seenByService);
  expect(logged).toContainEqual(
    expect.objectContaining({ level: 'error', correlationId: seenByService }),
  );
});

it('is alive but not ready without the ledger, and degraded without a lesser service', async () => {
  const silent = ['ledger', 'transfers'];
  for (const name of SERVICE_NAMES) if (!silent.includes(name)) answer(`${name}.ping`, () => null);
  const get = (path) => fetch(runtime.config.localUrl + path);
  expect((await get('/healthz')).status).toBe(200);
  expect(await (await get('/readyz')).json()).toMatchObject({
    message: 'No answer from: ledger, transfers.',
    data: { status: 503 },
  });
  answer('ledger.ping', () => null);
  expect(await (await get('/readyz')).json()).toEqual({
    status: 'degraded',
    silent: ['transfers'],
  });
});

it("reports a service that is down as a finding, beside the others' checks", async () => {
  const fresh = { check: 'backup', status: 'ok', message: 'Fresh.', advice: null };
  for (const name of SERVICE_NAMES)
    answer(
      `${name}.checkup`,
      name === 'kyc' ? failing(new Unavailable('No answer')) : () => [fresh],
    );
  const response = await call('/doctor');
  expect([response.status, await response.json()]).toMatchObject([
    200,
    {
      status: 'problem',
      findings: [
        { check: 'services', message: expect.stringContaining('from kyc,') },
        fresh,
        { check: 'public_url' },
      ],
    },
  ]);
});

// Stored keys depend on these digests, so an expected value here must never change.
it.each([
  ['/wallets/7/credit', 'ledger.adjust', { note: 'Thanks', amount: 1.5 }, 'H69q4YRJTd5MV3PpTy1thT'],
  // The defaults of the flags count.
  [
    '/charges',
    'payments.create_charge',
    { user_id: 7, amount: 1.5, order_id: 7 },
    'd538Na5LvHYp6G6VF2kGS1',
  ],
  [
    '/webhooks',
    'notifications.create_webhook',
    { url: 'abc', events: ['abc'] },
    'SC5wUQLhsXNuCKfPAUUtb6',
  ],
  // Values count as converted, and a secret does not count.
  [
    '/webhooks',
    'notifications.create_webhook',
    { url: ' abc ', events: 'abc', description: ' abc ', secret: 'any' },
    'qO5rqacofz7QgZhldht_9s',
  ],
])(
  'keeps the idempotency digests of POST %s, for %s with %j',
  async (path, name, body, request) => {
    let idempotency;
    answer(name, (received) => {
      ({ idempotency } = received);
      return notFound('record');
    });
    await call(path, body, { 'idempotency-key': 'first' });
    expect(idempotency).toEqual({ key: '3XxO8Ir6EzWAuXSCU6s84a', request });
  },
);

describe('a CSV download', () => {
  const slices = (last) =>
    answer('ledger.entries', ({ slice: { after } }) =>
      Number(after) < 3 ? { items: [ENTRY], total: 0, next: String(Number(after) + 1) } : last(),
    );

  it('follows the keys to the last slice', async () => {
    slices(() => ({ items: [ENTRY], total: 0, next: null }));
    const file = await (await call('/transactions?format=csv')).text();
    expect(file.match(/^1,1,1\.00,/gm)).toHaveLength(4);
  });

  it('breaks if a later slice fails', async () => {
    slices(failing(new Unavailable('No answer')));
    const response = await call('/transactions?format=csv');
    expect(response.status).toBe(200);
    await expect(response.text()).rejects.toThrow('terminated');
    expect(logged).toContainEqual(expect.objectContaining({ msg: 'A download was broken off' }));
  });

  it('is a plain error if the first slice fails', async () => {
    answer('ledger.entries', failing(new Unavailable('No answer')));
    const { status, headers } = await call('/transactions?format=csv');
    expect([status, headers.get('content-disposition')]).toEqual([503, null]);
  });
});

it('names the variables to change when its port is taken', async () => {
  await expect(openGateway(runtime)).rejects.toThrow(/EADDRINUSE.*HOST or PORT/);
});

it('refuses to start with a route that states no access rule', async () => {
  @Controller()
  class Careless {
    @Get('/secrets')
    leak() {}
  }
  @Module({ imports: [DiscoveryModule], controllers: [Careless], providers: [RouteTable] })
  class CarelessModule {}

  await expect(
    NestFactory.createApplicationContext(CarelessModule, { logger: false, abortOnError: false }),
  ).rejects.toThrow('Careless.leak needs @Roles and an operationId');
});
