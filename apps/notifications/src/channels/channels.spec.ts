import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, json } from 'node:stream/consumers';
import { readVariables, TlsRule } from '@wallet/platform';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { MailboxChannel } from './mailbox';
import { MailVariables } from './mailer';
import { SendGridChannel } from './sendgrid';
import { greetingName, needsStartTls, SmtpChannel, smtpOptions } from './smtp';

const message = {
  id: '20260301T120000000Z-000000001',
  template: 'transfer_code',
  date: new Date('2026-03-01T12:00:00Z'),
  from: { name: 'Café, "Ltd" <x>', address: 'shop@example.com' },
  replyTo: { name: '', address: 'help@example.com' },
  to: 'ann@example.com',
  subject: 'Your code to send 25.00 €',
  text: 'Hello\n',
  html: '<p>Hello</p>',
  attachment: { filename: 'March "report".csv', text: 'Zoë,25.00\r\n' },
};

const ALL_IS_PUBLIC = new TlsRule([]);
const ATTACHED = Buffer.from(message.attachment.text);

async function expectMime(source) {
  expect(await simpleParser(source)).toMatchObject({
    from: { value: [message.from] },
    replyTo: { text: 'help@example.com' },
    to: { text: message.to },
    subject: message.subject,
    messageId: `<${message.id}@example.com>`,
    text: message.text,
    html: message.html,
    attachments: [{ filename: 'March_report_.csv', contentType: 'text/csv', content: ATTACHED }],
  });
}

describe('SendGrid', () => {
  let answer, received, url;
  const server = createServer(async (request, response) => {
    received = { path: request.url, key: request.headers.authorization, body: await json(request) };
    answer(response);
  });
  const send = (silenceMs?) => new SendGridChannel('SG.secret', url, silenceMs).send(message);

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => void server.close().closeAllConnections());

  test('gets text and HTML, with tracking off', async () => {
    answer = (response) => response.writeHead(202, { 'x-message-id': 'm1' }).end();
    expect(await send()).toEqual({ result: 'sent', providerId: 'm1' });
    expect(received).toMatchObject({
      path: '/v3/mail/send',
      key: 'Bearer SG.secret',
      body: {
        personalizations: [{ to: [{ email: message.to }] }],
        from: { name: message.from.name, email: 'shop@example.com' },
        reply_to: { email: 'help@example.com' },
        subject: message.subject,
        content: [
          { type: 'text/plain', value: message.text },
          { type: 'text/html', value: message.html },
        ],
        attachments: [{ type: 'text/csv', content: ATTACHED.toString('base64') }],
        tracking_settings: {
          click_tracking: { enable: false, enable_text: false },
          open_tracking: { enable: false },
        },
      },
    });
  });

  test.each([
    [429, 'try_again'],
    [500, 'try_again'],
    [400, 'rejected'],
    [401, 'try_again'],
    [403, 'try_again'],
    [413, 'rejected'],
  ])('%i means %s', async (status, result) => {
    answer = (response) =>
      response
        .writeHead(status, { 'content-type': 'application/json' })
        .end(JSON.stringify({ errors: [{ message: 'The reason', field: null }] }));
    expect(await send()).toEqual({ result, error: `HTTP ${status}: The reason` });
  });

  test('a spent quota is told from a wrong key, though both are a 401', async () => {
    answer = (response) =>
      response
        .writeHead(401, { 'content-type': 'application/json' })
        .end(JSON.stringify({ errors: [{ message: 'Maximum credits exceeded' }] }));
    expect(await send()).toMatchObject({ result: 'over_quota' });
  });

  test('is sent nothing in the clear if its host is public', async () => {
    received = undefined;
    const attempt = await new SendGridChannel('SG.secret', url, undefined, ALL_IS_PUBLIC).send(
      message,
    );
    expect(attempt).toEqual({ result: 'try_again', error: expect.stringContaining('https://') });
    expect(received).toBeUndefined();
  });

  test('is not followed when it redirects', async () => {
    answer = (response) => response.writeHead(307, { location: '/elsewhere' }).end();
    expect([(await send()).result, received.path]).toEqual(['try_again', '/v3/mail/send']);
  });

  test.each([
    ['silence', () => {}],
    ['a dropped connection', (response) => response.destroy()],
  ])('%s means try_again, and the error does not hold the key', async (_, behaviour) => {
    answer = behaviour;
    const attempt = await send(200);
    expect(attempt.result).toBe('try_again');
    expect(JSON.stringify(attempt)).not.toContain('SG.secret');
  });
});

