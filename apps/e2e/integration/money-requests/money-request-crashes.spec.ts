import { DAY } from '@wallet/platform';
import { testProcess, STAFF } from '../harness/test-process';

const [ANN, BOB] = [1, 2];
const app = testProcess(['ledger', 'accounts', 'transfers', 'payments', 'money-requests']);

const as = (userId) => ({ actor: { via: 'session', userId } });
const call = (name, request) => app.bus.call(`money-requests.${name}`, request);
const ask = async () =>
  (await call('create', { ...as(ANN), recipientEmail: `${BOB}@example.com`, amount: '1000' })).value
    .id;
const statusOf = async (id) => (await call('get', { ...STAFF, id })).value.status;

/** Accepts in a process that gets no further than just before or after one call. */
async function acceptUntil(moment, lastCall, given?) {
  const acceptance = given ?? { ...as(BOB), id: await ask() };
  await app.crash(moment, lastCall, () => call('accept', acceptance));
  return acceptance.id;
}

beforeAll(async () => {
  await app.bus.call('accounts.change_settings', {
    ...STAFF,
    patch: { transfers: { enabled: true } },
  });
  for (const userId of [ANN, BOB])
    await app.bus.call('accounts.create_customer', {
      ...STAFF,
      userId,
      fields: { email: `${userId}@example.com` },
    });
  const instruction = {
    do: 'credit',
    type: 'credit',
    from: 'funding',
    userId: BOB,
    amount: '10000',
  };
  await app.bus.call('ledger.post', { ...STAFF, key: 'funds', instruction });
  await app.restart();
}, 60_000);

it('ends an acceptance that a crash cut at any step, with the money moved once', async () => {
  const unclaimed = await acceptUntil('after', 'transfers.plan');
  const claimed = await acceptUntil('before', 'ledger.post');
  const posted = await acceptUntil('after', 'ledger.post');
  await app.restart();

  for (const id of [claimed, posted])
    expect((await call('cancel', { ...as(ANN), id })).refusal.code).toBe('invalid_state');
  app.clock.advance(8 * DAY);
  for (const dryRun of [true, false])
    expect(await call('expire_overdue', { ...STAFF, dryRun })).toEqual([unclaimed]);

  await app.workUntil(
    async () => (await statusOf(claimed)) !== 'pending' && (await statusOf(posted)) !== 'pending',
  );

  expect(await Promise.all([unclaimed, claimed, posted].map(statusOf))).toEqual([
    'expired',
    'accepted',
    'accepted',
  ]);
  const wallets = await Promise.all(
    [ANN, BOB].map((userId) => app.bus.call('ledger.wallet', { userId })),
  );
  expect(wallets.map(({ balance }) => balance)).toEqual(['2000', '8000']);
}, 30_000);

it('answers a repeat with the accepted request while the first call has yet to finish it', async () => {
  const acceptance = { ...as(BOB), id: await ask(), idempotency: { key: 'twice', request: 'r' } };
  const working = app.bus.call.bind(app.bus);
  // The first call claims and posts between the repeat's look at the claims and at the ledger.
  app.bus.call = async (name, ...rest) => {
    if (name === 'ledger.recall') {
      app.bus.call = working;
      await acceptUntil('after', 'ledger.post', acceptance);
    }
    return working(name, ...rest);
  };
  expect((await call('accept', acceptance)).value.status).toBe('accepted');
});
