import { A, admin, clock, customers, DAY, HOUR, SECOND, settings, succeeded } from '../harness';

const walletOf = ({ id }, query = {}) => succeeded(admin.get(`${A}/wallets/${id}`, { query }));
const adjust = ({ id }, direction, body) => admin.post(`${A}/wallets/${id}/${direction}`, body);
const iso = (time) => new Date(time).toISOString();

it('shows an empty wallet for a new customer', async () => {
  const [ann] = await customers(1);
  const empty = {
    user_id: ann.id,
    email: ann.email,
    balance: 0,
    available: 0,
    held: 0,
    currency: 'USD',
    expiring: [],
    kyc_status: 'not_submitted',
    last_activity_at: null,
  };
  expect(await walletOf(ann)).toEqual(empty);
  expect((await succeeded(admin.get(`${A}/wallets?max_balance=0`))).items).toContainEqual(empty);
});

it('credits and debits to the cent, and never below zero', async () => {
  const [ann] = await customers(1, { balance: 0.1 });
  const { status, body } = await adjust(ann, 'credit', { amount: '0.20' });
  expect([status, body]).toEqual([200, { balance_after: 0.3, ledger_id: expect.any(Number) }]);
  expect((await adjust(ann, 'debit', { amount: 0.31 })).body).toMatchObject({
    code: 'insufficient_balance',
    data: { status: 422 },
  });
  expect((await adjust(ann, 'debit', { amount: 0.3 })).body.balance_after).toBe(0);
});

it('adjusts no wallet for a customer who does not exist', async () => {
  for (const direction of ['credit', 'debit']) {
    const { status, body } = await adjust({ id: 999_999_998 }, direction, { amount: 1 });
    expect([status, body.code]).toEqual([404, 'not_found']);
  }
});

it('spends expiring credit first, and not after it has expired', async () => {
  const [ann] = await customers(1, { balance: 10 });
  const expires_at = iso(clock.now() + HOUR);
  await succeeded(adjust(ann, 'credit', { amount: 5, expires_at }));
  await succeeded(adjust(ann, 'debit', { amount: 2 }));
  expect(await walletOf(ann)).toMatchObject({
    available: 13,
    expiring: [{ amount: 3, expires_at }],
  });
  await clock.advance(HOUR);
  expect(await walletOf(ann)).toMatchObject({ available: 10, expiring: [] });
  expect((await adjust(ann, 'credit', { amount: 5, expires_at })).body.code).toBe('expiry_in_past');
});

it("lets credit last through a bare date in the store's time zone", async () => {
  await settings({ store: { timezone: 'Asia/Kolkata' } });
  const [ann] = await customers(1);
  const day = iso(clock.now() + 10 * DAY).slice(0, 10);
  await succeeded(adjust(ann, 'credit', { amount: 5, expires_at: day }));
  expect((await walletOf(ann)).expiring).toEqual([
    { amount: 5, expires_at: `${day}T18:30:00.000Z` },
  ]);
});

it('gives the balance at a past time', async () => {
  const [ann] = await customers(1, { balance: 10 });
  const at = (await walletOf(ann)).last_activity_at;
  await clock.advance(SECOND);
  await succeeded(adjust(ann, 'credit', { amount: 5 }));
  expect(await walletOf(ann, { at })).toEqual({
    user_id: ann.id,
    email: ann.email,
    balance: 10,
    currency: 'USD',
    at,
  });
  expect((await walletOf(ann, { at: iso(Date.parse(at) - 1) })).balance).toBe(0);
});

it('filters, sorts and pages the list of wallets', async () => {
  for (const balance of [71_717.02, 71_717.03, 71_717.01, 71_717.04]) {
    await customers(1, { balance });
    await clock.advance(SECOND);
  }
  const band = { min_balance: 71_717.01, max_balance: 71_717.03, per_page: 2 };
  const list = (query) => admin.get(`${A}/wallets`, { query: { ...band, ...query } });
  const balances = async (query) => (await list(query)).body.items.map(({ balance }) => balance);
  expect(await balances({ sort: 'balance_desc' })).toEqual([71_717.03, 71_717.02]);
  expect(await balances({ sort: 'recent_activity_desc' })).toEqual([71_717.01, 71_717.03]);

  const { body, headers } = await list({ page: 2, sort: 'balance_desc' });
  expect(body).toEqual({
    page: 2,
    per_page: 2,
    total: 3,
    items: [expect.objectContaining({ balance: 71_717.01 })],
  });
  expect(headers).toMatchObject({ 'x-wp-total': '3', 'x-wp-totalpages': '2' });
});

it('verifies the ledger, and that it still holds an earlier head', async () => {
  await customers(1, { balance: 1 });
  const verify = (query) => succeeded(admin.get(`${A}/ledger/verify`, { query }));
  const { head, ...report } = await verify({});
  expect(report).toEqual({ ok: true, events: Number(head.split(':')[0]), problems: [] });
  expect((await verify({ head })).ok).toBe(true);
  expect(await verify({ head: head.replace(/^\d+/, '999999999') })).toMatchObject({
    ok: false,
    problems: [{ kind: 'cut_tail' }],
  });
});
