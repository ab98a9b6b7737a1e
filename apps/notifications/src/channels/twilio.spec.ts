import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { TlsRule } from '@wallet/platform';
import { TwilioChannel } from './twilio';

const account = { sid: 'AC123', token: 'the-token', from: '+15005550006' };
const sms = { to: '+14155550123', text: '987654 & Zoë', validForSeconds: 540 };

let answer, received, url;
const server = createServer(async (request, response) => {
  const form = Object.fromEntries(new URLSearchParams(await text(request)));
  received = { path: request.url, login: request.headers.authorization, form };
  answer(response);
});
const reply = (status, body) => (response) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
});
afterAll(() => void server.close().closeAllConnections());

test.each([
  [account.from, 'From'],
  [`MG${'a'.repeat(32)}`, 'MessagingServiceSid'],
])('sends from %s, and tells Twilio how long the code lasts', async (from, field) => {
  answer = reply(201, { sid: 'SM1', status: 'queued' });
  const attempt = await new TwilioChannel({ ...account, from }, url).send(sms);
  expect(attempt).toEqual({ result: 'sent', providerId: 'SM1' });
  expect(received).toEqual({
    path: '/2010-04-01/Accounts/AC123/Messages.json',
    login: `Basic ${btoa('AC123:the-token')}`,
    form: { To: sms.to, [field]: from, Body: sms.text, ValidityPeriod: '540' },
  });
});

test.each([
  [429, 20429, 'try_again'],
  [500, 20500, 'try_again'],
  [400, 21611, 'try_again'],
  [400, 21211, 'rejected'],
  [401, 20003, 'rejected'],
])('%i with error %i means %s', async (status, code, result) => {
  answer = reply(status, { code, message: 'The reason', more_info: '', status });
  expect(await new TwilioChannel(account, url).send(sms)).toEqual({
    result,
    error: `HTTP ${status}, error ${code}: The reason`,
  });
});

test.each([
  ['silence', () => {}],
  ['a dropped connection', (response) => response.destroy()],
  ['a page from a proxy', (response) => response.writeHead(502).end('<h1>Bad gateway</h1>')],
])('%s means try_again, and the error holds neither token nor code', async (_, behaviour) => {
  answer = behaviour;
  const attempt = await new TwilioChannel(account, url, 200).send(sms);
  expect(attempt.result).toBe('try_again');
  expect(JSON.stringify(attempt)).not.toMatch(/the-token|987654/);
});

test('sends nothing in the clear to a public host', async () => {
  received = undefined;
  const attempt = await new TwilioChannel(account, url, undefined, new TlsRule([])).send(sms);
  expect(attempt).toEqual({ result: 'try_again', error: expect.stringContaining('https://') });
  expect(received).toBeUndefined();
});
