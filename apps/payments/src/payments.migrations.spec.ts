import { testDatabase } from '@wallet/database/testing';
import { messagingStorage } from '@wallet/messaging';
import { PAYMENTS_MIGRATIONS } from './payments.migrations';

it('puts all stored open work on the work queue', async () => {
  const index = PAYMENTS_MIGRATIONS.findIndex(({ name }) => name === 'open work on the work queue');
  const earlier = { owner: 'payments', migrations: PAYMENTS_MIGRATIONS.slice(0, index) };
  const database = await testDatabase([messagingStorage('payments'), earlier]);
  try {
    await database.query(`
      INSERT INTO payments.orders (id, received_at, process_at, reassess_at)
      VALUES (1, now(), now(), NULL), (2, now(), NULL, '2999-01-01'), (3, now(), NULL, NULL);
      INSERT INTO payments.order_lines (order_id, line_id, product_id, total, kind, status, is_reversal_awaited)
      VALUES (3, 1, 1, 1, 'topup', 'credit_due', false), (3, 2, 1, 1, 'topup', 'reversal_due', false),
        (3, 3, 1, 1, 'topup', 'funded', false), (3, 4, 1, 1, 'gift', 'reversed', true),
        (3, 5, 1, 1, 'gift', 'reversed', true);
      INSERT INTO payments.charges (order_id, user_id, created_at, is_step_due, lapses_at)
      VALUES (1, 1, now(), true, '2999-01-01'), (1, 1, now(), false, '2999-01-01'), (1, 1, now(), false, NULL);
      INSERT INTO payments.shop_customers (id, modified_at, pending, apply_at)
      VALUES (1, now(), 'sealed', now()), (2, now(), NULL, NULL)`);

    await database.query(PAYMENTS_MIGRATIONS[index].sql);

    const items = await database.query(
      'SELECT queue, key, due_at <= now() AS due FROM payments.work_items ORDER BY queue, key',
    );
    expect(items.map(({ queue, key, due }) => [queue, key, due])).toEqual([
      ['apply shop customers', '1', true],
      ['confirm gift reversals', '3', true],
      ['end charges', '1', true],
      ['end charges', '2', false],
      ['post top-ups', '3:1', true],
      ['post top-ups', '3:2', true],
      ['process orders', '1', true],
      ['reassess orders', '2', false],
    ]);
    expect(await database.query('SELECT id::int FROM payments.orders WHERE needs_policy')).toEqual([
      { id: 1 },
    ]);
  } finally {
    await database.close();
  }
}, 60_000);
