import {
  A,
  admin,
  customer,
  eventually,
  mailsTo,
  nextMail,
  outliveCaches,
  P,
  settings,
  succeeded,
} from '../harness';

const RECEIVED = `${A}/email_templates/transfer_received`;

async function change(edit) {
  const template = await succeeded(admin.put(RECEIVED, edit));
  await outliveCaches();
  return template;
}

async function transfer(note?) {
  await settings({ transfers: { enabled: true } });
  const [ann, bob] = [await customer({ balance: 9, first_name: 'Ann' }), await customer()];
  const body = { sender_id: ann.id, recipient_email: bob.email, amount: '5.00', note };
  await succeeded(admin.post(`${P}/transfers`, body));
  return [ann, bob];
}

afterEach(() => change({ reset: true }));

test('a template is previewed, reworded, audited and reset', async () => {
  const builtIn = await succeeded(admin.get(RECEIVED));
  expect(builtIn.preview.subject).toBe('You received 25.00 USD from John');
  expect(builtIn.variables).toEqual(expect.arrayContaining(['sender', 'note', 'store']));

  const edit = { subject: '{{sender}} paid you', body: '<b>{{amount}}</b>\n\n{{note}}' };
  expect((await change({ ...edit, preview: true })).preview.subject).toBe('John paid you');
  expect(await succeeded(admin.get(RECEIVED))).toMatchObject({ customized: false });

  await change(edit);
  const { items } = await succeeded(admin.get(`${A}/email_templates`));
  expect(items.filter(({ customized }) => customized)).toMatchObject([edit]);
  const [, bob] = await transfer('{{balance}}');
  const mail = await nextMail(bob);
  expect([mail.subject, mail.text]).toEqual(['Ann paid you', '<b>5.00 USD</b>\n\n{{balance}}\n']);
  expect(mail.html).not.toContain('<b>');
  await eventually(async () => {
    const log = await succeeded(admin.get(`${A}/audit_log?action=email_template`));
    expect(log.items[0]).toMatchObject({ before: { subject: null }, after: edit });
  });
  expect(await change({ reset: true })).toMatchObject({ body: builtIn.body, customized: false });
});

test('a mail that is switched off is logged as skipped', async () => {
  await change({ enabled: false });
  const [ann, bob] = await transfer();
  await nextMail(ann, 'transfer_sent');
  await eventually(async () => {
    const { items } = await succeeded(admin.get(`${A}/notifications?user_id=${bob.id}`));
    expect(items).toMatchObject([{ type: 'transfer_received', status: 'skipped' }]);
  });
  expect(await mailsTo(bob)).toEqual([]);
});

test.each([
  ['transfer_code', { body: 'No code here' }, 'body'],
  ['transfer_code', { enabled: false }, 'enabled'],
  ['password_reset', { subject: 'Fine', body: '{{link}} {{#if store}}' }, 'body'],
  ['transfer_received', { subject: '{{constructor.name}}' }, 'subject'],
])('%s refuses %j and stays as it was', async (id, edit, param) => {
  const path = `${A}/email_templates/${id}`;
  const { status, body } = await admin.put(path, edit);
  expect([status, Object.keys(body.data.params)]).toEqual([400, [param]]);
  expect(await succeeded(admin.get(path))).toMatchObject({ customized: false, enabled: true });
});

test('an unknown template is not found', async () => {
  expect((await admin.get(`${A}/email_templates/constructor`)).status).toBe(404);
});

test('a shop manager reads, but changes nothing and sees no test', async () => {
  const manager = await customer({ roles: ['shop_manager'] });
  const test = await succeeded(admin.post(`${A}/notifications/test`, { to: manager.email }));
  expect(test).toMatchObject({ status: 'sent', provider: 'mailbox' });
  expect((await nextMail(manager, 'test')).subject).toBe('A test from Wallet');

  expect((await manager.get(RECEIVED)).status).toBe(200);
  expect((await manager.put(RECEIVED, { enabled: false })).status).toBe(403);
  expect((await manager.post(`${A}/notifications/test`, {})).status).toBe(403);
  expect((await succeeded(manager.get(`${A}/notifications?type=test`))).items).toEqual([]);
});
