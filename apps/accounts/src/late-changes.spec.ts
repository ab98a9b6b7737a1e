import { Controller, Module } from '@nestjs/common';
import { generatedKey, ok } from '@wallet/contracts';
import { testDatabase } from '@wallet/database/testing';
import { openService, storageOf } from '@wallet/hosting';
import { Handles } from '@wallet/messaging';
import { testRuntime } from '@wallet/hosting/testing';
import { Unavailable } from '@wallet/platform';
import { accounts } from './accounts.module';
import { ADMIN } from './testing/administrator';

const actor = { via: 'cli', staff: 'administrator' };
const once = (key) => ({ idempotency: generatedKey(key) });

const outcomes = new Map();
let flags = { staffLock: false, selfLock: false, suspended: false };
let isDown = false;

/** All that accounts needs of a ledger, which it may not import. */
@Controller()
class Restrictions {
  @Handles('ledger.post')
  async post({ key, instruction: { staffLock } }) {
    if (isDown) throw new Unavailable('The ledger is down', 'not_done');
    if (!outcomes.has(key)) {
      flags = { ...flags, staffLock };
      outcomes.set(key, ok({ type: 'Restricted', ...flags, position: outcomes.size + 1 }));
    }
    return outcomes.get(key);
  }

  @Handles('ledger.recall')
  async recall({ key }) {
    return outcomes.get(key) ?? null;
  }
}

@Module({ controllers: [Restrictions] })
class LedgerModule {}

const ledger = { name: 'ledger', module: LedgerModule, storage: [] };
let database, services, bus;

beforeAll(async () => {
  database = await testDatabase([...storageOf(accounts), ...storageOf(ledger)]);
  const runtime = testRuntime(ADMIN);
  services = [
    await openService(accounts, runtime, database),
    await openService(ledger, runtime, database),
  ];
  bus = runtime.bus;
  await bus.call('accounts.create_customer', { actor, userId: 7, fields: { email: 'a@b.com' } });
});

afterAll(async () => {
  await Promise.all(services.map((service) => service.close()));
  await database.close();
});

const change = (more) =>
  bus.call('accounts.change_customer', { actor, userId: 7, fields: {}, ...more });

it('lets no unlock that waited for the ledger lift a later lock', async () => {
  isDown = true;
  await expect(change({ staffLock: false })).rejects.toMatchObject({ outcome: 'unknown' });
  isDown = false;
  await change({ staffLock: true });
  const waiting = await database.query('SELECT FROM accounts.claims WHERE pending IS NOT NULL');
  expect([flags.staffLock, waiting.length]).toEqual([true, 0]);
});

it('lets no unlock that is delivered again lift a later lock', async () => {
  const unlock = { staffLock: false, ...once('unlock') };
  await change(unlock);
  await change({ staffLock: true });
  expect([(await change(unlock)).value.staffLock, flags.staffLock]).toEqual([true, true]);
});

it('lets no promotion that is delivered again undo a demotion', async () => {
  const promotion = { fields: { roles: ['shop_manager'] }, ...once('promotion') };
  await change(promotion);
  await change({ fields: { roles: ['customer'] } });
  expect((await change(promotion)).value.staff).toBeNull();
});

it('lets no setting that is delivered again undo a later one', async () => {
  const askForCodes = (step_up, more?) =>
    bus.call('accounts.change_settings', { actor, patch: { transfers: { step_up } }, ...more });
  await askForCodes(false, once('off'));
  await askForCodes(true);
  await askForCodes(false, once('off'));
  expect((await bus.call('accounts.view_settings', null)).settings.transfers.step_up).toBe(true);
});
