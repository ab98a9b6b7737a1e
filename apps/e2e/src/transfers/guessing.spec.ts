import { randomInt, randomUUID } from 'node:crypto';
import {
  A,
  admin,
  C,
  clock,
  customer,
  HOUR,
  P,
  restart,
  settings,
  succeeded,
  uniqueEmail,
} from '../harness';
import { atOnce, sendFor, tally, verdict } from './steps';

const TOO_MANY = '429 too_many_requests';
let ann, friend, stranger;

const nobody = () => ({
  id: randomInt(9e8, 1e9),
  email: uniqueEmail(),
  username: `u${randomUUID()}`,
});
const somebody = async () => {
  const username = `u${randomUUID()}`;
  return Object.assign(await customer({ username }), { username });
};

const amount = 1;
const WAYS = {
  'a transfer': ({ email }, options?) =>
    ann.post(`${P}/transfers`, { recipient_email: email, amount }, options),
  'a transfer to an id': ({ id }, options?) =>
    ann.post(`${C}/send`, { recipient_id: id, amount }, options),
  'a transfer to a username': ({ username }) =>
    ann.post(`${C}/send`, { recipient: username, amount }),
  'asking for a code': ({ email }) => ann.post(`${C}/send_otp`, { recipient: email, amount }),
  'confirming a code': ({ id }) => ann.post(`${C}/verify_otp/000000`, { recipient_id: id, amount }),
  'a quote': ({ id }) => ann.post(`${C}/transfer_quote`, { recipient_id: id, amount }),
  'a gift': ({ email }, options?) =>
    ann.post(`${P}/gifts`, { recipient_email: email, amount }, options),
  'a money request': ({ email }, options?) =>
    ann.post(`${P}/money-requests`, { recipient_email: email, amount }, options),
  'a search': ({ email }) => ann.get(`${C}/recipients`, { query: { search: email } }),
};
const transfer = WAYS['a transfer'];
const miss = (times) => atOnce(times, () => transfer(nobody()));

beforeEach(async () => {
  await settings({
    transfers: { enabled: true, step_up: false, recipient_lookup: 'all' },
    gifts: { enabled: true },
    money_requests: { enabled: true, max_pending: 100 },
  });
  [ann, friend, stranger] = await Promise.all([customer({ balance: 100 }), somebody(), somebody()]);
  await succeeded(sendFor(ann, friend, 1));
});

it.each(Object.entries(WAYS))(
  'counts the misses of %s, and then tells nobody apart',
  async (_, attempt) => {
    const answers = await atOnce(30, () => attempt(nobody()));
    expect(tally(answers)[TOO_MANY]).toBe(10);

    const [known, unknown] = [await attempt(stranger), await attempt(nobody())];
    expect(verdict(known)).toBe(TOO_MANY);
    expect(known.body.message).toBe(unknown.body.message);
    for (const { headers } of [known, unknown])
      expect(Number(headers['retry-after'])).toBeGreaterThan(23 * 3600);
    expect(verdict(await attempt(friend))).not.toBe(TOO_MANY);
    expect(verdict(await transfer(stranger))).toBe(TOO_MANY);
    expect(await stranger.balance()).toBe(0);
  },
);

it('counts no hit, and counts a suspended account as a miss', async () => {
  await miss(19);
  expect(tally(await atOnce(25, () => WAYS['a quote'](stranger)))).toEqual({ 200: 25 });

  const suspended = await customer();
  await succeeded(admin.patch(`${A}/customers/${suspended.id}`, { status: 'suspended' }));
  expect((await transfer(suspended)).body.code).toBe('recipient_invalid');
  expect(verdict(await transfer(stranger))).toBe(TOO_MANY);
});

it('counts a gift under the transfer rules once', async () => {
  await settings({ gifts: { apply_transfer_rules: true } });
  expect(tally(await atOnce(21, () => WAYS['a gift'](nobody())))[TOO_MANY]).toBe(1);
});

it('counts typing on after a search that found nobody as one miss', async () => {
  const { email } = nobody();
  for (let more = 0; more < 25; more += 1)
    expect(await succeeded(WAYS['a search']({ email: email + 'x'.repeat(more) }))).toMatchObject({
      items: [],
    });
  expect(tally(await miss(20))[TOO_MANY]).toBe(1);
});

it('gives back each miss after 24 hours, and remembers them over a restart @slow', async () => {
  await miss(1);
  await clock.advance(12 * HOUR);
  await miss(19);
  await restart('transfers');
  const { headers } = await transfer(stranger);
  expect(Number(headers['retry-after']) / 3600).toBeCloseTo(12, 1);

  await clock.advance(12 * HOUR);
  expect(verdict(await WAYS['a quote'](stranger))).toBe('200');
  expect(tally(await miss(3))[TOO_MANY]).toBe(2);
}, 60_000);

it('leaves the Idempotency-Key of a refused call unused, and replays an earlier answer', async () => {
  const [earlier, unknown] = [{ idempotencyKey: randomUUID() }, nobody()];
  const asked = await succeeded(WAYS['a money request'](unknown, earlier));
  await miss(19);
  expect(await succeeded(WAYS['a money request'](unknown, earlier))).toEqual(asked);

  const calls = ['a transfer', 'a transfer to an id', 'a gift', 'a money request'].map((way) => {
    const options = { idempotencyKey: randomUUID() };
    return () => WAYS[way](stranger, options);
  });
  for (const call of calls) expect(verdict(await call())).toBe(TOO_MANY);
  await clock.advance(24 * HOUR);
  for (const call of calls) await succeeded(call());
  expect(await stranger.balance()).toBe(3);
});

it('neither counts nor stops staff who act for a customer', async () => {
  expect(tally(await atOnce(25, () => sendFor(ann, nobody(), 1)))[TOO_MANY]).toBeUndefined();
  expect(tally(await miss(21))[TOO_MANY]).toBe(1);

  await succeeded(sendFor(ann, stranger, 1));
  await succeeded(transfer(stranger));
});

it('lets a blocked customer pay a QR code or a request, which name their own payee', async () => {
  await settings({ qr_pay: { enabled: true } });
  const asker = await customer();
  const { code } = await succeeded(stranger.post(`${C}/qr_codes`, { amount }));
  const { id } = await succeeded(
    asker.post(`${P}/money-requests`, { recipient_email: ann.email, amount }),
  );
  await miss(20);

  await succeeded(ann.post(`${C}/qr_pay`, { code }));
  await succeeded(ann.post(`${P}/money-requests/${id}/accept`, { password: ann.password }));
  expect([await stranger.balance(), await asker.balance()]).toEqual([1, 1]);
});
