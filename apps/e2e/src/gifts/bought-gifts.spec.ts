import {
  A,
  admin,
  anonymous,
  C,
  clock,
  customer,
  customers,
  DAY,
  eventually,
  HOUR,
  mailsTo,
  nextMail,
  nextToken,
  PASSWORD,
  settings,
  succeeded,
  uniqueEmail,
  webhookReceiver,
} from '../harness';
import { balances, tally, verdict } from '../transfers/steps';
import { buyGift, nextGiftCode } from './steps';

const redeem = (who, code, options?) => who.post(`${C}/redeem`, { code }, options);
const adjust = ({ id }, direction, amount) =>
  succeeded(admin.post(`${A}/wallets/${id}/${direction}`, { amount }));

describe('delivery', () => {
  it('credits a customer at once, and shows the gift to both sides and nobody else', async () => {
    const [ann, bob, eve] = [await customer(), await customer(), await customer()];
    const receiver = await webhookReceiver(['gift.*']);
    const gift = await buyGift(bob.email, { buyer: ann, message: '=1+1' });
    const { order_id } = await gift.reaches({ status: 'delivered', amount: 25, shortfall: 0 });

    expect(await bob.balance()).toBe(25);
    expect((await nextMail(bob, 'gift_received')).text).toContain('=1+1');
    await receiver.next({ event: 'gift.delivered', order_id, amount: '25.00' });
    const seen = [ann, bob, eve].map(async (who) => (await who.get(`${C}/gifts`)).body.items);
    expect(await Promise.all(seen)).toMatchObject([
      [{ direction: 'bought', order_id }],
      [{ direction: 'received', order_id: null }],
      [],
    ]);
    const csv = await admin.get(`${A}/gifts`, { query: { order_id, format: 'csv' } });
    expect(csv.body).toContain("'=1+1");
    expect((await eve.get(`${A}/gifts`)).status).toBe(403);
  });

  it('keeps the gift of a suspended customer, without a code, until they are back', async () => {
    const [bob] = await customers(1);
    const setStatus = (status) => succeeded(admin.patch(`${A}/customers/${bob.id}`, { status }));
    await setStatus('suspended');
    const gift = await buyGift(bob.email);
    await gift.reaches({ status: 'held' });
    await setStatus('active');
    await gift.reaches({ status: 'delivered' });
    await nextMail(bob, 'gift_received');
    expect([await bob.balance(), await mailsTo(bob, 'gift_held')]).toEqual([25, []]);
  });
});

describe('a held gift', () => {
  it('goes to whoever verifies the address, not to whoever registers it', async () => {
    const email = uniqueEmail();
    const gift = await buyGift(email);
    await succeeded(anonymous.post(`${C}/register`, { email, password: PASSWORD }));
    const token = await nextToken(email);
    await gift.reaches({ status: 'held', recipient_id: null });

    await succeeded(anonymous.post(`${C}/verify_email`, { token, password: PASSWORD }));
    const { recipient_id } = await gift.reaches({ status: 'delivered' });
    expect((await admin.get(`${A}/wallets/${recipient_id}`)).body).toMatchObject({
      email,
      balance: 25,
    });
  });

  it('is redeemed once, however many try at the same moment', async () => {
    const [email, ann, bob] = [uniqueEmail(), await customer(), await customer()];
    await buyGift(email);
    const code = (await nextGiftCode(email)).toLowerCase();
    const answers = await Promise.all([ann, bob, ann, bob].map((who) => redeem(who, code)));
    expect(tally(answers)).toEqual({ 200: 1, '409 invalid_state': 3 });
    expect((await balances(ann, bob)).sort()).toEqual([0, 25]);
  });

  it('refuses the right code for an hour after five wrong ones', async () => {
    const [email, eve] = [uniqueEmail(), await customer()];
    await buyGift(email);
    const code = await nextGiftCode(email);
    const guesses = await Promise.all([...'ABCDEFG'].map((guess) => redeem(eve, guess)));
    expect(tally(guesses)).toEqual({ '422 invalid_code': 5, '429 too_many_requests': 2 });
    const right = () => redeem(eve, code, { idempotencyKey: 'mine' });
    expect((await right()).status).toBe(429);
    await clock.advance(HOUR);
    for (const { body } of [await right(), await right()])
      expect(body).toMatchObject({ amount: 25, balance_after: 25 });
  });

  it('can be resent, readdressed and voided by staff, who are audited', async () => {
    const [typo, meant, eve] = [uniqueEmail(), uniqueEmail(), await customer()];
    const { id } = await (await buyGift(typo)).reaches({ status: 'held' });
    const act = (action, body = {}) => admin.post(`${A}/gifts/${id}/${action}`, body);
    const first = await nextGiftCode(typo);
    await succeeded(act('resend'));
    const second = await nextGiftCode(typo);
    expect(verdict(await redeem(eve, first))).toBe('422 invalid_code');
    await succeeded(act('readdress', { recipient_email: meant }));
    const third = await nextGiftCode(meant);
    expect(verdict(await redeem(eve, second))).toBe('422 invalid_code');

    expect(await succeeded(act('void'))).toMatchObject({ status: 'voided' });
    for (const late of [await redeem(eve, third), await act('void'), await act('resend')])
      expect(verdict(late)).toBe('409 invalid_state');
    expect(await eve.balance()).toBe(0);
    await eventually(async () => {
      const log = await admin.get(`${A}/audit_log`, { query: { subject: `gift:#${id}` } });
      expect(log.body.items.map(({ action }) => action)).toEqual(
        expect.arrayContaining(['gift.resent', 'gift.readdressed', 'gift.voided']),
      );
    });
  });
});