describe('SMTP', () => {
  let onRcptTo, received, url;
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 10,
    onAuth: ({ username, password }, _, done) =>
      password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
    onRcptTo: (_address, _session, done) => onRcptTo(done),
    onData: async (stream, _, done) => {
      received = await buffer(stream);
      done();
    },
  });

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `smtp://shop:p%40ss@127.0.0.1:${server.server.address().port}`;
  });
  afterAll(() => new Promise((resolve) => server.close(resolve)));

  test('signs in and delivers', async () => {
    onRcptTo = (done) => done();
    expect(await new SmtpChannel(url).send(message)).toMatchObject({ result: 'sent' });
    await expectMime(received);
  });

  test.each([
    [451, 'try_again'],
    [550, 'rejected'],
  ])('%i means %s', async (responseCode, result) => {
    onRcptTo = (done) => done(Object.assign(new Error('The reason'), { responseCode }));
    expect(await new SmtpChannel(url).send(message)).toEqual({
      result,
      error: expect.stringContaining(`${responseCode} The reason`),
    });
  });

  test.each([
    [550, '5.4.5 Daily user sending limit exceeded', 'over_quota'],
    [454, 'Throttling failure: Daily message quota exceeded', 'over_quota'],
    [552, '5.2.2 Mailbox full, quota exceeded', 'rejected'],
  ])('%i %s means %s', async (responseCode, text, result) => {
    onRcptTo = (done) => done(Object.assign(new Error(text), { responseCode }));
    expect(await new SmtpChannel(url).send(message)).toMatchObject({ result });
  });

  test.each([
    ['mail.example.org', 'shop@example.com', '10.0.0.5', 'mail.example.org'],
    ['3f2a9c1b7d10', 'shop@example.com', '10.0.0.5', 'example.com'],
    ['3f2a9c1b7d10', 'shop@café.example', '10.0.0.5', 'xn--caf-dma.example'],
    ['3f2a9c1b7d10', 'no-reply@127.0.0.1', '10.0.0.5', '[10.0.0.5]'],
    ['3f2a9c1b7d10', 'no-reply@localhost', 'fd00::5', '[IPv6:fd00::5]'],
  ])('the host %s, sending for %s from %s, greets as %s', (host, sender, address, name) => {
    expect(greetingName(host, sender, address)).toBe(name);
  });

  test('silence means try_again', async () => {
    onRcptTo = () => {};
    expect(await new SmtpChannel(url, 300).send(message)).toMatchObject({ result: 'try_again' });
  });

  test('a wrong password keeps the mail for another try', async () => {
    expect(await new SmtpChannel(url.replace('p%40ss', 'typo')).send(message)).toEqual({
      result: 'try_again',
      error: expect.stringContaining('Wrong password'),
    });
  });

  test.each(['127.0.0.1', 'localhost'])(
    'without STARTTLS, %s gets mail only if it is private',
    async (host) => {
      onRcptTo = (done) => done();
      received = undefined;
      const open = `smtp://${host}:${server.server.address().port}?tls=optional`;
      expect(await new SmtpChannel(open, undefined, ALL_IS_PUBLIC).send(message)).toEqual({
        result: 'try_again',
        error: expect.stringContaining('STARTTLS'),
      });
      expect(received).toBeUndefined();
      expect(await new SmtpChannel(open).send(message)).toMatchObject({ result: 'sent' });
    },
  );

  test.each([
    ['smtp://mail.example.com', '203.0.113.7', true],
    ['smtp://localhost', '203.0.113.7', true],
    ['smtp://u:p@mail.example.com?tls=optional', '203.0.113.7', true],
    ['smtp://mail.example.com', '10.0.0.1', false],
    ['smtp://u:p@mail.example.com', '10.0.0.1', true],
    ['smtp://u:p@mail.example.com?tls=optional', '10.0.0.1', false],
    ['smtp://u:p@mail.example.com', '127.0.0.1', false],
    ['smtp://mail.example.com?tls=required', '127.0.0.1', true],
  ])('%s at %s needs STARTTLS: %s', (text, address, isNeeded) => {
    expect(needsStartTls(new URL(text), address, new TlsRule())).toBe(isNeeded);
  });

  test.each([
    ['smtp://u:p@mail.example.com', { port: 587, secure: false }],
    ['smtp://mail.example.com:25', { port: 25, auth: undefined }],
    ['smtps://u:50%@mail.example.com', { port: 465, secure: true, auth: { pass: '50%' } }],
  ])('reads %s', (text, options) => expect(smtpOptions(new URL(text))).toMatchObject(options));

  test('takes no other option from the URL', () => {
    expect(smtpOptions(new URL('smtp://mail.example.com?sendmail=true&debug=true'))).toEqual(
      smtpOptions(new URL('smtp://mail.example.com')),
    );
  });
});

