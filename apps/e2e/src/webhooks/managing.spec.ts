import { Webhook } from 'standardwebhooks';
import {
  A,
  admin,
  anonymous,
  clock,
  customer,
  DAY,
  eventually,
  serverLog,
  succeeded,
  webhookReceiver,
} from '../harness';

it('lists, changes and deletes a webhook, audits that, and never shows its secret again', async () => {
  const receiver = await webhookReceiver(['kyc.*'], { description: 'CRM' });
  const { id, path, url, secret } = receiver;
  expect(secret).toMatch(/^whsec_[\w+/]{43}=$/);

  const changed = await succeeded(admin.patch(path, { events: ['transfer.completed'] }));
  expect(changed).toMatchObject({ id, url, description: 'CRM', events: ['transfer.completed'] });
  expect(changed).not.toHaveProperty('secret');
  expect((await admin.get(path)).body).toEqual(changed);
  expect((await admin.get(`${A}/webhooks?status=active`)).body.items).toEqual([changed]);
  await succeeded(admin.delete(path));
  for (const gone of [path, `${path}/deliveries`]) expect((await admin.get(gone)).status).toBe(404);

  const audit = await eventually(async () => {
    const { items } = await succeeded(admin.get(`${A}/audit_log`));
    const own = items.filter(({ subject }) => subject === `webhook:${id}`);
    expect(own.map(({ action }) => action)).toEqual([
      'webhook.deleted',
      'webhook.updated',
      'webhook.created',
    ]);
    return own;
  });
  expect(JSON.stringify(audit) + serverLog()).not.toContain(secret);
});

it('refuses bad terms by name and changes nothing', async () => {
  const { path, url } = await webhookReceiver(['kyc.*']);
  const before = (await admin.get(`${A}/webhooks`)).body;
  for (const bad of [
    { url: 'not a url' },
    { url: url.replace('http', 'ftp') },
    { url: url.replace('//', '//name:password@') },
    { events: [] },
    { events: ['transfer.complete'] },
    { events: ['nothing.*'] },
    { secret: 'short' },
    { secret: 'the shop’s own' },
    { secret: 'whsec_this is not base64' },
  ]) {
    for (const { status, body } of [
      await admin.post(`${A}/webhooks`, { url, events: ['kyc.*'], ...bad }),
      await (bad.secret ? admin.post(`${path}/rotate`, bad) : admin.patch(path, bad)),
    ]) {
      expect([bad, status, Object.keys(body.data.params)]).toEqual([bad, 400, Object.keys(bad)]);
    }
  }
  expect((await admin.get(`${A}/webhooks`)).body).toEqual(before);
});

it('is for administrators alone', async () => {
  const { path, url } = await webhookReceiver(['kyc.*']);
  const manager = await customer({ roles: ['shop_manager'] });
  const answers = await Promise.all([
    manager.post(`${A}/webhooks`, { url, events: ['*'] }),
    ...[`${A}/webhooks`, path, `${path}/deliveries`, `${path}/deliveries/1`].map((each) =>
      manager.get(each),
    ),
    ...['ping', 'rotate', 'deliveries/1/redeliver'].map((each) => manager.post(`${path}/${each}`)),
    manager.patch(path, { enabled: false }),
    manager.delete(path),
  ]);
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([403]));
  expect((await anonymous.get(path)).status).toBe(401);
});

it('signs with the old secret too for a day after a rotation', async () => {
  const receiver = await webhookReceiver(['kyc.*']);
  const old = new Webhook(receiver.secret);
  const ping = async () => {
    await succeeded(admin.post(`${receiver.path}/ping`));
    const { raw, headers } = await receiver.next({ event: 'ping', webhook_id: receiver.id });
    return () => old.verify(raw, headers);
  };

  receiver.secret = (await succeeded(admin.post(`${receiver.path}/rotate`))).secret;

  expect(await ping()).not.toThrow();
  await eventually(async () =>
    expect((await admin.get(`${receiver.path}/deliveries?status=pending`)).body.total).toBe(0),
  );
  await clock.advance(DAY);
  expect(await ping()).toThrow('No matching signature');
});
