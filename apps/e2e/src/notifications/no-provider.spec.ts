import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { buyGift } from '../gifts/steps';
import {
  A,
  C,
  DAY,
  eventually,
  MINUTE,
  parseMail,
  privateStore,
  SECOND,
  succeeded,
  uniqueEmail,
} from '../harness';

const [FILED, WAITING] = [uniqueEmail(), uniqueEmail()];
let store, ann;

const relayed = [];
const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  closeTimeout: 10,
  onAuth: ({ username, password }, _, done) =>
    password === 'right' ? done(null, { user: username }) : done(new Error('Wrong password')),
  onData: async (stream, _, done) => {
    relayed.push(await parseMail(await buffer(stream)));
    done();
  },
});
// A store that is killed in the middle of a mail resets its connection.
smtp.on('error', () => {});

const logOf = async (type) =>
  (await succeeded(store.admin.get(`${A}/notifications`, { query: { type } }))).items;
const status = () => succeeded(store.admin.get(`${A}/notifications/status`));
const useSmtp = (password) =>
  store.settings({
    mail: { smtp_url: `smtp://shop:${password}@127.0.0.1:${smtp.server.address().port}` },
  });

/** The store first runs on loopback, where a gift's code goes to a file, and then goes public. */
beforeAll(async () => {
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  store = await privateStore();
  ann = await store.customer();
  await buyGift(FILED, { staff: store.admin });
  await eventually(async () =>
    expect(await logOf('gift_held')).toMatchObject([{ status: 'sent' }]),
  );
  await store.restart(undefined, { WALLET_PUBLIC_URL: 'https://wallet.example.com' });
}, 3 * MINUTE);
afterAll(() => new Promise((resolve) => smtp.close(resolve)));

test('without a provider, the log, the status and a test all say so', async () => {
  await eventually(() => expect(store.serverLog()).toContain('No mail provider is set up'));
  expect(await status()).toMatchObject({ mail_provider: 'none' });
  expect(await succeeded(store.admin.post(`${A}/notifications/test`, {}))).toMatchObject({
    status: 'failed',
    error: 'No mail provider is set up.',
  });
});

test('mail waits for months without an attempt, and only what has run out is dropped', async () => {
  await buyGift(WAITING, { staff: store.admin });
  await succeeded(
    store.anonymous.post(`${C}/register`, { email: uniqueEmail(), password: ann.password }),
  );
  await eventually(async () => expect((await status()).pending).toBe(2));

  await store.clock.advance(100 * DAY);
  await eventually(async () => {
    await store.clock.advance(MINUTE);
    expect(await logOf('verify_email')).toMatchObject([{ status: 'expired', attempts: 0 }]);
  });
  expect(await logOf('gift_held')).toMatchObject([
    { to: WAITING, status: 'pending', attempts: 0 },
    { to: FILED },
  ]);
  expect(await store.mailsTo(WAITING)).toEqual([]);
});

test('a mistyped password loses nothing, and then both gifts get a code that works', async () => {
  await useSmtp('typo');
  await eventually(async () => {
    await store.clock.advance(10 * SECOND);
    const tried = { status: 'pending', error: expect.stringContaining('Wrong password') };
    expect((await logOf('gift_held')).slice(0, 2)).toMatchObject([tried, tried]);
  });

  await useSmtp('right');
  await eventually(async () => {
    await store.clock.advance(MINUTE);
    expect(relayed.map(({ parsed }) => parsed.to.text).sort()).toEqual([FILED, WAITING].sort());
  });
  for (const { text } of relayed)
    await succeeded(ann.post(`${C}/redeem`, { code: /^\w{5}(-\w{5}){3}$/m.exec(text)[0] }));
  expect(await ann.balance()).toBe(50);
});
