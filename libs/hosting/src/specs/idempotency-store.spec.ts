import { KEY_REUSED, ok, refuse } from '@wallet/contracts';
import { DAY } from '@wallet/platform';
import { useTestServices } from '../testing/test-services';

const stage = useTestServices('CREATE TABLE records (id serial)');
const keyed = (key, request = 'same') => ({ idempotency: { key, request } });
const create = async (transaction) =>
  ok(await transaction.first('INSERT INTO records DEFAULT VALUES RETURNING id'));
let idempotencyStore;

beforeEach(async () => {
  await stage.database.query('TRUNCATE records, accounts.replies RESTART IDENTITY');
  ({ idempotencyStore } = (await stage.open({ accounts: {} })).accounts);
});

const through = (keyId, request?) => ({ ...keyed('a', request), actor: { userId: 1, keyId } });

test("an API key's answer is repeated to no other caller", async () => {
  const first = await idempotencyStore.once(through(3), create);
  for (const other of [through(4), through(4, 'other'), through(undefined)]) {
    expect((await idempotencyStore.once(other, create)).refusal).toEqual({
      code: 'idempotency_key_reused',
      message: expect.stringMatching(/^API key 3 .* was carried out \(record 1\)/),
      apiKeyId: 3,
    });
  }
  expect(await idempotencyStore.once(through(3), create)).toEqual(first);
  expect(await stage.database.query('SELECT id FROM records')).toHaveLength(1);
});

test('an answer that names no API key is repeated to any', async () => {
  const first = await idempotencyStore.once(through(undefined), create);
  expect(await idempotencyStore.once(through(4), create)).toEqual(first);
});

test('simultaneous repeats create one record and get one answer', async () => {
  const answers = await Promise.all(
    Array.from({ length: 20 }, () => idempotencyStore.once(keyed('a'), create)),
  );
  expect(answers).toEqual(Array(20).fill(ok({ id: 1 })));
  expect(await idempotencyStore.once(keyed('a', 'other'), create)).toEqual(KEY_REUSED);
  expect(await idempotencyStore.once({}, create)).toEqual(ok({ id: 2 }));
});

test.each([
  ['a refusal is final', async () => refuse('forbidden', 'No.'), refuse('forbidden', 'No.')],
  ['a wrong code leaves the key free', async () => refuse('invalid_otp', 'No.'), ok({ id: 1 })],
  ['a fault leaves the key free', () => Promise.reject(new Error('Crash')), ok({ id: 1 })],
])('%s', async (key, firstTry, secondAnswer) => {
  await Promise.allSettled([idempotencyStore.once(keyed(key), firstTry)]);
  expect(await idempotencyStore.once(keyed(key), create)).toEqual(secondAnswer);
});

test('an answer that holds a secret is forgotten after a day, but its key stays used', async () => {
  const ask = () => idempotencyStore.once(keyed('secret'), create, { holdsSecret: true });
  await ask();
  await idempotencyStore.forgetSecrets();
  expect(await ask()).toEqual(ok({ id: 1 }));
  stage.clock.advance(DAY);
  await idempotencyStore.forgetSecrets();
  expect(await ask()).toMatchObject({ refusal: { code: 'invalid_state' } });
});
