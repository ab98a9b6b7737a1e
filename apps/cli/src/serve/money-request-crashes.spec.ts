import { SYSTEM } from '@wallet/contracts';
import { testDatabase } from '@wallet/database/testing';
import { createRuntime, InProcessNetwork, openService, storageOf } from '@wallet/messaging';
import { Config, DAY, Keyring, Log, Metrics, MovableClock, Unavailable } from '@wallet/platform';
import { loadServices } from './parts';

const STAFF = { actor: { ...SYSTEM, staff: 'administrator' } };
const [ANN, BOB] = [1, 2];
const clock = new MovableClock();
let services;
let database;
let bus;
let opened = [];

async function stop() {
  await Promise.all(opened.map((service) => service.stopWork()));
  await Promise.all(opened.map((service) => service.close()));
  opened = [];
}

/** A new process on the same database. Its background work has not started. */
async function restart() {
  await stop();
  const log = Log.create('silent');
  const runtime = createRuntime({
    config: new Config({
      WALLET_ADMIN_EMAIL: 'admin@example.com',
      WALLET_ADMIN_PASSWORD: 'a long enough password',
    }),
    keyring: new Keyring(['s'.repeat(32)]),
    metrics: new Metrics(),
    network: new InProcessNetwork(clock, log),
    clock,
    log,
  });
  for (const service of services) opened.push(await openService(service, runtime, database));
  bus = runtime.bus;
}

const as = (userId) => ({ actor: { via: 'session', userId } });
const call = (name, request) => bus.call(`money-requests.${name}`, request);
const ask = async () =>
  (await call('create', { ...as(ANN), recipientEmail: `${BOB}@example.com`, amount: '1000' })).value
    .id;
const statusOf = async (id) => (await call('get', { ...STAFF, id })).value.status;

/** Accepts in a process that gets no further than just before or after one call. */
async function acceptUntil(moment, lastCall, given?) {
  const acceptance = given ?? { ...as(BOB), id: await ask() };
  const working = bus.call.bind(bus);
  bus.call = async (name, ...rest) => {
    if (name !== lastCall) return working(name, ...rest);
    if (moment === 'after') await working(name, ...rest);
    throw new Unavailable('The process is gone');
  };
  await expect(call('accept', acceptance)).rejects.toThrow();
  bus.call = working;
  return acceptance.id;
}

beforeAll(async () => {
  services = await loadServices(['ledger', 'accounts', 'transfers', 'money-requests']);
  database = await testDatabase(services.flatMap(storageOf));
  await restart();
  await bus.call('accounts.change_settings', { ...STAFF, patch: { transfers: { enabled: true } } });
  for (const userId of [ANN, BOB])
    await bus.call('accounts.create_customer', {
      ...STAFF,
      userId,
      fields: { email: `${userId}@example.com` },
    });
  const instruction = {
    do: 'credit',
    type: 'credit',
    from: 'funding',
    userId: BOB,
    amount: '10000',
  };
  await bus.call('ledger.post', { ...STAFF, key: 'funds', instruction });
  await restart();
}, 60_000);

afterAll(async () => {
  await stop();
  await database.close();
});

it('ends an acceptance that a crash cut at any step, with the money moved once', async () => {
  const unclaimed = await acceptUntil('after', 'transfers.plan');
  const claimed = await acceptUntil('before', 'ledger.post');
  const posted = await acceptUntil('after', 'ledger.post');
  await restart();

  for (const id of [claimed, posted])
    expect((await call('cancel', { ...as(ANN), id })).refusal.code).toBe('invalid_state');
  clock.advance(8 * DAY);
  for (const dryRun of [true, false])
    expect(await call('expire_overdue', { ...STAFF, dryRun })).toEqual([unclaimed]);

  for (const service of opened) service.startWork();
  while ((await statusOf(claimed)) === 'pending' || (await statusOf(posted)) === 'pending')
    await new Promise((resolve) => setTimeout(resolve, 20));

  expect(await Promise.all([unclaimed, claimed, posted].map(statusOf))).toEqual([
    'expired',
    'accepted',
    'accepted',
  ]);
  const wallets = await Promise.all(
    [ANN, BOB].map((userId) => bus.call('ledger.wallet', { userId })),
  );
  expect(wallets.map(({ balance }) => balance)).toEqual(['2000', '8000']);
}, 30_000);

it('answers a repeat with the accepted request while the first call has yet to finish it', async () => {
  const acceptance = { ...as(BOB), id: await ask(), idempotency: { key: 'twice', request: 'r' } };
  const working = bus.call.bind(bus);
  // The first call claims and posts between the repeat's look at the claims and at the ledger.
  bus.call = async (name, ...rest) => {
    if (name === 'ledger.recall') {
      bus.call = working;
      await acceptUntil('after', 'ledger.post', acceptance);
    }
    return working(name, ...rest);
  };
  expect((await call('accept', acceptance)).value.status).toBe('accepted');
});
