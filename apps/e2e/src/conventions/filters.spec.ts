import { A, admin, customers, succeeded, uniqueEmail } from '../harness';

it('finds a customer by their whole address, and nobody by any other', async () => {
  const email = uniqueEmail();
  const [{ id }] = await customers(1, { email });
  await customers(1, { email: `x${email}`, billing_email: email });
  const found = async (email) => {
    const { items } = await succeeded(admin.get(`${A}/customers`, { query: { email } }));
    return items.map(({ user_id }) => user_id);
  };
  expect(await found(email.toUpperCase())).toEqual([id]);
  expect(await found('nobody@example.com')).toEqual([]);
});

it.each([
  ['/customers?email=', 'email'],
  ['/customers?emial=ann@example.com&format=csv', 'emial'],
  ['/wallets?at=2026-01-01', 'at'],
  ['/reports/trial_balance?date=2026-01-01', 'date'],
  ['/analytics/summary?days=7', 'days'],
])('refuses %s, which it would not apply', async (path, name) => {
  const { status, body } = await admin.get(A + path);
  expect([status, body.code, Object.keys(body.data.params)]).toEqual([
    400,
    'rest_invalid_param',
    [name],
  ]);
});

it('takes back a customer as it gave them, but not a misspelt change', async () => {
  const [{ id }] = await customers(1);
  const path = `${A}/customers/${id}`;
  const changed = { ...(await succeeded(admin.get(path))), first_name: 'Zoë' };
  expect(await succeeded(admin.patch(path, changed))).toEqual(changed);
  expect((await admin.patch(path, { staus: 'suspended' })).body.data.params).toEqual({
    staus: 'staus is not a parameter of this call. Did you mean status?',
  });
});
