import { currentContext, runInContext, Unavailable } from '@wallet/platform';
import { useTestServices } from '../testing/test-services';
import { gate } from '@wallet/messaging/testing';

const stage = useTestServices();
const answering = (answer) => stage.open({ accounts: { calls: { 'accounts.ask': answer } } });
const throwing = (error) => () => Promise.reject(error);

test('only what survives JSON passes, in both directions', async () => {
  let received;
  const { bus } = await answering((request) => {
    received = request;
    return request.silent ? undefined : [new Date(0), new Map([[1, 2]])];
  });
  const reply = await bus.call('accounts.ask', { at: new Date(0), gone: undefined });
  expect(received).toStrictEqual({ at: '1970-01-01T00:00:00.000Z' });
  expect(reply).toStrictEqual(['1970-01-01T00:00:00.000Z', {}]);
  expect(await bus.call('accounts.ask', { silent: true })).toBeNull();
  await expect(bus.call('accounts.ask', { amount: 1n })).rejects.toThrow(/BigInt/);
});

test("a handler works under its caller's correlation id and deadline", async () => {
  const { bus } = await answering(() => currentContext());
  const context = { correlationId: 'one', deadline: Date.now() + 5000 };
  expect(await runInContext(context, () => bus.call('accounts.ask', {}))).toEqual(context);
});

test('a call that times out has an unknown outcome, and a late one is not begun', async () => {
  const slow = gate();
  let begun = 0;
  const { bus } = await answering(() => (begun++, slow.opened));
  const late = runInContext({ correlationId: '', deadline: 1 }, () => bus.call('accounts.ask', {}));
  await expect(late).rejects.toMatchObject({ name: 'Unavailable', outcome: 'not_done' });
  expect(begun).toBe(0);
  await expect(bus.call('accounts.ask', {}, { timeoutMs: 200 })).rejects.toMatchObject({
    name: 'Unavailable',
    outcome: 'unknown',
  });
  slow.open();
});

test("a handler's bug is logged there, and reaches the caller without its details", async () => {
  const { bus } = await answering(throwing(new TypeError('timeout is not a function')));
  await expect(bus.call('accounts.ask', {})).rejects.toEqual(new Error('accounts.ask failed'));
  expect(stage.errors).toMatchObject([{ err: { message: 'timeout is not a function' } }]);
});

test.each([
  ['sheds the call', 'not_done', throwing(new Unavailable('Busy', 'not_done'))],
  ['loses a connection', 'unknown', throwing(Object.assign(new Error(), { code: 'ECONNRESET' }))],
  ['cannot post its move', 'not_done', (bus) => bus.call('ledger.post', {})],
  [
    'cannot look something up, perhaps after a move',
    'unknown',
    (bus) => bus.call('ledger.wallet', {}),
  ],
])('when a handler %s, the outcome is %s', async (_, outcome, handle) => {
  const { bus } = await answering(() => handle(bus));
  await expect(bus.call('accounts.ask', {})).rejects.toMatchObject({
    name: 'Unavailable',
    outcome,
  });
});

test('nothing that waits is allowed inside a transaction', async () => {
  const { bus, accountsClient: accounts } = await answering(() => null);
  for (const wait of [
    () => bus.call('accounts.ask', {}),
    () => accounts.settings(),
    () => accounts.find({ id: 1 }),
    () => stage.database.query('SELECT'),
  ]) {
    await expect(stage.database.transaction(wait)).rejects.toThrow('inside a transaction');
  }
});

test('a caller who is out of time does not fail the look-ups that others share', async () => {
  const calls = {
    'accounts.find': (queries) => queries,
    'accounts.settings': () => ({ on: true }),
  };
  const { accountsClient: accounts } = await stage.open({ accounts: { calls } });
  const lookUp = (id) => Promise.all([accounts.find({ id }), accounts.settings()]);
  const hurried = runInContext({ correlationId: '', deadline: 1 }, () => lookUp(1));
  expect(await lookUp(2)).toEqual([{ id: 2 }, { on: true }]);
  await hurried;
});
