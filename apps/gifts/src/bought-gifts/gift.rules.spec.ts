import { erasedAddress } from '@wallet/contracts';
import { nextStep } from './gift.rules';

const [BEFORE, BOUGHT, AFTER] = ['2030-05-01', '2030-05-02', '2030-05-03'];
const EARLIER = { id: 7, email: 'bob@example.com', emailSince: BEFORE, isEmailProven: false };
const LATER = { ...EARLIER, emailSince: AFTER };

const NEW = {
  status: 'scheduled',
  is_booked: true,
  is_refunded: false,
  delivery_date: null,
  code_hash: null,
  addressed_at: new Date(BOUGHT),
  asked_user_id: null,
};
const HELD = { ...NEW, status: 'held', code_hash: 'hash' };
const ASKED = { ...HELD, asked_user_id: 7 };

const DELIVER = { do: 'deliver', userId: 7 };
const REST = { do: 'wait', until: null };

const stepFor = (gift, addressee) =>
  nextStep(gift, { now: Date.parse('2030-06-01'), timezone: 'UTC', addressee });

it('delivers to an account that had the address when the gift was bought', () => {
  expect(stepFor(NEW, EARLIER)).toEqual(DELIVER);
});

it('mails one code to an address without an account', () => {
  expect([stepFor(NEW, null), stepFor(HELD, null)]).toEqual([{ do: 'mail_code' }, REST]);
});

describe('an account that took the address after the gift was bought', () => {
  it('leads to the code, then to one link, and to nothing more', () => {
    expect([NEW, HELD, ASKED].map((gift) => stepFor(gift, LATER))).toEqual([
      { do: 'mail_code' },
      { do: 'mail_link', account: LATER },
      REST,
    ]);
  });

  it('gets the gift once the mailbox is proven', () => {
    for (const gift of [NEW, HELD, ASKED])
      expect(stepFor(gift, { ...LATER, isEmailProven: true })).toEqual(DELIVER);
  });

  it('gains nothing by taking it before a scheduled gift is due, and spoils no surprise', () => {
    expect(stepFor({ ...NEW, delivery_date: '2030-05-20' }, LATER)).toEqual({ do: 'mail_code' });
    expect(stepFor({ ...NEW, delivery_date: '2030-07-01' }, LATER).do).toBe('wait');
  });

  it('gains nothing from a clock that was set back after the code was mailed', () => {
    expect(stepFor(HELD, EARLIER).do).toBe('mail_link');
  });

  it('is asked although another account was asked before it', () => {
    expect(stepFor(ASKED, { ...LATER, id: 8 }).do).toBe('mail_link');
  });

  it('does not keep the code from the mailbox by being suspended, and gets no link', () => {
    const suspended = { ...LATER, suspended: true };
    expect([NEW, HELD].map((gift) => stepFor(gift, suspended))).toEqual([
      { do: 'mail_code' },
      REST,
    ]);
  });
});

it.each([
  ['its suspended owner', { ...EARLIER, suspended: true }],
  ['an erased customer', { ...LATER, email: erasedAddress(7), suspended: true }],
])('holds a gift for %s without a code', (_, addressee) => {
  expect(stepFor(NEW, addressee)).toEqual({ do: 'hold' });
  expect(stepFor({ ...NEW, status: 'held' }, addressee)).toEqual(REST);
});

describe('a gift of 25 that a part refund has left at 10', () => {
  const PART = { ...NEW, amount: '25', remaining: '10', recipient_id: null };
  const DELIVERED = { ...PART, status: 'delivered', recipient_id: 7 };

  it('is reduced before it is delivered, or else in the wallet that got it', () => {
    expect(
      [PART, DELIVERED, { ...PART, amount: '10' }].map((gift) => stepFor(gift, EARLIER)),
    ).toEqual([
      { do: 'reduce', amount: '15', userId: null },
      { do: 'reduce', amount: '15', userId: 7 },
      DELIVER,
    ]);
  });

  it('is reversed in one move if the rest is refunded too', () => {
    expect(stepFor({ ...DELIVERED, is_refunded: true }, EARLIER)).toEqual({
      do: 'reverse',
      userId: 7,
    });
  });
});