describe('a refund', () => {
  it('cancels a scheduled gift', async () => {
    const gift = await buyGift(uniqueEmail(), { date: '2999-01-01' });
    await gift.reaches({ status: 'scheduled' });
    await gift.refund();
    await gift.reaches({ status: 'voided' });
  });

  it('leaves nothing behind when it races a redemption', async () => {
    const [email, bob] = [uniqueEmail(), await customer()];
    const gift = await buyGift(email);
    const code = await nextGiftCode(email);
    const [, { status }] = await Promise.all([gift.refund(), redeem(bob, code)]);
    await gift.reaches({ status: status === 200 ? 'reversed' : 'voided', shortfall: 0 });
    expect(await bob.balance()).toBe(0);
  });

  it('takes only what was spent of a gift that has expired', async () => {
    const [bob] = await customers(1, { balance: 100 });
    await settings({ credit: { expiry_days: 1 } });
    const gift = await buyGift(bob.email);
    await gift.reaches({ status: 'delivered' });
    await adjust(bob, 'debit', 10);
    await clock.advance(DAY + 2 * HOUR);
    await eventually(async () => expect(await bob.balance()).toBe(100));
    await gift.refund();
    await gift.reaches({ status: 'reversed', shortfall: 0 });
    expect(await bob.balance()).toBe(90);
    expect((await nextMail(bob, 'gift_reversed')).text).toMatch(/15\.00.* had expired/);
  });

  it('takes what is there, collects as money arrives, and stops when staff write it off', async () => {
    const [bob] = await customers(1);
    const gift = await buyGift(bob.email);
    await gift.reaches({ status: 'delivered' });
    await adjust(bob, 'debit', 20);
    await gift.refund();
    await gift.reaches({ status: 'reversed', shortfall: 20 });
    expect((await nextMail(bob, 'gift_reversed')).text).toContain('20.00');
    await adjust(bob, 'credit', 8);
    await gift.reaches({ shortfall: 12 });

    const writeOff = (idempotencyKey) =>
      admin.post(`${A}/wallets/${bob.id}/write_off`, {}, { idempotencyKey });
    const key = crypto.randomUUID();
    for (const { body } of [await writeOff(key), await writeOff(key)])
      expect(body.written_off).toBe(12);
    expect(verdict(await writeOff(crypto.randomUUID()))).toBe('409 invalid_state');
    await adjust(bob, 'credit', 3);
    await gift.reaches({ shortfall: 0 });
    expect(await bob.balance()).toBe(3);
  });
});
