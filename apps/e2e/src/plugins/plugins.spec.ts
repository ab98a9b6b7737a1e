import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buyGift } from '../gifts/steps';
import { A, C, eventually, P, privateStore, type Store, succeeded } from '../harness';
import { balances, verdict } from '../transfers/steps';

const PROBE = fileURLToPath(new URL('probe.js', import.meta.url));
const MANUAL = new URL('../../../../docs/plugins.md', import.meta.url);
const scratch = mkdtempSync(join(tmpdir(), 'wallet-probe-'));
const [PROBE_LOG, PROBE_STALL] = [join(scratch, 'log'), join(scratch, 'stall')];

let store: Store;
let early;

/** The arguments of each call of an action that concerns this customer. */
const heard = (name, { id }) =>
  readFileSync(PROBE_LOG, 'utf8')
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line))
    .filter(
      ({ hook, args: [first] }) =>
        hook === name && (first.sender_id ?? first.requester_id ?? first) === id,
    )
    .map(({ args }) => args);

const send = (sender, recipient, more = {}, options = {}) =>
  store.admin.post(
    `${P}/transfers`,
    { sender_id: sender.id, recipient_email: recipient.email, amount: 10, ...more },
    options,
  );

const as = (user) => ({ headers: { 'x-probe-user': String(user.id ?? user) } });
const person = async (fields = {}) => (await store.customers(1, fields))[0];

/** Installs the manual's example as a package that only `import` can load. */
function installExample(directory) {
  const home = join(directory, 'node_modules', 'vip-plugin');
  const manifest = { type: 'module', exports: { import: './vip.js' } };
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, 'package.json'), JSON.stringify(manifest));
  writeFileSync(join(home, 'vip.js'), /```js\n(.*?)```/s.exec(readFileSync(MANUAL, 'utf8'))[1]);
}

beforeAll(async () => {
  writeFileSync(PROBE_LOG, '');
  store = await privateStore({ PROBE_LOG, PROBE_STALL });
  await store.settings({ transfers: { enabled: true, fee_type: 'fixed', fee_amount: 1 } });
  early = await person({ balance: 100 });
  await succeeded(send(early, await person()));
  installExample(dirname(store.dataDir));
  await store.restart(undefined, { WALLET_PLUGINS: `vip-plugin, ${PROBE}` });
}, 120_000);

afterAll(() => rmSync(scratch, { recursive: true }));

test('money requests pass through their filters and tell their actions', async () => {
  const [ann, bob] = [await person(), await person({ balance: 100 })];
  const post = (user, path, body = {}) =>
    store.anonymous.post(`${P}/money-requests${path}`, body, as(user));
  const ask = (amount, message?) => post(ann, '', { recipient_email: bob.email, amount, message });

  expect(verdict(await ask(16))).toBe('422 amount_above_maximum');
  const [lasting, other] = [await succeeded(ask(15, 'for ever')), await succeeded(ask(5))];
  expect([lasting.expires_at, other.expires_at]).toEqual([null, expect.any(String)]);
  const { transfer_id } = await succeeded(post(bob, `/${lasting.id}/accept`));
  await succeeded(post(bob, `/${other.id}/decline`));

  await eventually(() =>
    expect(heard('walletpro_money_request_declined', ann)).toMatchObject([[{ id: other.id }]]),
  );
  expect(heard('walletpro_before_money_request_created', ann)[0]).toEqual([
    ann.id,
    bob.email,
    '15.00',
  ]);
  expect(heard('walletpro_money_request_created', ann)).toHaveLength(2);
  expect(heard('walletpro_money_request_accepted', ann)).toMatchObject([
    [{ id: lasting.id, status: 'accepted' }, transfer_id],
  ]);
});

test("the manual's example does what it shows", async () => {
  const vip = await person({ balance: 100, roles: ['vip'] });
  const [bob, trader] = [await person(), await person({ roles: ['wholesale'] })];
  const { transfer_id } = await succeeded(send(vip, bob));
  const refused = await send(vip, trader);

  expect([refused.status, refused.body]).toEqual([
    403,
    {
      code: 'trade_account',
      message: 'Trade accounts cannot receive transfers.',
      data: { status: 403 },
    },
  ]);
  expect(await balances(vip, bob, trader)).toEqual([90, 10, 0]);
  expect((await store.admin.get(`${A}/vip/${vip.id}`)).body).toEqual({ vip: true });
  await eventually(() => expect(store.serverLog()).toContain(`${transfer_id} moved 10.00`));
});

