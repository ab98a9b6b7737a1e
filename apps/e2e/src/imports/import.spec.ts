import { randomInt } from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  A,
  admin,
  anonymous,
  C,
  customer,
  finalMailsTo,
  nextToken,
  PASSWORD,
  serverLog,
  signIn,
  succeeded,
  uniqueEmail,
  webhookReceiver,
} from '../harness';

const send = (kind, content, query = {}) =>
  admin.post(`${A}/imports/${kind}`, content, { query, headers: { 'content-type': 'text/csv' } });
const imported = (kind, content, query?) => succeeded(send(kind, content, query));
const balanceOf = async (id) => (await succeeded(admin.get(`${A}/wallets/${id}`))).balance;
const profileOf = (id) => succeeded(admin.get(`${A}/customers/${id}`));
const newId = () => randomInt(1e6, 9e6) * 100;

async function problemsIn(kind, content, query?) {
  const { status, body } = await send(kind, content, query);
  expect([status, body.code]).toEqual([422, 'import_refused']);
  return body.data.report.problems.map(({ line, column, cause }) => `${line} ${column}: ${cause}`);
}

/** The exporters' files, with ids, addresses and logins that no other test has. */
function shop() {
  const base = newId();
  const file = (name) =>
    readFileSync(`apps/e2e/src/imports/samples/${name}.csv`, 'utf8')
      .replace(/^\d+/gm, (id) => String(base + Number(id)))
      .replaceAll('@', `.${base}@`)
      .replace(/,(owner|maren|tomas|zoe|wei),/g, `,$1${base},`);
  return {
    base,
    file,
    balances: () => Promise.all([42, 43, 44, 45].map((id) => balanceOf(base + id))),
  };
}

it('moves a shop in: users, balances by id, then credits', async () => {
  const { base, file, balances } = shop();
  expect(await problemsIn('balances', file('wpswings-balances'))).toHaveLength(4);

  const users = await imported('customers', file('wp-user-list'));
  expect(users.counts.created).toBe(5);
  expect(users.warnings).toEqual([
    { line: 2, column: 'roles', cause: 'The staff role administrator is dropped.' },
  ]);
  expect((await profileOf(base + 1)).roles).toEqual(['customer']);
  expect(await profileOf(base + 43)).toMatchObject({
    first_name: 'Tomás',
    roles: ['customer', 'wholesale'],
  });
  expect((await imported('customers', file('woocommerce-customers'))).counts).toMatchObject({
    created: 0,
    skipped: 2,
  });

  expect(await imported('balances', file('wpswings-balances'))).toMatchObject({
    status: 'applied',
    total: 1262.57,
    currency: 'USD',
  });
  await imported('credits', file('bulk-credits'));
  expect(await balances()).toEqual([110, 1270.25, 0, 0.07]);

  const again = await imported('credits', file('bulk-credits').replaceAll('\n', '\r\n'));
  expect(again.skipped.map(({ line }) => line)).toEqual([2, 3, 4]);
  await Promise.all(
    [1, 2].map(() => imported('credits', file('bulk-credits'), { batch: 'again' })),
  );
  expect(await balances()).toEqual([207.5, 1290.5, 0, 0.07]);
});

it('changes nothing in a dry run, or when one row is bad', async () => {
  const { base, file } = shop();
  expect(await imported('balances', file('terawallet-balances'), { dry_run: true })).toMatchObject({
    status: 'checked',
    credited: 1262.57,
    counts: { created: 4, posted: 3 },
  });
  expect(await problemsIn('balances', file('terawallet-balances-negative'))).toEqual([
    expect.stringMatching(/^3 amount: The balance is negative/),
  ]);
  expect((await admin.get(`${A}/customers/${base + 42}`)).status).toBe(404);

  const { skipped } = await imported('balances', file('terawallet-balances-negative'), {
    skip_negative: true,
  });
  expect(skipped).toMatchObject([{ line: 3 }]);
  expect(await balanceOf(base + 42)).toBe(12.5);
});

it('sets one opening balance, and posts a change to it only when asked', async () => {
  const { base, file, balances } = shop();
  const first = file('terawallet-balances');
  await imported('balances', first);
  expect((await imported('balances', first)).counts).toMatchObject({ posted: 0, skipped: 4 });
  await succeeded(admin.post(`${A}/wallets/${base + 42}/debit`, { amount: 2 }));

  const changed = first.replace(',12.5', ',10').replace(',0\n', ',3\n');
  expect(await problemsIn('balances', changed)).toEqual([
    expect.stringMatching(/^2 amount: .*12.50 USD.*--adjust/),
    expect.stringMatching(/^4 amount: .* 0.00 USD/),
  ]);
  await imported('balances', changed, { adjust: true });
  await imported('balances', changed, { adjust: true });
  expect(await balances()).toEqual([8, 1250, 3, 0.07]);
  await imported('balances', first, { adjust: true });
  expect(await balances()).toEqual([10.5, 1250, 0, 0.07]);
});

