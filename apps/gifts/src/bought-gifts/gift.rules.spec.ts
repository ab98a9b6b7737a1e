import { erasedAddress } from '@wallet/contracts';
import { checkWaiting, nextStep } from './gift.rules';

const [BEFORE, BOUGHT, AFTER] = ['2030-05-01', '2030-05-02', '2030-05-03'];
const EARLIER = { id: 7, email: 'bob@example.com', emailSince: BEFORE, isEmailProven: false };
const LATER = { ...EARLIER, emailSince: AFTER };

const NEW = {
  status: 'scheduled',
  isBooked: true,
  isRefunded: false,
  deliveryDate: null,
  codeHash: null,
  addressedAt: new Date(BOUGHT),
  askedUserId: null,
};
const HELD = { ...NEW, status: 'held', codeHash: 'hash' };
const ASKED = { ...HELD, askedUserId: 7 };

const DELIVER = { do: 'deliver', userId: 7 };
const IDLE = { do: 'wait', until: null };

const stepFor = (gift, addressee) =>
  nextStep(gift, { now: Date.parse('2030-06-01'), timezone: 'UTC', addressee });

it('delivers to an account that had the address when the gift was bought', () => {
  expect(stepFor(NEW, EARLIER)).toEqual(DELIVER);
});

it('mails one code to an address without an account', () => {
  expect([stepFor(NEW, null), stepFor(HELD, null)]).toEqual([{ do: 'mail_code' }, IDLE]);
});

describe('an account that took the address after the gift was bought', () => {
  it('leads to the code, then to one link, and to nothing more', () => {
    expect([NEW, HELD, ASKED].map((gift) => stepFor(gift, LATER))).toEqual([
      { do: 'mail_code' },
      { do: 'mail_link', account: LATER },
      IDLE,
    ]);
  });

  it('gets the gift once the mailbox is proven', () => {
    for (const gift of [NEW, HELD, ASKED])
      expect(stepFor(gift, { ...LATER, isEmailProven: true })).toEqual(DELIVER);
  });

  it('gains nothing by taking it before a scheduled gift is due, and spoils no surprise', () => {
    expect(stepFor({ ...NEW, deliveryDate: '2030-05-20' }, LATER)).toEqual({ do: 'mail_code' });
    expect(stepFor({ ...NEW, deliveryDate: '2030-07-01' }, LATER).do).toBe('wait');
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
      IDLE,
    ]);
  });
});

it.each([
  ['its suspended owner', { ...EARLIER, suspended: true }],
  ['an erased customer', { ...LATER, email: erasedAddress(7), suspended: true }],
])('holds a gift for %s without a code', (_, addressee) => {
  expect(stepFor(NEW, addressee)).toEqual({ do: 'hold' });
  expect(stepFor({ ...NEW, status: 'held' }, addressee)).toEqual(IDLE);
});

describe('a gift of 25 that a part refund has left at 10', () => {
  const PART = { ...NEW, amount: '25', remaining: '10', recipientId: null };
  const DELIVERED = { ...PART, status: 'delivered', recipientId: 7 };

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
    expect(stepFor({ ...DELIVERED, isRefunded: true }, EARLIER)).toEqual({
      do: 'reverse',
      userId: 7,
    });
  });
});

it.each([
  [
    'a new gift is booked first, even if refunded',
    { isBooked: false, isRefunded: true },
    { do: 'book' },
  ],
  [
    'a refunded gift that waits is voided',
    { isRefunded: true, deliveryDate: '2030-07-01' },
    { do: 'void' },
  ],
  ['a delivered gift needs nothing', { status: 'delivered', recipientId: 7 }, IDLE],
  ['a voided gift needs nothing', { status: 'voided', isRefunded: true }, IDLE],
  [
    'a reversed gift is not reversed again',
    { status: 'reversed', recipientId: 7, isRefunded: true },
    IDLE,
  ],
])('%s', (_, gift, step) => {
  expect(stepFor({ ...NEW, ...gift }, EARLIER)).toEqual(step);
});

it.each([
  ['2030-06-01T12:00Z', { do: 'wait', until: new Date('2030-06-01T13:00Z') }],
  ['2030-06-01T21:30Z', { do: 'wait', until: new Date('2030-06-01T22:00Z') }],
  ['2030-06-01T22:00Z', DELIVER],
])('at %s, a gift for 2 June in Berlin leads to %j', (now, step) => {
  const context = { now: Date.parse(now), timezone: 'Europe/Berlin', addressee: EARLIER };
  expect(nextStep({ ...NEW, deliveryDate: '2030-06-02' }, context)).toEqual(step);
});

it.each([
  [{}, undefined],
  [{ status: 'held' }, undefined],
  [{ amount: '10', remaining: '10' }, undefined],
  [{ status: 'delivered' }, 'This gift is already delivered.'],
  [{ status: 'voided' }, 'This gift is already voided.'],
  [{ status: 'reversed' }, 'This gift is already reversed.'],
  [{ isBooked: false }, 'This gift is already being settled.'],
  [{ isClaimed: true }, 'This gift is already being settled.'],
  [{ isRefunded: true }, 'This gift is already being settled.'],
  [{ amount: '25', remaining: '10' }, 'This gift is already being settled.'],
])('a change to a gift with %j is refused with: %s', (gift, message) => {
  expect(checkWaiting({ ...NEW, ...gift }).refusal?.message).toBe(message);
});
