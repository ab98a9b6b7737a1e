import { testDatabase } from '@wallet/database/testing';
import { openService, storageOf } from '@wallet/hosting';
import { testRuntime } from '@wallet/hosting/testing';
import { accounts } from './accounts.module';
import { ADMIN } from './testing/administrator';

const actor = { via: 'cli', staff: 'administrator' };
const slice = { page: 1, perPage: 20 };

let database;
const replicas = [];

async function startReplica(environment) {
  const runtime = testRuntime(environment);
  replicas.push(await openService(accounts, runtime, database));
  return runtime.bus;
}

beforeEach(async () => (database = await testDatabase(storageOf(accounts))));

afterEach(async () => {
  await Promise.all(replicas.splice(0).map((replica) => replica.close()));
  await database.close();
});

it('makes one administrator however many replicas start, and only from usable variables', async () => {
  await expect(startReplica({ ...ADMIN, WALLET_ADMIN_PASSWORD: 'short' })).rejects.toThrow(
    'WALLET_ADMIN_PASSWORD must have 8 to 1024 characters.',
  );
  await expect(startReplica({ ...ADMIN, WALLET_ADMIN_PASSWORD: 'password' })).rejects.toThrow(
    'WALLET_ADMIN_PASSWORD is too common',
  );
  const [bus] = await Promise.all([1, 2, 3].map(() => startReplica(ADMIN)));
  const { items } = await bus.call('accounts.customers', { actor, slice });
  expect(items).toMatchObject([{ email: 'ada@example.com', staff: 'administrator' }]);
});

it('serves the command line, which is no user', async () => {
  const bus = await startReplica(ADMIN);
  const fields = { email: 'ann@example.com', username: 'Ann' };
  const { value: ann } = await bus.call('accounts.create_customer', { actor, userId: 7, fields });
  await bus.call('accounts.change_settings', { actor, patch: { store: { name: 'Corner Shop' } } });
  const key = await bus.call('accounts.create_api_key', { actor, description: 'A', scope: 'read' });

  const queries = [{ login: ' ANN ' }, { id: 2 ** 40 }, { email: 'a\0' }, { email: 'ann' }];
  expect(await bus.call('accounts.find', [...queries, { id: key.value.ownerId }])).toEqual([
    ann,
    null,
    null,
    null,
    expect.objectContaining({ email: 'ada@example.com' }),
  ]);
  const { items } = await bus.call('accounts.audit_log', { reader: actor, slice });
  expect(items.map((entry) => [entry.action, entry.actor])).toEqual([
    ['api_key.created', actor],
    ['settings.updated', actor],
    ['customer.created', actor],
  ]);
});

it('counts an administrator as gone while their suspension waits for the ledger', async () => {
  const bus = await startReplica(ADMIN);
  const fields = { email: 'bea@example.com', roles: ['administrator'] };
  await bus.call('accounts.create_customer', { actor, userId: 7, fields });
  const [ada] = await bus.call('accounts.find', [{ email: 'ada@example.com' }]);
  const suspend = (userId) =>
    bus.call('accounts.change_customer', { actor, userId, fields: {}, suspended: true });

  await expect(suspend(7)).rejects.toMatchObject({ name: 'Unavailable', outcome: 'unknown' });
  expect((await suspend(ada.id)).refusal.code).toBe('invalid_state');
});
