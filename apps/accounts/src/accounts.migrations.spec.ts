import { testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { accounts } from './accounts.module';
import { migrations } from './accounts.migrations';

/** A database as it was before the migration of that name, and a function that applies it. */
async function before(name) {
  const index = migrations.findIndex((migration) => migration.name === name);
  const storage = [{ owner: 'accounts', migrations: migrations.slice(0, index) }];
  const database = await testDatabase(storageOf({ ...accounts, storage }));
  const migrate = () => database.transaction(({ runner }) => runner.query(migrations[index].sql));
  return { database, migrate };
}

it('takes no older address as proven, and a changed one as only just taken', async () => {
  const { database, migrate } = await before(
    'when an address was taken, and whether it was proven',
  );
  await database.query(
    `INSERT INTO accounts.users (id, email, former_emails, roles, bnpl_eligible, staff_lock,
       self_lock, suspended, created_at)
     SELECT id, email, former::text[], '{customer}', false, false, false, false, '2020-01-01Z'
     FROM (VALUES (1, 'ann@example.com', '{}'), (2, 'bob@example.com', '{eve@example.com}'))
       AS old (id, email, former)`,
  );
  const { now } = await database.first('SELECT now()');
  await migrate();
  const [stayed, moved] = await database.query('SELECT * FROM accounts.users ORDER BY id');
  await database.close();

  expect([stayed.is_email_proven, moved.is_email_proven]).toEqual([false, false]);
  expect(stayed.email_since).toEqual(new Date('2020-01-01'));
  expect(moved.email_since.getTime()).toBeGreaterThanOrEqual(now.getTime());
}, 60_000);

it('queues the erasures that are not complete, and none for later than now', async () => {
  const { database, migrate } = await before('erasures on the work queue');
  await database.query(
    `INSERT INTO accounts.users (id, email, roles, bnpl_eligible, staff_lock, self_lock, suspended,
       created_at, email_since)
     SELECT id, id::text, '{customer}', false, false, false, true, now(), now()
     FROM generate_series(1, 3) AS id`,
  );
  await database.query(
    `INSERT INTO accounts.erasures (user_id, addresses, requested_at, retry_at, completed_at)
     VALUES (1, '{}', now(), now(), NULL), (2, '{}', now(), '2999-01-01', NULL),
       (3, '{}', now(), NULL, now())`,
  );
  await migrate();
  const due = await database.query(
    'SELECT queue, key FROM accounts.work_items WHERE due_at <= now() ORDER BY key',
  );
  await database.close();

  expect(due).toEqual([
    { queue: 'erasures', key: '1' },
    { queue: 'erasures', key: '2' },
  ]);
}, 60_000);
