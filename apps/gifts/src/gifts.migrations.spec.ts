import { testDatabase } from '@wallet/database/testing';
import { messagingStorage } from '@wallet/messaging';
import { migrations } from './gifts.migrations';

it('queues each stored gift that has a due time, for that time', async () => {
  const earlier = { owner: 'gifts', migrations: migrations.slice(0, 3) };
  const database = await testDatabase([messagingStorage('gifts'), earlier]);
  const dueAt = new Date('2030-06-01');
  await database.query(
    `INSERT INTO gifts.gifts (order_id, line_id, amount, recipient_email, created_at, addressed_at, attend_at)
     VALUES (1, 1, 5, 'bob@example.com', now(), now(), NULL), (1, 2, 5, 'bob@example.com', now(), now(), $1)`,
    [dueAt],
  );
  await database.query(migrations[3].sql);
  const work = await database.query('SELECT queue, key, due_at FROM gifts.work_items');
  await database.close();

  expect(work).toEqual([{ queue: 'deliveries', key: '2', due_at: dueAt }]);
});
