import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { A, C, DAY, eventually, MINUTE, privateStore, succeeded } from '../harness';

const ACCEPTED = [201, { sid: 'SM1', status: 'queued' }];
const refusal = (status, code, message) => [status, { status, code, message }];

let store, answer;
const texts = [];

/** `answer` gives a status and a body, or a promise of them to keep the caller waiting. */
const twilio = createServer(async (request, response) => {
  const sms = Object.fromEntries(new URLSearchParams(await text(request)));
  texts.push({ ...sms, path: request.url });
  const [status, body] = await answer(sms);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});

const textsTo = ({ phone }) => texts.filter(({ To }) => To === phone);
const logged = async (query) =>
  (await succeeded(store.admin.get(`${A}/notifications`, { query }))).items;
const expectSms = ({ id }, expected) =>
  eventually(async () =>
    expect(await logged({ user_id: id, channel: 'sms' })).toMatchObject([expected]),
  );

let phones = 10;

/** A new customer asks for a code, and has it by mail. */
async function askForCode(fields = {}) {
  const phone = `+141555501${phones++}`;
  const sender = await store.customer({ balance: 100, phone, ...fields });
  const [recipient] = await store.customers(1, { first_name: 'Bob' });
  await succeeded(sender.post(`${C}/send_otp`, { recipient_id: recipient.id, amount: 25 }));
  return { id: sender.id, phone, code: await store.nextCode(sender) };
}

beforeAll(async () => {
  await once(twilio.listen(0, '127.0.0.1'), 'listening');
  store = await privateStore({
    TWILIO_BASE_URL: `http://127.0.0.1:${twilio.address().port}`,
    WALLET_PLUGINS: fileURLToPath(new URL('sms-plugin.mjs', import.meta.url)),
  });
  await store.settings({ transfers: { enabled: true, fee_type: 'fixed', fee_amount: 0.5 } });
}, 3 * MINUTE);

beforeEach(async () => {
  answer = () => ACCEPTED;
  await store.settings({
    sms: { twilio_account_sid: 'AC1', twilio_auth_token: 'not-for-the-log', twilio_from: 'Shop' },
  });
});

afterAll(() => void twilio.close().closeAllConnections());

test('the code also goes by SMS, in the wording of a plugin that never sees it', async () => {
  const ann = await askForCode();
  await expectSms(ann, { status: 'sent', provider: 'twilio', provider_id: 'SM1', to: ann.phone });
  const [{ Body, ValidityPeriod }] = textsTo(ann);
  expect(Body).toMatch(new RegExp(`${ann.code} .+ 25.00 USD to .+ \\(fee 0.50 USD\\).+ Signed.$`));
  expect(Number(ValidityPeriod)).toBeLessThanOrEqual(600);
});

test.each(['Throws', 'Drops'])('a filter that %s leaves the built-in wording', async (name) => {
  const ann = await askForCode({ last_name: name });
  await expectSms(ann, { status: 'sent' });
  expect(textsTo(ann)[0].Body).toMatch(new RegExp(`${ann.code} .+ Never share it.$`));
});

test('without a phone, or without Twilio, there is only the mail', async () => {
  const ann = await askForCode({ phone: undefined });
  await store.settings({ sms: { twilio_auth_token: null } });
  const bob = await askForCode();
  for (const { id } of [ann, bob])
    expect(await logged({ user_id: id })).toMatchObject([{ channel: 'email' }]);
});

test('mailed codes arrive while Twilio hangs, and no SMS is sent after its code ran out', async () => {
  let release;
  const hanging = new Promise((resolve) => (release = resolve));
  answer = () => hanging;
  const ann = await askForCode();
  await eventually(() => expect(textsTo(ann)).toHaveLength(1));
  const bob = await askForCode();
  await eventually(() => expect(textsTo(bob)).toHaveLength(1));
  await expectSms(ann, { status: 'pending', error: null });

  await store.clock.advance(10 * MINUTE);
  release(refusal(503, 20503, 'Service unavailable'));
  await eventually(async () => {
    await store.clock.advance(MINUTE);
    expect(await logged({ channel: 'sms', status: 'expired' })).toHaveLength(2);
  });
  expect([textsTo(ann).length, textsTo(bob).length]).toEqual([1, 1]);
});

test('a refusal shows in the log and the status, without the code that it quotes', async () => {
  answer = ({ Body }) => refusal(400, 21610, `Blocked: ${Body}`);
  const ann = await askForCode();
  await expectSms(ann, { status: 'failed', error: expect.stringMatching(/21610.+\(hidden\)/) });
  const status = await succeeded(store.admin.get(`${A}/notifications/status`));
  expect(status).toMatchObject({ mail_provider: 'mailbox', sms_configured: true });
  expect(status.recent_failures[0]).toMatchObject({ user_id: ann.id, type: 'transfer_code' });
  const csv = await succeeded(store.admin.get(`${A}/notifications?format=csv`));
  expect(String(csv)).toContain('21610');
  const secrets = new RegExp(`[ /"]${ann.code}\\b|not-for-the-log`);
  expect(csv + JSON.stringify(status) + store.serverLog()).not.toMatch(secrets);
});

test("a test shows Twilio's answer, and the log forgets it after 90 days", async () => {
  const send = (to) => store.admin.post(`${A}/notifications/test`, { channel: 'sms', to });
  answer = () => refusal(401, 20003, 'Authenticate');
  expect(await succeeded(send('+1 415 555 0199'))).toMatchObject({
    to: '+14155550199',
    status: 'failed',
    error: 'HTTP 401, error 20003: Authenticate',
  });
  expect((await send('nobody')).status).toBe(400);

  await store.clock.advance(89 * DAY);
  expect(await logged({ type: 'test' })).toHaveLength(1);
  await store.clock.advance(2 * DAY);
  await eventually(async () => expect(await logged({ type: 'test' })).toEqual([]));
});
