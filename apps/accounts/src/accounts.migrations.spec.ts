import { testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { accounts } from './accounts.module';
import { storage } from './accounts.migrations';
import { addEmailHistory } from './users/email-history';

it('takes no older address as proven, and a changed one as only just taken', async () => {
  const earlier = storage.migrations.slice(0, storage.migrations.indexOf(addEmailHistory));
  const database = await testDatabase(
    storageOf({ ...accounts, storage: [{ owner: 'accounts', migrations: earlier }] }),
  );
  await database.query(
    `INSERT INTO accounts.users (id, email, former_emails, roles, bnpl_eligible, staff_lock,
       self_lock, suspended, created_at)
     SELECT id, email, former::text[], '{customer}', false, false, false, false, '2020-01-01Z'
     FROM (VALUES (1, 'ann@example.com', '{}'), (2, 'bob@example.com', '{eve@example.com}'))
       AS old (id, email, former)`,
  );
  const { now } = await database.first('SELECT now()');
  await database.transaction(({ runner }) => runner.query(addEmailHistory.sql));
  const [stayed, moved] = await database.query('SELECT * FROM accounts.users ORDER BY id');
  await database.close();

  expect([stayed.is_email_proven, moved.is_email_proven]).toEqual([false, false]);
  expect(stayed.email_since).toEqual(new Date('2020-01-01'));
  expect(moved.email_since.getTime()).toBeGreaterThanOrEqual(now.getTime());
}, 60_000);
