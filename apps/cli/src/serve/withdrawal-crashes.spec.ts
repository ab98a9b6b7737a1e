import { crashStage, STAFF } from '../testing/crash-stage';

const ANN = 1;
const IBAN = 'DE89370400440532013000';
const stage = crashStage(['ledger', 'accounts', 'payments']);
const actor = { via: 'session', userId: ANN };
const ask = (key) =>
  stage.bus.call('payments.request_withdrawal', {
    actor,
    idempotency: { key, request: key },
    userId: ANN,
    amount: '1000',
    method: 'bank',
    details: IBAN,
  });
const decide = (id, status, by = STAFF) =>
  stage.bus.call('payments.decide_withdrawal', { ...by, id, status });

it('ends requests and approvals that a crash cut at any step, with the money moved once', async () => {
  await stage.bus.call('accounts.change_settings', {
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
  await stage.bus.call('ledger.post', { ...STAFF, key: 'funds', instruction });
  await stage.restart();

  const approving = [];
  for (const moment of ['before', 'after']) {
    const { id } = (await ask(`approved ${moment}`)).value;
    approving.push(id);
    await stage.crash(moment, 'ledger.post', () => decide(id, 'approved'));
    await stage.crash(moment, 'ledger.post', () => ask(moment));
  }
  await stage.restart();

  for (const id of approving)
    expect((await decide(id, 'cancelled', { actor })).refusal.code).toBe('invalid_state');
  expect((await ask('after')).value.status).toBe('pending');
  await stage.workUntil(
    async () =>
      (await stage.database.query('SELECT 1 FROM payments.claims WHERE pending IS NOT NULL'))
        .length === 0,
  );

  const rows = await stage.database.query('SELECT * FROM payments.withdrawals ORDER BY id');
  expect(rows.map(({ status }) => status)).toEqual(['approved', 'pending', 'approved', 'pending']);
  expect(JSON.stringify(rows)).not.toContain(IBAN);
  expect(await stage.bus.call('ledger.wallet', { userId: ANN })).toMatchObject({
    balance: '7000',
    held: '2000',
  });
}, 30_000);
