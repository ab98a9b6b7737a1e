import { A, admin, customers, eventually, P, settings, succeeded } from '../src/harness';

const changeReceipts = (edit) =>
  Promise.all(
    ['transfer_sent', 'transfer_received'].map((id) =>
      succeeded(admin.put(`${A}/email_templates/${id}`, edit)),
    ),
  );

afterEach(() => changeReceipts({ reset: true }));

test('with both receipts switched off, a transfer leaves no row in the mail log', async () => {
  await settings({ transfers: { enabled: true } });
  await changeReceipts({ enabled: false });
  const [ann, bob] = await customers(2, { balance: 9 });
  const transfer = { sender_id: ann.id, recipient_email: bob.email, amount: 5 };
  await succeeded(admin.post(`${P}/transfers`, transfer));

  await eventually(async () =>
    expect(await succeeded(admin.get('/metrics'))).toMatch(/transfer-mails\.ledger"} 0$/m),
  );
  for (const { id } of [ann, bob])
    expect((await succeeded(admin.get(`${A}/notifications?user_id=${id}`))).items).toEqual([]);
});
