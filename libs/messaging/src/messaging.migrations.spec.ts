import { testDatabase } from '@wallet/database/testing';
import { messagingStorage } from './messaging.migrations';

it('puts open claims and the sweeps that erasures still need on the work queue', async () => {
  const { owner, migrations } = messagingStorage('gifts');
  const index = migrations.findIndex(({ name }) => name.startsWith('open claims'));
  const database = await testDatabase([{ owner, migrations: migrations.slice(0, index) }]);
  try {
    await database.query(`
      INSERT INTO gifts.claims (key, pending, retry_at) VALUES ('open', 'sealed', now()), ('done', NULL, NULL);
      INSERT INTO gifts.tombstones (user_id, tags, late_writes, swept_writes, sweep_at)
      VALUES (1, '{}', 2, 1, '2999-01-01'), (2, '{}', 1, 1, NULL)`);

    await database.query(migrations[index].sql);

    expect(
      await database.query(
        'SELECT queue, key, due_at <= now() AS due FROM gifts.work_items ORDER BY key',
      ),
    ).toEqual([
      { queue: 'erasure sweeps', key: '1', due: true },
      { queue: 'erasure sweeps', key: '1:last', due: false },
      { queue: 'sagas', key: 'open', due: true },
    ]);
  } finally {
    await database.close();
  }
}, 60_000);
