import { A, admin, C, customer, eventually, P, settings, succeeded } from '../harness';

const erase = (id) => admin.post(`${A}/customers/${id}/erase`);
const exportOf = (id) => succeeded(admin.get(`${A}/customers/${id}/export`));

async function annPaysBob() {
  await settings({ transfers: { enabled: true, step_up: false } });
  const [ann, bob] = [await customer({ balance: 10, first_name: 'Annabel' }), await customer()];
  await succeeded(
    ann.post(`${P}/transfers`, { recipient_email: bob.email, amount: 10, note: 'Rent' }),
  );
  return { ann, bob };
}

it("exports a customer without anybody else's address, and audits it", async () => {
  const { ann, bob } = await annPaysBob();

  const data = await exportOf(ann.id);

  expect(data).toMatchObject({
    balance: '0.00',
    profile: { email: ann.email, first_name: 'Annabel' },
    transactions: [{ amount: '-10.00', note: 'Rent', other_party_id: bob.id }, { amount: '10.00' }],
    withdrawals: [],
  });
  expect(JSON.stringify(data)).not.toContain(bob.email);
  await eventually(async () => {
    const query = { user_id: ann.id, action: 'customer.exported' };
    expect((await admin.get(`${A}/audit_log`, { query })).body.total).toBe(1);
  });
});

it('refuses to erase a wallet with money, staff or nobody, and changes nothing', async () => {
  const [rich, manager] = [
    await customer({ balance: 5 }),
    await customer({ roles: ['shop_manager'] }),
  ];

  expect(await erase(rich.id)).toMatchObject({
    status: 409,
    body: { code: 'invalid_state', message: expect.stringContaining('money') },
  });
  expect((await erase(manager.id)).status).toBe(409);
  expect((await erase(999_999_998)).status).toBe(404);
  expect((await rich.get(`${C}/me`)).body.email).toBe(rich.email);
});

it('erases a customer for good, while lists keep working', async () => {
  const { ann, bob } = await annPaysBob();

  expect((await erase(ann.id)).status).toBe(202);
  await eventually(async () => expect((await erase(ann.id)).body.status).toBe('erased'));

  const history = await succeeded(bob.get(`${C}/transactions`));
  expect(history.items).toMatchObject([{ amount: 10 }]);
  const seen = [history, await exportOf(ann.id)];
  for (const list of ['transfers', 'transactions', 'audit_log'])
    seen.push(await succeeded(admin.get(`${A}/${list}`, { query: { user_id: ann.id } })));
  for (const text of [ann.email, 'Annabel', 'Rent'])
    expect(JSON.stringify(seen)).not.toContain(text);
  expect((await admin.patch(`${A}/customers/${ann.id}`, { status: 'active' })).status).toBe(409);
  expect((await admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 1 })).status).toBe(409);
  expect((await admin.post(`${A}/customers`, { email: ann.email })).status).toBe(201);
});

it('lets either a credit or a simultaneous erasure through, never both', async () => {
  const { id } = await customer();

  const answers = await Promise.all([
    erase(id),
    admin.post(`${A}/wallets/${id}/credit`, { amount: 1 }),
  ]);

  expect(answers.filter(({ status }) => status === 409)).toHaveLength(1);
  expect(answers.filter(({ status }) => status < 300)).toHaveLength(1);
});
