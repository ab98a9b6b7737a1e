import {
  A,
  admin,
  C,
  clock,
  customer,
  eventually,
  MINUTE,
  nextCode,
  P,
  SECOND,
  serverLog,
  settings,
  succeeded,
} from '../harness';
import { atOnce, balances, otherThan, tally, verdict } from './steps';

const INVALID = '422 invalid_otp';
let ann, bob;

const ask = () => ann.post(`${C}/send_otp`, { recipient_id: bob.id, amount: 10 });
const confirm = (code, change = {}, options?) =>
  ann.post(`${C}/verify_otp/${code}`, { recipient_id: bob.id, amount: 10, ...change }, options);

async function newCode() {
  await succeeded(ask());
  return nextCode(ann);
}

beforeEach(async () => {
  await settings({ transfers: { enabled: true } });
  [ann, bob] = await Promise.all([customer({ balance: 100 }), customer({ balance: 100 })]);
});

it('is good only for the sender, recipient, amount and fee that it was issued for', async () => {
  const [code, cat] = [await newCode(), await customer()];
  const answers = [
    await confirm(code, { amount: 11 }),
    await confirm(code, { recipient_id: cat.id }),
    await bob.post(`${C}/verify_otp/${code}`, { recipient_id: cat.id, amount: 10 }),
  ];
  await settings({ transfers: { fee_type: 'fixed', fee_amount: 1 } });
  answers.push(await confirm(code));
  expect(tally(answers)).toEqual({ [INVALID]: 4 });
  expect(await balances(ann, bob, cat)).toEqual([100, 100, 0]);
  expect(serverLog()).not.toContain(`verify_otp/${code}`);
});

it('is always needed by verify_otp', async () => {
  await settings({ transfers: { step_up: false } });
  expect(verdict(await confirm('123456'))).toBe(INVALID);
});

it('moves money once, however many calls bring it', async () => {
  const code = await newCode();
  expect(tally(await atOnce(100, () => confirm(code)))).toEqual({ 200: 1, [INVALID]: 99 });
  expect(await balances(ann, bob)).toEqual([90, 110]);
});

it('lasts ten minutes', async () => {
  const code = await newCode();
  await clock.advance(10 * MINUTE);
  expect(verdict(await confirm(code))).toBe('422 expired_otp');
});

it('can be sent again after 30 seconds, which voids the older one', async () => {
  const older = await newCode();
  const early = await ask();
  expect([verdict(early), Number(early.headers['retry-after']) > 0]).toEqual([
    '429 too_many_requests',
    true,
  ]);
  await clock.advance(30 * SECOND);
  const newer = await newCode();
  const voided = older === newer ? otherThan(newer) : older;
  expect([verdict(await confirm(voided)), verdict(await confirm(newer))]).toEqual([INVALID, '200']);
});

it.each([
  [4, '200'],
  [5, INVALID],
])('after %i wrong guesses, the right one gets %s', async (guesses, expected) => {
  const code = await newCode();
  await atOnce(guesses, (index) => confirm(otherThan(code, index)));
  expect(verdict(await confirm(code))).toBe(expected);
});

it('has five guesses checked out of 100 at once, and blocks new codes after 20 in a day', async () => {
  // Were more than five counted in a round, the block would come before the fourth code.
  for (let round = 0; round < 4; round++) {
    const code = await newCode();
    await atOnce(round === 0 ? 100 : 5, (index) => confirm(otherThan(code, index)));
    await clock.advance(30 * SECOND);
  }
  expect(verdict(await ask())).toBe('429 too_many_requests');
  await succeeded(admin.delete(`${A}/customers/${ann.id}/code_block`));
  expect(verdict(await confirm(await newCode()))).toBe('200');
  await eventually(async () => {
    const query = { user_id: ann.id, action: 'customer.code_block_cleared' };
    const { items } = await succeeded(admin.get(`${A}/audit_log`, { query }));
    expect(items).toMatchObject([{ before: { wrong_guesses: 20 }, after: { wrong_guesses: 0 } }]);
  });
});

it('survives a refusal by the ledger', async () => {
  const code = await newCode();
  await succeeded(admin.post(`${A}/wallets/${ann.id}/debit`, { amount: 95 }));
  expect(verdict(await confirm(code))).toBe('422 insufficient_balance');
  await succeeded(admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 5 }));
  expect(verdict(await confirm(code))).toBe('200');
});

it('leaves a key unused until the right code comes, and then answers every repeat alike', async () => {
  const send = (otp?) =>
    ann.post(
      `${P}/transfers`,
      { recipient_email: bob.email, amount: 10, otp },
      { idempotencyKey: 'k' },
    );
  expect(verdict(await send())).toBe('402 otp_required');
  const code = await nextCode(ann);
  expect(tally(await atOnce(8, () => send(otherThan(code))))).toEqual({ [INVALID]: 8 });

  const answers = [...(await atOnce(8, () => send(code))), await send(code), await send()];
  expect(tally(answers)).toEqual({ 200: 10 });
  expect(new Set(answers.map(({ body }) => body.transfer_id)).size).toBe(1);
  expect(await balances(ann, bob)).toEqual([90, 110]);
});
