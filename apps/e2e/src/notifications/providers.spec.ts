import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer, json } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { A, C, eventually, MINUTE, P, parseMail, privateStore, succeeded } from '../harness';

let store, answer, smtpUrl;
const posted = [];
const relayed = [];

/** `answer` gives a status, or a promise of one to keep the caller waiting. */
const sendGrid = createServer(async (request, response) => {
  const { personalizations, headers, from } = await json(request);
  const mail = {
    to: personalizations[0].to[0].email,
    template: headers['X-Wallet-Template'],
    from,
  };
  posted.push(mail);
  mail.status = await answer(mail);
  response.writeHead(mail.status).end();
});

/** Answers with the account that was asked, as the message's id. */
const twilio = createServer((request, response) =>
  response.writeHead(201).end(JSON.stringify({ sid: request.url.split('/')[3] })),
);

const smtp = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  closeTimeout: 10,
  onData: async (stream, _, done) => {
    relayed.push(await parseMail(await buffer(stream)));
    done();
  },
});
// A store that is killed in the middle of a mail resets its connection.
smtp.on('error', () => {});

const statusesFor = ({ email }) => posted.filter(({ to }) => to === email).map((m) => m.status);
const askForCode = (sender, recipient) =>
  succeeded(sender.post(`${C}/send_otp`, { recipient_id: recipient.id, amount: 1 }));
const pair = async () => [await store.customer({ balance: 100 }), ...(await store.customers(1))];

beforeAll(async () => {
  await once(sendGrid.listen(0, '127.0.0.1'), 'listening');
  await once(twilio.listen(0, '127.0.0.1'), 'listening');
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  smtpUrl = `smtp://127.0.0.1:${smtp.server.address().port}`;
  store = await privateStore({
    SENDGRID_API_KEY: 'SG.not-for-the-log',
    SENDGRID_BASE_URL: `http://127.0.0.1:${sendGrid.address().port}`,
    TWILIO_ACCOUNT_SID: 'ACenvironment',
    TWILIO_AUTH_TOKEN: 'token',
    TWILIO_FROM: 'Shop',
    TWILIO_BASE_URL: `http://127.0.0.1:${twilio.address().port}`,
    WALLET_MAIL_FROM: 'The Shop <shop@example.com>',
  });
  await store.settings({
    transfers: { enabled: true },
    mail: { from: 'settings@example.com', smtp_url: smtpUrl },
    sms: { twilio_account_sid: 'ACsettings', twilio_auth_token: 'token', twilio_from: 'Shop' },
  });
}, 3 * MINUTE);

afterAll(async () => {
  sendGrid.close().closeAllConnections();
  twilio.close().closeAllConnections();
  await new Promise((resolve) => smtp.close(resolve));
});

test('a mail is tried until SendGrid takes it, and the environment wins over settings', async () => {
  const statuses = [429, 500];
  answer = () => statuses.shift() ?? 202;
  const [ann, bob] = await pair();
  await askForCode(ann, bob);
  await eventually(async () => {
    await store.clock.advance(2000);
    expect(statusesFor(ann)).toEqual([429, 500, 202]);
  });
  expect(posted.at(-1).from).toEqual({ name: 'The Shop', email: 'shop@example.com' });
  expect(relayed).toEqual([]);
  expect(store.serverLog()).not.toContain('not-for-the-log');
});

test('the Twilio account in the environment wins too', async () => {
  const test = { channel: 'sms', to: '+14155550123' };
  const sent = await succeeded(store.admin.post(`${A}/notifications/test`, test));
  expect(sent).toMatchObject({ status: 'sent', provider_id: 'ACenvironment' });
});

test('a code that runs out while the provider is down is dropped', async () => {
  answer = () => 503;
  const [ann, bob] = await pair();
  await askForCode(ann, bob);
  await eventually(() => expect(statusesFor(ann)).toContain(503));
  await store.clock.advance(10 * MINUTE);
  await eventually(() => expect(store.serverLog()).toContain('"status":"expired"'));
});

test('mail that failed is sent again when an administrator asks, unless its code has run out', async () => {
  answer = () => 400;
  const [ann, bob] = await pair();
  await askForCode(ann, bob);
  const transfer = { sender_id: ann.id, recipient_email: bob.email, amount: '1.00' };
  await succeeded(store.admin.post(`${P}/transfers`, transfer));
  const resendable = (count) =>
    eventually(async () =>
      expect((await succeeded(store.admin.get(`${A}/notifications/status`))).resendable).toBe(
        count,
      ),
    );
  await resendable(3);
  await store.clock.advance(11 * MINUTE);
  await resendable(2);

  answer = () => 202;
  const resend = (body) => store.admin.post(`${A}/notifications/resend`, body);
  const [{ id }] = (await succeeded(store.admin.get(`${A}/notifications?user_id=${bob.id}`))).items;
  expect(await succeeded(resend({ id }))).toEqual({ resent: 1 });
  expect([(await resend({ id })).status, (await resend({ id: 999_999 })).status]).toEqual([
    409, 404,
  ]);
  expect((await resend({ id: null })).status).toBe(400);
  expect(await succeeded(resend({}))).toEqual({ resent: 1 });
  await eventually(() =>
    expect([statusesFor(ann), statusesFor(bob)]).toEqual([
      [400, 400, 202],
      [400, 202],
    ]),
  );
  const audit = await succeeded(store.admin.get(`${A}/audit_log?action=notification.resent`));
  expect(audit.items).toHaveLength(2);
});

test('a code passes a backlog of receipts, which all arrive after a crash mid-send', async () => {
  answer = ({ template }) => (template === 'transfer_code' ? 202 : new Promise(() => {}));
  const [ann] = await pair();
  const others = await store.customers(15);
  for (const { email } of others) {
    const transfer = { sender_id: ann.id, recipient_email: email, amount: '1.00' };
    await succeeded(store.admin.post(`${P}/transfers`, transfer));
  }
  await eventually(() => expect(statusesFor(others[0])).not.toHaveLength(0));
  await askForCode(ann, others[0]);
  await eventually(() => expect(statusesFor(ann)).toContain(202));

  await store.kill('notifications');
  answer = () => 202;
  await store.clock.advance(MINUTE);
  await store.restart('notifications');
  await eventually(() => {
    for (const other of others) expect(statusesFor(other)).toContain(202);
  });
});

test('without a provider in the environment, the one in the settings is used', async () => {
  await store.restart('notifications', { SENDGRID_API_KEY: '', WALLET_MAIL_FROM: '' });
  const [ann, bob] = await pair();
  await askForCode(ann, bob);
  await eventually(() => {
    const mail = relayed.find(({ parsed }) => parsed.to.text === ann.email);
    expect(mail.code).toMatch(/^\d{6}$/);
    expect(mail.parsed.from.value[0].address).toBe('settings@example.com');
  });
});
