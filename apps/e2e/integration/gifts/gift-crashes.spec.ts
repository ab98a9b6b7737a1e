import { Module } from '@nestjs/common';
import { SYSTEM } from '@wallet/contracts';
import { testDatabase } from '@wallet/database/testing';
import { MailboxLinks } from '@wallet/accounts-client';
import { createRuntime, openService, storageOf } from '@wallet/hosting';
import { InProcessNetwork, Outbox } from '@wallet/messaging';
import { Config, Keyring, Log, Metrics, MovableClock, SECOND, Unavailable } from '@wallet/platform';

const { ledger } = await import('@wallet/ledger');
const { accounts } = await import('@wallet/accounts');
const { gifts } = await import('@wallet/gifts');

@Module({})
class FeedOnly {}

/** The spec writes this service's outbox itself, to choose the moment of each event. */
const payments = { name: 'payments', module: FeedOnly, storage: [] };
const actor = { via: 'cli', staff: 'administrator' };
const [clock, log, keyring] = [new MovableClock(), Log.create('silent'), new Keyring(['secret'])];
const network = new InProcessNetwork(clock, log);
const config = new Config({
  WALLET_ADMIN_EMAIL: 'admin@example.com',
  WALLET_ADMIN_PASSWORD: 'a long enough password',
});
const newRuntime = () =>
  createRuntime({ config, clock, log, keyring, metrics: new Metrics(), network });
const { bus } = newRuntime();
const others = [];
let database;
let running;
let orderId = 0;

/** Starts gifts afresh. With `dies`, it gets no further than that point of its next move. */
async function restart(dies?: 'before posting' | 'after posting') {
  await running?.stopWork();
  await running?.close();
  const runtime = newRuntime();
  const call = runtime.bus.call.bind(runtime.bus);
  runtime.bus.call = async (name, request) => {
    if (!dies || name !== 'ledger.post') return call(name, request);
    if (dies === 'after posting') await call(name, request);
    throw new Unavailable('Killed');
  };
  running = await openService(gifts, runtime, database);
}

const tell = (event) =>
  database.transaction(async (transaction) =>
    new Outbox({ service: 'payments', database, keyring, clock }).add(transaction, {
      orderId,
      lineId: 1,
      ...event,
    }),
  );
const fund = (recipientEmail) => tell({ type: 'gift_line.funded', amount: '2500', recipientEmail });
const refund = () => tell({ type: 'gift_line.refunded' });
const list = async (filter = {}) =>
  (await bus.call('gifts.list', { ...filter, slice: { page: 1, perPage: 100 } })).items;
const look = async () => (await list({ orderId }))[0];
const address = () => `${crypto.randomUUID()}@example.com`;

/** An account whose mailbox is proven. */
async function register(email = address()) {
  const { value: user } = await bus.call('accounts.create_customer', { actor, fields: { email } });
  const link = new URL(new MailboxLinks(keyring, config).linkFor(user));
  await bus.call('accounts.confirm_mailbox', { token: link.searchParams.get('token') });
  return user;
}

const feedOf = async (service) =>
  (await bus.call(`${service}.feed`, { after: 0, limit: 500 })).map(({ event }) => event);

async function heldGift() {
  const email = address();
  await fund(email);
  expect(await look()).toMatchObject({ status: 'held' });
  const mail = (await feedOf('gifts')).findLast(({ template }) => template === 'gift_held');
  return { email, code: mail.facts.code };
}

async function crash(dies, work = look) {
  await restart(dies);
  await expect(work()).rejects.toThrow();
}

/** Only the service's own background work may complete what the crash left open. */
async function expectRecovery(status, user, amounts) {
  await restart();
  clock.advance(10 * SECOND);
  running.startWork();
  const settled = `SELECT 1 FROM gifts.gifts WHERE order_id = $1 AND status = $2 AND NOT is_claimed
    AND NOT EXISTS (SELECT FROM gifts.work_items WHERE queue = 'deliveries' AND key = gifts.id::text)`;
  for (let tries = 0; !(await database.first(settled, [orderId, status])); tries++) {
    expect(tries).toBeLessThan(500);
    await new Promise((resolve) => setTimeout(resolve, 10));
    clock.advance(SECOND);
  }
  const slice = { page: 1, perPage: 10 };
  const { items } = await bus.call('ledger.entries', { userId: user.id, slice });
  expect(items.map(({ amount }) => amount).reverse()).toEqual(amounts);
}

beforeAll(async () => {
  database = await testDatabase([ledger, accounts, payments, gifts].flatMap(storageOf));
  for (const service of [ledger, accounts, payments])
    others.push(await openService(service, newRuntime(), database));
}, 60_000);

beforeEach(() => {
  orderId++;
  return restart();
});

afterEach(async () => {
  const sum = (items) => items.reduce((all, { amount }) => all + Number(amount), 0);
  const undelivered = (await list()).filter(({ status }) => ['scheduled', 'held'].includes(status));
  const legs = (await feedOf('ledger')).flatMap(({ storeLegs = [] }) => storeLegs);
  expect(sum(legs.filter(({ account }) => account === 'unclaimed_gifts'))).toBe(sum(undelivered));
});

afterAll(async () => {
  await running.stopWork();
  for (const service of [running, ...others]) await service.close();
  await database.close();
});

describe.each(['before posting', 'after posting'])('a crash %s', (dies) => {
  it('books a paid gift once', async () => {
    const bob = await register();
    await fund(address());
    await crash(dies);
    await expectRecovery('held', bob, []);
  });

  it('delivers once', async () => {
    const bob = await register((await heldGift()).email);
    await crash(dies);
    await expectRecovery('delivered', bob, ['2500']);
  });

  it('redeems once', async () => {
    const [{ code }, bob] = [await heldGift(), await register()];
    await crash(dies, () => bus.call('gifts.redeem', { actor: SYSTEM, userId: bob.id, code }));
    await expectRecovery('delivered', bob, ['2500']);
  });

  it('takes back a gift whose refund arrives during its delivery', async () => {
    const bob = await register((await heldGift()).email);
    await crash(dies);
    await refund();
    expect(await look()).toMatchObject({ status: 'held' });
    await expectRecovery('reversed', bob, ['2500', '-2500']);
  });

  it('reverses once', async () => {
    const bob = await register();
    await fund(bob.email);
    expect(await look()).toMatchObject({ status: 'delivered' });
    await refund();
    await crash(dies);
    await expectRecovery('reversed', bob, ['2500', '-2500']);
  });

  it('voids once', async () => {
    const { email } = await heldGift();
    await refund();
    await crash(dies);
    await expectRecovery('voided', await register(email), []);
  });
});

it('delivers no refunded gift when its payment, which was set aside, is tried again', async () => {
  const email = address();
  await database.query('ALTER TABLE gifts.gifts ADD CONSTRAINT a_bug CHECK (false) NOT VALID');
  await fund(email);
  await refund();
  expect(await look()).toBeUndefined();
  await database.query('ALTER TABLE gifts.gifts DROP CONSTRAINT a_bug');
  expect(await bus.call('gifts.retry_set_aside', {})).toEqual({ handled: 2, failed: 0 });
  await expectRecovery('voided', await register(email), []);
});