test('an action hears of a bought gift when it is delivered', async () => {
  const { email } = await person();
  const gift = await buyGift(email, { staff: store.admin });
  const { order_id } = await gift.reaches({ status: 'delivered' });
  await eventually(() =>
    expect(heard('walletpro_gift_fulfilled', { id: email })).toEqual([[email, '25.00', order_id]]),
  );
});

describe('transfers', () => {
  test('actions hear of the code, the transfer and each entry, and never the code itself', async () => {
    const [ann, bob] = [await person({ balance: 100 }), await person()];
    const body = { recipient_id: bob.id, amount: 25, note: 'fee 0.5' };
    await succeeded(store.anonymous.post(`${C}/send_otp`, body, as(ann)));
    const code = await store.nextCode(ann);
    await succeeded(store.anonymous.post(`${C}/verify_otp/${code}`, body, as(ann)));

    const transfer = { ...body, sender_id: ann.id, amount: '25.00', fee: '0.50' };
    const completed = [
      [{ ...transfer, type: 'transfer', transfer_id: expect.stringMatching(/^txn_/) }],
    ];
    await eventually(() => {
      expect(heard('walletpro_transfer_completed', ann)).toMatchObject(completed);
      expect(heard('wkwp_wallet_transfer_completed', ann)).toMatchObject(completed);
      expect(heard('wkwp_wallet_balance_changed', ann).map((args) => args.slice(1, 4))).toEqual([
        ['100.00', 'credit', '100.00'],
        ['-25.00', 'transfer', '75.00'],
        ['-0.50', 'transfer_fee', '74.50'],
      ]);
      expect(heard('wkwp_wallet_transfer_otp_generated', ann)).toEqual([
        [transfer, expect.any(String)],
      ]);
    });
    expect(readFileSync(PROBE_LOG, 'utf8')).not.toContain(code);
    expect(heard('walletpro_transfer_completed', early)).toEqual([]);
    expect(heard('wkwp_wallet_balance_changed', early)).toEqual([]);
  });

  test('an action hears of one that failed', async () => {
    const ann = await person({ balance: 5 });
    expect(verdict(await send(ann, early))).toBe('422 insufficient_balance');
    await eventually(() =>
      expect(heard('wkwp_wallet_transfer_failed', ann)).toMatchObject([
        [{ amount: '10.00' }, { code: 'insufficient_balance' }],
      ]),
    );
  });

  test("a plugin's refusal is its key's answer for good, whatever its code", async () => {
    const [ann, trader] = [await person({ balance: 100 }), await person({ roles: ['wholesale'] })];
    const attempt = () => send(ann, trader, {}, { idempotencyKey: 'refused' });
    const first = await attempt();
    await succeeded(store.admin.patch(`${A}/customers/${trader.id}`, { roles: ['customer'] }));

    expect(await attempt()).toMatchObject({ status: 403, body: first.body });
    expect(verdict(await send(ann, trader, { note: 'imitate' }))).toBe('403 otp_required');
  });

  test.each(['throw', 'fee -1', 'fee 0.001'])(
    'a filter told to "%s" moves nothing and leaves the key free',
    async (note) => {
      const ann = await person({ balance: 100 });
      const key = { idempotencyKey: note };
      expect(verdict(await send(ann, early, { note }, key))).toBe('503 service_unavailable');
      await succeeded(send(ann, early, {}, key));
      expect(await ann.balance()).toBe(89);
    },
  );
});

