import { A, admin, customers, eventually, kill, restart, settings, succeeded } from '../harness';
import { balances, sendFor } from './steps';

it('has every acknowledged transfer once after kill -9 under load, and every other by its key', async () => {
  await settings({ transfers: { enabled: true } });
  const [ann, bob] = await customers(2, { balance: 100_000 });
  const send = (idempotencyKey) => sendFor(ann, bob, 1, { idempotencyKey });
  const answers = new Map();
  let isKilled = false;

  const load = Array.from({ length: 16 }, async () => {
    while (!isKilled) {
      const key = crypto.randomUUID();
      answers.set(key, undefined);
      answers.set(key, await send(key).catch(() => undefined));
    }
  });
  await eventually(() => expect(answers.size).toBeGreaterThan(150));
  await kill('ledger');
  isKilled = true;
  await restart('ledger');
  await Promise.all(load);

  const acknowledged = [...answers].filter(([, answer]) => answer?.status === 200);
  expect(acknowledged.length).toBeGreaterThan(100);
  const { items } = await eventually(() =>
    succeeded(admin.get(`${A}/transfers`, { query: { user_id: ann.id, per_page: 1 } })),
  );
  // Before any retry, which would hide a loss by sending the money again.
  expect(acknowledged.filter(([, { body }]) => body.transfer_id > items[0].transfer_id)).toEqual(
    [],
  );
  expect((await bob.balance()) - 100_000).toBeGreaterThanOrEqual(acknowledged.length);

  const repeats = new Map(
    await Promise.all([...answers.keys()].map(async (key) => [key, await succeeded(send(key))])),
  );
  expect(acknowledged.map(([key]) => repeats.get(key))).toEqual(
    acknowledged.map(([, { body }]) => body),
  );
  expect(await balances(ann, bob)).toEqual([100_000 - answers.size, 100_000 + answers.size]);
});