describe('an SMTP server with a self-signed certificate', () => {
  const SILENCE_MS = 500;
  let onData, url;
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    closeTimeout: 10,
    onData: (stream, session, done) => stream.resume().on('end', () => onData(done, session)),
  }).on('error', () => {});

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `smtp://127.0.0.1:${server.server.address().port}`;
  });
  afterAll(() => new Promise((resolve) => server.close(resolve)));

  test('gets mail over TLS where TLS is not required', async () => {
    let session;
    onData = (done, given) => ((session = { ...given }), done());
    expect(await new SmtpChannel(url).send(message)).toMatchObject({ result: 'sent' });
    expect(session).toMatchObject({
      secure: true,
      hostNameAppearsAs: expect.stringMatching(/^[\w-]+\./),
    });
  });

  test.each([
    ['it is public', '?tls=optional', ALL_IS_PUBLIC],
    ['the URL requires TLS', '?tls=required', undefined],
  ])('gets none if %s', async (_, query, rule) => {
    expect(await new SmtpChannel(url + query, undefined, rule).send(message)).toEqual({
      result: 'try_again',
      error: expect.stringContaining('certificate'),
    });
  });

  test('may be slow after the final dot, and the lease is extended for it', async () => {
    let confirm, extendedBy;
    onData = (done) => (confirm = done);
    const extendLease = async (ms) => {
      extendedBy = ms;
      setTimeout(confirm, 100);
    };
    const work = { signal: new AbortController().signal, extendLease };
    const attempt = await new SmtpChannel(url, SILENCE_MS).send(message, work);
    expect([attempt.result, extendedBy]).toEqual(['sent', 600_000]);
  });

  test('does not hold up a shutdown by never confirming', async () => {
    onData = () => {};
    const work = { signal: AbortSignal.abort(), extendLease: async () => {} };
    const attempt = await new SmtpChannel(url, SILENCE_MS).send(message, work);
    expect(attempt.result).toBe('try_again');
  });
});

test('the mailbox keeps one file for a mail, however often it is sent', async () => {
  const directory = mkdtempSync(join(tmpdir(), 'wallet-mailbox-'));
  try {
    await new MailboxChannel(directory).send(message);
    await new MailboxChannel(directory).send(message);
    const name = `${message.id}-transfer_code.eml`;
    expect(readdirSync(directory)).toEqual([name]);
    await expectMime(readFileSync(join(directory, name)));
  } finally {
    rmSync(directory, { recursive: true });
  }
});

test('a misspelt tls in SMTP_URL is refused', () => {
  const read = (tls) => () => readVariables(MailVariables, { SMTP_URL: `smtp://mail?tls=${tls}` });
  expect(read('require')).toThrow('SMTP_URL must be a URL whose tls is optional or required.');
  expect(read('required')).not.toThrow();
});