describe('the gateway', () => {
  test("a plugin's route stands behind the gate and in OpenAPI", async () => {
    const { admin, anonymous } = store;
    expect(await admin.post(`${A}/echo/hi?a=1`, { b: 2 })).toMatchObject({
      status: 201,
      body: {
        params: { word: 'hi' },
        query: { a: '1' },
        body: { b: 2 },
        caller: { is_staff: true },
      },
    });
    expect(verdict(await anonymous.post(`${A}/echo/hi`))).toBe('401 rest_forbidden');
    expect(verdict(await anonymous.post(`${A}/echo/hi`, {}, as(early)))).toBe('403 rest_forbidden');
    expect(verdict(await admin.post(`${A}/echo/throw`))).toBe('503 service_unavailable');
    expect(Object.keys((await anonymous.get('/openapi.json')).body.paths)).toContain(
      `${A}/echo/{word}`,
    );
  });

  test('a plugin names the caller, or turns them away', async () => {
    const ann = await person();
    const me = (who) => store.anonymous.get(`${C}/me`, as(who));
    expect((await me(ann)).body.email).toBe(ann.email);
    await succeeded(store.admin.patch(`${A}/customers/${ann.id}`, { status: 'suspended' }));

    expect((await Promise.all([ann, 1e12, 'banned', 'nonsense'].map(me))).map(verdict)).toEqual([
      '401 invalid_credentials',
      '401 invalid_credentials',
      '403 banned',
      '503 service_unavailable',
    ]);
  });

  test('a filter changes an answer, and its failure does not deny a write', async () => {
    const ann = await person({ balance: 10 });
    const debit = await store.admin.post(`${A}/wallets/${ann.id}/debit`, { amount: 4 });
    expect(debit.body.data).toEqual({ status: 503, outcome: 'unknown' });
    expect((await store.admin.get(`${A}/wallets/${ann.id}`)).body).toMatchObject({
      balance: 6,
      route: `${A}/wallets/{user_id}`,
    });
  });

  test.each([
    ['per_ip', 'customer', 429],
    ['per_ip', 'shop_manager', 200],
    ['per_key', 'shop_manager', 429],
    ['burst', 'customer', 429],
  ])("with %s at 1, a %s's second call gets %i", async (last_name, role, status) => {
    const caller = as(await person({ last_name, roles: [role] }));
    // Of three calls, one gateway of two takes at least two.
    const answers = await Promise.all([1, 2, 3].map(() => store.anonymous.get(`${C}/me`, caller)));
    expect(new Set(answers.map((answer) => answer.status))).toEqual(new Set([200, status]));
  });

  test('only listed origins may call from a browser', async () => {
    await store.settings({ cors: { origins: ['https://shop.example'] } });
    const preflight = (origin) =>
      store.anonymous.request('OPTIONS', `${C}/me`, undefined, {
        headers: {
          origin,
          'access-control-request-method': 'PATCH',
          'access-control-request-headers': 'x-wp-nonce',
        },
      });

    for (const origin of ['https://shop.example', 'https://probe.example']) {
      const allowed = {
        'access-control-allow-origin': origin,
        'access-control-allow-credentials': 'true',
      };
      expect(await preflight(origin)).toMatchObject({
        status: 204,
        headers: { ...allowed, 'access-control-allow-headers': 'x-wp-nonce' },
      });
      expect(await store.anonymous.get(`${C}/me`, { headers: { origin } })).toMatchObject({
        status: 401,
        headers: allowed,
      });
    }
    for (const origin of ['https://shop.example.net', 'http://shop.example', 'null']) {
      const { status, headers } = await preflight(origin);
      expect([status, headers['access-control-allow-origin']]).toEqual([404, undefined]);
    }
  });
});

test('stalled actions hold up no transfer, and run after a crash', async () => {
  const [ann, bob] = [await person({ balance: 100 }), await person()];
  writeFileSync(PROBE_STALL, '');
  for (const amount of [1, 2]) await succeeded(send(ann, bob, { amount }));
  await store.kill();
  rmSync(PROBE_STALL);
  await store.restart();

  await eventually(() => {
    expect(heard('wkwp_wallet_transfer_completed', ann).map(([{ amount }]) => amount)).toEqual([
      '1.00',
      '2.00',
    ]);
    expect(heard('wkwp_wallet_balance_changed', bob).map((args) => args[3])).toEqual([
      '1.00',
      '3.00',
    ]);
  });
}, 120_000);
