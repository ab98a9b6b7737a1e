import { testDatabase } from '@wallet/database/testing';
import { messagingStorage } from '@wallet/messaging';
import { migrations } from './money-requests.migrations';

it('queues each stored held request whose address has not been looked up again', async () => {
  const earlier = { owner: 'money-requests', migrations: migrations.slice(0, 2) };
  const database = await testDatabase([messagingStorage('money-requests'), earlier]);
  await database.query(
    `INSERT INTO money_requests.requests
       (requester_id, recipient_email, amount, is_mailed, created_at, recipient_id, is_rechecked)
     SELECT 1, 'bob@example.com', 5, false, now(), *
     FROM (VALUES (2, false), (NULL, true), (NULL, false)) AS kinds`,
  );
  await database.query(migrations[2].sql);
  const work = await database.query('SELECT queue, key FROM money_requests.work_items');
  await database.close();

  expect(work).toEqual([{ queue: 'held requests', key: '3' }]);
});
