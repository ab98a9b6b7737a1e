import { testDatabase } from '@wallet/database/testing';
import { storageOf } from '@wallet/hosting';
import { notifications } from './notifications.module';

const isMove = ({ name }) => /^pending .* in the work queue$/.test(name);
const DUE = new Date('2030-01-01T00:00:00Z');

test("an older store's pending mail and webhooks move into the queue with their attempts and due times", async () => {
  const storages = storageOf(notifications);
  const database = await testDatabase(
    storages.map(({ owner, migrations }) => ({
      owner,
      migrations: migrations.filter((one) => !isMove(one)),
    })),
  );
  await database.query(
    `INSERT INTO notifications.deliveries (lane, template, queued_at, status, facts, attempts, due_at)
     VALUES ('urgent', 't', now(), 'sent', NULL, 1, NULL), ('sms', 't', now(), 'pending', 'f', 3, $1)`,
    [DUE],
  );
  await database.query(
    `INSERT INTO notifications.webhooks (url, events, description, secret, created_at)
     VALUES ('https://shop.example', '{*}', '', 's', now())`,
  );
  await database.query(
    `INSERT INTO notifications.webhook_deliveries
       (webhook_id, message_id, event, user_ids, body, created_at, manual, status, attempts, due_at)
     SELECT 1, 'm', 'ping', '{}', 'b', now(), * FROM (VALUES
       (false, 'failed', 10, NULL), (false, 'pending', 4, $1::timestamptz), (true, 'pending', 0, $1)
     ) AS stored`,
    [DUE],
  );

  for (const { sql } of storages.flatMap(({ migrations }) => migrations.filter(isMove)))
    await database.query(sql);
  const work = await database.query(
    'SELECT queue, key, partition, attempts, due_at FROM notifications.work_items ORDER BY id',
  );
  await database.close();

  expect(work).toEqual([
    { queue: 'mail', key: '2', partition: 'sms', attempts: 3, due_at: DUE },
    { queue: 'webhooks', key: '2', partition: '1', attempts: 4, due_at: DUE },
    { queue: 'webhooks', key: '3', partition: '1 manual', attempts: 0, due_at: DUE },
  ]);
});
