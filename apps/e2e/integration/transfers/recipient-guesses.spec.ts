import { randomUUID } from 'node:crypto';
import { testProcess, STAFF } from '../harness/test-process';

const app = testProcess(['ledger', 'accounts', 'transfers']);

it('lets no hit at the end of a burst overtake the misses before it', async () => {
  for (const userId of [7, 8]) {
    await app.bus.call('accounts.create_customer', {
      ...STAFF,
      idempotency: { key: randomUUID(), request: 'r' },
      userId,
      fields: { email: `customer${userId}@example.com` },
    });
  }
  const find = (id) =>
    app.bus.call('transfers.find_recipient', {
      actor: { via: 'session', userId: 7 },
      recipient: { email: `customer${id}@example.com` },
    });
  const unknown = Array.from({ length: 58 }, (_, n) => 100 + n);

  const answers = await Promise.all([8, ...unknown, 8].map(find));

  expect(
    answers.map((answer) => (answer.ok ? (answer.value?.id ?? null) : answer.refusal.code)),
  ).toEqual([8, ...Array(20).fill(null), ...Array(39).fill('too_many_requests')]);
});
