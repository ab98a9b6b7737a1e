import { testDatabase } from '@wallet/database/testing';
import { messagingStorage } from '@wallet/messaging';
import { migrations } from './money-requests.migrations';

it('queues each stored held request that has not been looked up again, or not been mailed', async () => {
  const earlier = { owner: 'money-requests', migrations: migrations.slice(0, 2) };
  const database = await testDatabase([messagingStorage('money-requests'), earlier]);
  await database.query(
    `INSERT INTO money_requests.requests
       (requester_id, recipient_email, amount, created_at, recipient_id, is_rechecked, is_mailed)
     SELECT 1, 'bob@example.com', 5, now(), *
     FROM (VALUES (2, false, true), (NULL, true, true), (NULL, false, true), (NULL, true, false)) AS kinds`,
  );
  await database.query(migrations[2].sql);
  const work = await database.query('SELECT queue, key FROM money_requests.work_items');
  await database.close();

  expect(work).toEqual(['3', '4'].map((key) => ({ queue: 'held requests', key })));
});
