import { buyGift } from '../gifts/steps';
import { A, admin, anonymous, C, customer, customers, succeeded, uniqueEmail } from '../harness';
import { adjust, linesOf, moveTo, nowIn, read } from './steps';

const timeOf = async ({ ledger_id }) => (await read(`/transactions/${ledger_id}`)).created_at;
const balanceIn = ({ accounts }, name) => accounts.find(({ account }) => account === name).balance;

test('the trial balance can be drawn at any instant, also as CSV', async () => {
  const [ann] = await customers(1);
  const at = await timeOf(await adjust(ann, 'credit', 12.5));
  await moveTo(nowIn('utc').plus({ minutes: 40 }));
  await adjust(ann, 'debit', 2);

  const justBefore = new Date(Date.parse(at) - 1).toISOString();
  const [before, then, now] = await Promise.all(
    [{ at: justBefore }, { at }, {}].map((query) => read('/reports/trial_balance', query)),
  );
  expect([before.total, then.total, now.total]).toEqual([0, 0, 0]);
  expect(balanceIn(then, 'promotions') - balanceIn(before, 'promotions')).toBeCloseTo(-12.5);
  expect(balanceIn(now, 'promotions') - balanceIn(then, 'promotions')).toBeCloseTo(2);
  const { accounts } = await read('/reports/trial_balance', { at: '2001-01-01' });
  expect(accounts.map(({ balance }) => balance)).toEqual(Array(11).fill(0));

  const lines = linesOf(await read('/reports/trial_balance', { at, format: 'csv' }));
  expect([lines[0], lines.at(-1)]).toEqual(['account,balance,currency', 'total,0.00,USD']);
  expect(lines).toContain(`promotions,${balanceIn(then, 'promotions').toFixed(2)},USD`);
});

test('a period adds up, and counts a bought gift once, delivered or not', async () => {
  const [ann] = await customers(1);
  await moveTo(nowIn('utc').plus({ seconds: 1 }));
  const from = await timeOf(await adjust(ann, 'credit', 7));
  await (await buyGift(ann.email)).reaches({ status: 'delivered' });
  await (await buyGift(uniqueEmail())).reaches({ status: 'held' });
  await moveTo(nowIn('utc').plus({ minutes: 40 }));
  const to = await timeOf(await adjust(ann, 'debit', 3));
  await moveTo(nowIn('utc').plus({ seconds: 1 }));
  await adjust(ann, 'debit', 1);

  const report = await read('/reports/period', { from, to });
  expect(report.movements.filter(({ type }) => type !== 'expiry')).toMatchObject([
    { type: 'credit', count: 1, credited: 7, amount: 7 },
    { type: 'debit', count: 1, debited: 3, amount: -3 },
    { type: 'gift', count: 1, wallets: 25, undelivered_gifts: 25, amount: 50 },
  ]);
  const moved = report.movements.reduce((sum, { amount }) => sum + amount, 0);
  expect(report.opening_liability + moved).toBeCloseTo(report.closing_liability);
  const closing = await read('/reports/trial_balance', { at: to });
  expect(report.closing).toMatchObject({
    wallets: balanceIn(closing, 'wallets'),
    undelivered_gifts: balanceIn(closing, 'unclaimed_gifts'),
  });
  expect(linesOf(await read('/reports/period', { from, to, format: 'csv' }))).toContain(
    'debit,1,0.00,3.00,-3.00,0.00,-3.00,USD',
  );
  expect((await read('/reports/period', { to: '9999-12-31' })).opening_liability).toBe(0);
  expect((await admin.get(`${A}/reports/period?from=2030-02-01&to=2030-01-31`)).status).toBe(400);
});

test('staff and the customer get the same statement, which past balances agree with', async () => {
  const ann = await customer({ balance: 10 });
  const day = nowIn('utc').startOf('day').plus({ days: 1 });
  await moveTo(day.plus({ minutes: 1 }));
  await adjust(ann, 'debit', 4, { note: '=1+1' });
  await moveTo(day.plus({ days: 1, minutes: 1 }));
  await adjust(ann, 'credit', 1);

  const query = { from: day.toISODate(), to: day.toISODate() };
  const statement = { opening_balance: 10, closing_balance: 6, items: [{ amount: -4 }] };
  const path = `/wallets/${ann.id}/statement`;
  expect(await read(path, query)).toMatchObject(statement);
  expect(await succeeded(ann.get(`${C}/statement`, { query }))).toMatchObject(statement);
  expect((await read(`/wallets/${ann.id}`, { at: query.to })).balance).toBe(6);
  expect(await read(path, { ...query, format: 'csv' })).toMatch(/,-4\.00,6\.00,.*,"'=1\+1",/);
  expect((await admin.get(`${A}/wallets/999999999/statement`)).status).toBe(404);
});

test('every admin list in the OpenAPI document is a CSV file too', async () => {
  const { paths } = await succeeded(anonymous.get('/openapi.json'));
  const lists = Object.keys(paths).filter(
    (path) =>
      path.startsWith(A) &&
      paths[path].get?.responses[200]?.content?.['application/json']?.schema.properties?.items,
  );
  expect(lists.length).toBeGreaterThan(10);
  expect(lists.filter((path) => !paths[path].get.responses[200].content['text/csv'])).toEqual([]);
  for (const path of lists.filter((each) => !each.includes('{'))) {
    const { status, headers, body } = await admin.get(`${path}?format=csv`);
    expect([path, status, headers['content-type']]).toEqual([path, 200, 'text/csv; charset=utf-8']);
    expect(linesOf(body)[0]).toMatch(/^\w+(,\w+)+$/);
  }
});
