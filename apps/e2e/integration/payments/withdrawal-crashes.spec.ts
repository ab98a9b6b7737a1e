import { testProcess, STAFF } from '../harness/test-process';

const ANN = 1;
const IBAN = 'DE89370400440532013000';
const app = testProcess(['ledger', 'accounts', 'payments']);
const actor = { via: 'session', userId: ANN };
const ask = (key) =>
  app.bus.call('payments.request_withdrawal', {
    actor,
    idempotency: { key, request: key },
    userId: ANN,
    amount: '1000',
    method: 'bank',
    details: IBAN,
  });
const decide = (id, status, by = STAFF) =>
  app.bus.call('payments.decide_withdrawal', { ...by, id, status });

it('ends requests and approvals that a crash cut at any step, with the money moved once', async () => {
  await app.bus.call('accounts.change_settings', {
    ...STAFF,
    patch: { transfers: { step_up: false }, withdrawals: { enabled: true } },
  });
  const instruction = {
    do: 'credit',
    type: 'credit',
    from: 'funding',
    userId: ANN,
    amount: '9000',
  };
  await app.bus.call('ledger.post', { ...STAFF, key: 'funds', instruction });
  await app.restart();

  const approving = [];
  for (const moment of ['before', 'after']) {
    const { id } = (await ask(`approved ${moment}`)).value;
    approving.push(id);
    await app.crash(moment, 'ledger.post', () => decide(id, 'approved'));
    await app.crash(moment, 'ledger.post', () => ask(moment));
  }
  await app.restart();

  for (const id of approving)
    expect((await decide(id, 'cancelled', { actor })).refusal.code).toBe('invalid_state');
  expect((await ask('after')).value.status).toBe('pending');
  await app.workUntil(
    async () =>
      (await app.database.query('SELECT 1 FROM payments.claims WHERE pending IS NOT NULL'))
        .length === 0,
  );

  const rows = await app.database.query('SELECT * FROM payments.withdrawals ORDER BY id');
  expect(rows.map(({ status }) => status)).toEqual(['approved', 'pending', 'approved', 'pending']);
  expect(JSON.stringify(rows)).not.toContain(IBAN);
  expect(await app.bus.call('ledger.wallet', { userId: ANN })).toMatchObject({
    balance: '7000',
    held: '2000',
  });
}, 30_000);
