import {
  A,
  admin,
  adminSession,
  C,
  clock,
  customer,
  customers,
  DAY,
  HOUR,
  P,
  settings,
  store,
  succeeded,
} from '../harness';

const adjust = ({ id }, direction, body) =>
  succeeded(admin.post(`${A}/wallets/${id}/${direction}`, body));
const amountsIn = ({ items }) => items.map(({ amount }) => amount);

it('shows staff every entry, by filter or by id', async () => {
  const [ann] = await customers(1, { balance: 100 });
  const details = { note: 'Q4 bonus 🎉', reference: `BONUS_${ann.id}`, order_id: ann.id };
  const { ledger_id: id } = await adjust(ann, 'debit', { amount: 12.5, ...details });
  const entry = await succeeded(admin.get(`${A}/transactions/${id}`));
  expect(entry).toEqual({
    id,
    user_id: ann.id,
    email: ann.email,
    amount: -12.5,
    balance_after: 87.5,
    currency: 'USD',
    type: 'debit',
    label: 'Debit',
    ...details,
    related_transaction_id: null,
    transfer_id: null,
    counterparty_id: null,
    counterparty_name: null,
    created_at: expect.stringMatching(/^\d{4}-.+Z$/),
  });

  const list = (query) => succeeded(admin.get(`${A}/transactions`, { query }));
  expect(amountsIn(await list({ user_id: ann.id }))).toEqual([-12.5, 100]);
  expect(amountsIn(await list({ user_id: ann.id, type: 'credit,refund' }))).toEqual([100]);
  expect((await list({ reference: details.reference })).items).toEqual([entry]);
  expect((await list({ order_id: details.order_id })).items).toEqual([entry]);
});

it("shows customers their own entries, with the other party's first name and no address", async () => {
  await settings({
    transfers: { enabled: true, step_up: false, fee_type: 'fixed', fee_amount: 1 },
  });
  const ann = await customer({ first_name: 'Ann', last_name: 'Archer', balance: 50 });
  const bob = await customer({ first_name: 'Bob' });
  const { transfer_id } = await succeeded(
    ann.post(`${P}/transfers`, { recipient_email: bob.email, amount: 20, note: 'Lunch' }),
  );

  const hers = await succeeded(ann.get(`${C}/transactions`));
  const his = await succeeded(bob.get(`${C}/transactions`));
  expect((await bob.get(`${C}/transactions?user_id=${ann.id}`)).status).toBe(400);
  expect(hers.items).toMatchObject([
    { label: 'Transfer fee', amount: -1, balance_after: 29 },
    { label: 'Transfer sent', amount: -20, counterparty_name: 'Bob', transfer_id },
    { label: 'Credit', amount: 50 },
  ]);
  expect(his.items).toMatchObject([
    {
      label: 'Transfer received',
      amount: 20,
      note: 'Lunch',
      counterparty_name: 'Ann',
      related_transaction_id: hers.items[1].id,
    },
  ]);
  expect(JSON.stringify([hers, his])).not.toMatch(/@|Archer/);
  expect(amountsIn(await succeeded(ann.get(`${C}/transactions?type=transfer`)))).toEqual([-20]);

  expect((await succeeded(admin.get(`${A}/transfers?user_id=${bob.id}`))).items).toMatchObject([
    {
      transfer_id,
      sender_email: ann.email,
      recipient_email: bob.email,
      amount: 20,
      fee: 1,
      note: 'Lunch',
    },
  ]);
});

it("draws a statement up by the store's days, the last one included", async () => {
  await settings({ store: { timezone: 'Asia/Tokyo' } });
  const ann = await customer({ balance: 100 });
  // Tokyo's day starts at 15:00 UTC. The entries fall half an hour to either side of its two ends.
  const midnight = Math.ceil(clock.now() / DAY) * DAY + 15 * HOUR;
  const day = new Date(midnight + 9 * HOUR).toISOString().slice(0, 10);
  for (const [hours, amount] of [
    [-0.5, 1],
    [0.5, 2],
    [23.5, 4],
    [24.5, 8],
  ]) {
    await clock.advance(midnight + hours * HOUR - clock.now());
    await adjust(ann, 'credit', { amount });
  }

  const statement = (query) => succeeded(ann.get(`${C}/statement`, { query }));
  const oneDay = await statement({ from: day, to: day });
  expect(oneDay).toMatchObject({
    opening_balance: 101,
    closing_balance: 107,
    currency: 'USD',
    total: 2,
  });
  expect(amountsIn(oneDay)).toEqual([4, 2]);
  expect(await statement({ per_page: 1 })).toMatchObject({
    opening_balance: 0,
    closing_balance: 115,
    total: 5,
  });
  expect(amountsIn(await succeeded(ann.get(`${C}/transactions?from=${day}`)))).toEqual([8, 4, 2]);
});

describe('?format=csv', () => {
  /** Through `fetch`, because the harness's client would drop the byte order mark. */
  async function download({ id }) {
    const url = `${store.url}${A}/transactions?format=csv&per_page=1&user_id=${id}`;
    const response = await fetch(url, { headers: (await adminSession()).authHeaders });
    const file = Buffer.from(await response.arrayBuffer()).toString();
    return { headers: Object.fromEntries(response.headers), file };
  }

  it('keeps text from becoming a formula, and amounts as numbers', async () => {
    const [ann] = await customers(1, { balance: 10 });
    const cells = {
      '=1+1': `"'=1+1"`,
      '-2': `"'-2"`,
      '＠SUM(A1)': `"'＠SUM(A1)"`,
      'a;=1': '"a;=1"',
      'Zoë, "Z"\n+1': '"Zoë, ""Z""\n+1"',
    };
    for (const note of Object.keys(cells)) await adjust(ann, 'debit', { amount: 1.5, note });

    const { headers, file } = await download(ann);
    expect(headers).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="transactions.csv"',
    });
    const [heading, ...rows] = file.split('\r\n');
    expect(heading).toMatch(/^\uFEFFid,user_id,amount,balance_after,.*related_transaction_id/);
    for (const [index, cell] of Object.values(cells).reverse().entries()) {
      expect(rows[index]).toContain(`,${ann.id},-1.50,`);
      expect(rows[index]).toContain(`,${cell},`);
    }
  });

  it('gives every row once, past the end of a slice', async () => {
    const [ann] = await customers(1);
    for (let batch = 0; batch < 10; batch++) {
      await Promise.all(Array.from({ length: 51 }, () => adjust(ann, 'credit', { amount: 1 })));
    }
    const rows = (await download(ann)).file.trim().split('\r\n').slice(1);
    expect(rows.map((row) => Number(row.split(',')[3]))).toEqual(
      Array.from({ length: 510 }, (_, index) => 510 - index),
    );
  });
});