it('names each row that clashes with the store or with another row', async () => {
  const [ann, email] = [await customer({ user_id: newId(), balance: 5 }), uniqueEmail()];
  const rows = [
    `${newId()},${ann.email}`,
    `${ann.id},${uniqueEmail()}`,
    `,${email}`,
    `,${email}`,
    ',x',
  ];
  const balances = ['id,email,amount', ...rows.map((row) => `${row},1`)].join('\n');
  expect(await problemsIn('balances', balances)).toEqual(
    [/^2 id: .*belongs/, /^3 email: .*another address/, /^5 email: Line 4/, /^6 email/].map(
      (each) => expect.stringMatching(each),
    ),
  );
  const { skipped, counts } = await imported('customers', ['id,email', ...rows].join('\n'));
  expect([skipped.map(({ line }) => line), counts.created]).toEqual([[2, 3, 5, 6], 1]);
  expect(
    await problemsIn('credits', `id,amount,type\n${ann.id},3,debit\n${ann.id},3,debit`),
  ).toEqual([expect.stringMatching(/^3 amount: .*too little/)]);
  await imported('credits', `id,amount\n${ann.id},1`, { batch: 'bonus' });
  expect(await problemsIn('credits', `id,amount\n${ann.id},2`, { batch: 'bonus' })).toEqual([
    expect.stringMatching(/already paid as 1.00 USD/),
  ]);
  expect(await ann.balance()).toBe(6);
});

it('leaves out rows that match no customer only when asked, and pays the others once', async () => {
  const ann = await customer();
  const file = `email,amount\n${uniqueEmail()},1\n${ann.email},2\n${ann.email},soon`;
  expect(await problemsIn('credits', file)).toEqual([
    expect.stringMatching(/^2 email: No customer.*--skip-invalid/),
    expect.stringMatching(/^4 amount: .*--skip-invalid/),
  ]);
  const { status, skipped } = await imported('credits', file, { skip_invalid: true });
  expect([status, skipped.map(({ line }) => line)]).toEqual(['applied', [2, 4]]);
  await imported('credits', file, { skip_invalid: true });
  expect(await ann.balance()).toBe(2);
});

it('chooses between no two balances of one customer', async () => {
  const email = uniqueEmail();
  const file = `email,amount\n${email},1\n${email},2`;
  expect(await problemsIn('balances', file, { skip_invalid: true })).toEqual([
    expect.stringMatching(/^3 email: Line 2 .*Add the rows up/),
  ]);
});

it('leaves staff alone', async () => {
  const manager = await customer({ roles: ['shop_manager'] });
  const { skipped } = await imported('balances', `email,amount,locked\n${manager.email},5,yes`);
  expect(skipped).toMatchObject([{ line: 2, cause: expect.stringMatching(/staff/) }]);
  expect(await balanceOf(manager.id)).toBe(0);
});

it('takes the optional columns quietly, and sends webhooks when asked', async () => {
  const receiver = await webhookReceiver(['wallet.balance_changed', 'kyc.*']);
  const [id, email] = [newId(), uniqueEmail()];
  const { preview } = await imported(
    'balances',
    `id,email,amount,expiry,phone,kyc,locked\n${id},${email},5,2999-01-01,+1 415 555 0123,approved,yes`,
  );
  expect(preview[0].expires_at).toBe('2999-01-02T00:00:00.000Z');
  expect(await profileOf(id)).toMatchObject({ phone: '+14155550123', transfers_locked: true });
  expect((await succeeded(admin.get(`${A}/wallets/${id}`))).kyc_status).toBe('approved');

  await imported('credits', `id,amount\n${id},2`, { notify: true });
  expect((await receiver.next({ user_id: id })).body).toMatchObject({
    event: 'wallet.balance_changed',
    amount: '2.00',
  });
  expect(await finalMailsTo(email)).toEqual([]);
});

it('lets customers in by a reset or a link, and keeps no hash from the file', async () => {
  const [id, email, hash] = [newId(), uniqueEmail(), '$P$Bq7Zt0ldHashFromTheShop'];
  const report = await imported('customers', `ID,user_email,user_pass\n${id},${email},${hash}`);
  expect(JSON.stringify(report) + serverLog()).not.toContain(hash);

  const link = new URL((await succeeded(admin.post(`${A}/customers/${id}/login_link`, {}))).url);
  expect((await anonymous.post(link.pathname + link.search)).headers['set-cookie']).toBeDefined();

  await succeeded(anonymous.post(`${C}/password_reset`, { login: email, email }));
  await succeeded(
    anonymous.post(`${C}/password_reset/confirm`, {
      token: await nextToken(email),
      password: PASSWORD,
    }),
  );
  expect((await (await signIn(email, PASSWORD)).get(`${C}/me`)).body.user_id).toBe(id);
});
