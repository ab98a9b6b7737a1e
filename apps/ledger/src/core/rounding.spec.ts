import { SYSTEM } from '@wallet/contracts';
import { total } from '@wallet/money';
import fc from 'fast-check';
import * as make from '../testing/scenario';
import { ANN, BOB, DAY_ZERO, Scenario } from '../testing/scenario';
import { evolve } from './book';
import { DAY_MS, HOUR_MS } from './credit';
import { CROWDED, MOST_LOTS, roundedCredit, roundedDate, stepFor } from './rounding';

const SEED = { seed: Number(process.env.SEED ?? 20300101) };
const MINUTE_MS = 60_000;
const iso = (time) => new Date(time).toISOString();

/** Lots of one cent each. */
const cents = (count, apartMs, granted = true) =>
  Array.from({ length: count }, (_, n) => ({
    amount: '1',
    expiresAt: iso(DAY_ZERO + 30 * DAY_MS + n * apartMs),
    ...(granted && { granted }),
  }));

/** Ann's wallet after an event of a release that rounded nothing. */
function inherited(expiring, { isHeld = false, ledger = new Scenario() } = {}) {
  const [amount, { book }] = [`${expiring.length}`, ledger];
  const balanceAfter = `${book.wallet(ANN).balance + BigInt(amount)}`;
  const id = book.totals.lastEntryId + 1;
  const event = {
    ...{ type: 'Posted', version: 1, at: iso(DAY_ZERO), currency: 'USD', key: 'k', actor: SYSTEM },
    entries: [{ id, userId: ANN, type: 'credit', amount, balanceAfter, expiring }],
    storeLegs: [{ account: 'promotions', type: 'credit', amount: `-${amount}` }],
    holdPlaced: isHeld
      ? { id: 'h', userId: ANN, purpose: 'purchase', amount, expiring }
      : undefined,
  };
  book.apply(evolve(book, event));
  return ledger;
}

const dateOfEachCent = (parts) =>
  parts.flatMap(({ amount, expiresAt }) => Array(Number(amount)).fill(Date.parse(expiresAt)));

/** No cent is lost or expires sooner, and none gains more than the manual allows. */
function expectDatesKept(promised, actual) {
  const [before, after] = [dateOfEachCent(promised), dateOfEachCent(actual)];
  const isWrong = (date, n) =>
    after[n] < date || after[n] - date >= Math.max(HOUR_MS, (date - DAY_ZERO) / 15);
  expect([after.length, before.filter(isWrong)]).toEqual([before.length, []]);
}

it('never shortens a life, and adds under an hour or a fifteenth however often it rounds', () => {
  const life = fc.integer({ min: 10, max: 46 }).chain((n) => fc.integer({ min: 1, max: 2 ** n }));
  const rounds = fc.array(fc.tuple(fc.nat(99), fc.nat(22)), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(life, rounds, (lifeMs, steps) => {
      let [now, date] = [DAY_ZERO, DAY_ZERO + lifeMs];
      for (const [percent, power] of steps) {
        const rounded = roundedDate(date, { now, hours: 2 ** power });
        expect(rounded).toBeGreaterThanOrEqual(date);
        date = rounded;
        now += Math.floor(((date - now) * percent) / 100);
      }
      expect(date - DAY_ZERO - lifeMs).toBeLessThan(Math.max(HOUR_MS, lifeMs / 15));
    }),
    SEED,
  );
});

it.each([
  ['2030-01-01T10:00:01Z', 128, '2030-01-01T11:00:00Z'],
  ['2030-01-31T00:00:01Z', 1, '2030-01-31T01:00:00Z'],
  ['2030-01-31T00:00:01Z', 8, '2030-01-31T08:00:00Z'],
  ['9999-12-31T00:00:00Z', 2 ** 22, '9999-12-31T23:59:59.999Z'],
  ['2029-12-31T23:59:59Z', 128, '2029-12-31T23:59:59Z'],
])('rounds %s by %i hours to %s, as stored events rely on', (date, hours, rounded) => {
  expect(roundedDate(Date.parse(date), { now: DAY_ZERO, hours })).toBe(Date.parse(rounded));
});

it('keeps to the bound with both kinds of credit, and dates up to the year 9999', () => {
  const lots = [];
  for (let ms = HOUR_MS; ms < 7969 * 365 * DAY_MS; ms = Math.ceil(ms * 1.01))
    for (const granted of [true, false])
      lots.push({ amount: 1n, expiresAt: DAY_ZERO + ms, granted });
  const rounded = roundedCredit(lots, stepFor(lots, DAY_ZERO), () => false);
  expect(rounded.length).toBeLessThanOrEqual(MOST_LOTS);
  expect(total(rounded.filter(({ granted }) => granted))).toBe(total(lots) / 2n);
});

it('leaves the dates of a wallet that is not crowded', () => {
  const promised = cents(CROWDED, 1001);
  const ledger = inherited(promised).given(make.transfer(ANN, BOB, CROWDED));
  expect(ledger.wallet(BOB).expiring).toEqual(promised);
});

it('keeps the list short while credits arrive, by the shortest step that will do', () => {
  const [promised, ledger] = [cents(2000, MINUTE_MS), new Scenario()];
  let most = 0;
  for (const { expiresAt } of promised) {
    ledger.decide(make.credit(ANN, 1, { expiresAt }));
    most = Math.max(most, ledger.book.wallet(ANN).free.length);
  }
  const { expiring, cashable } = ledger.wallet(ANN);
  const gains = dateOfEachCent(expiring).map((date, n) => date - Date.parse(promised[n].expiresAt));
  expect([most, cashable]).toEqual([CROWDED + 1, '0']);
  expect([Math.min(...gains), Math.max(...gains)]).toEqual([0, 59 * MINUTE_MS]);
});

describe('a wallet with 20,000 lots from an earlier release', () => {
  const promised = cents(20_000, 25 * MINUTE_MS);
  const sizeOf = (event) => JSON.stringify(event).length;

  it('replays unchanged, and sends them in a small event', () => {
    const ledger = inherited(promised);
    expect(JSON.stringify(ledger.wallet(ANN).expiring)).toBe(JSON.stringify(promised));
    expect(sizeOf(ledger.decide(make.transfer(ANN, BOB, 20_000)))).toBeLessThan(32_000);
    expectDatesKept(promised, ledger.wallet(BOB).expiring);
  });

  it.each([
    ['a charge', 0, make.charge(ANN, 'c', 15_000), '5000'],
    ['a merge', 200, { do: 'merge', userId: ANN, intoId: BOB }, '0'],
    ['the sweep', 999, { do: 'expire', userId: ANN }, '0'],
    ['an early sweep', 0, { do: 'expire', userId: ANN }, '20000'],
  ])('takes %s in a small event', (_, day, instruction, balance) => {
    const ledger = inherited(promised).onDay(day);
    expect(sizeOf(ledger.decide(instruction))).toBeLessThan(32_000);
    expect(ledger.wallet(ANN).balance).toBe(balance);
    expect(ledger.book.wallet(ANN).free.length).toBeLessThan(CROWDED);
  });

  it('does not get back what has expired', () => {
    const ledger = inherited(promised).onDay(200);
    const { available } = ledger.wallet(ANN);
    ledger.given(make.debit(ANN, 1));
    expect(ledger.wallet(ANN).available).toBe(`${available - 1}`);
  });

  it('has a hold of them captured in a small event, after half have expired', () => {
    const ledger = inherited(promised, { isHeld: true }).onDay(200);
    expect(sizeOf(ledger.decide(make.capture(ANN, 'h')))).toBeLessThan(32_000);
    expect(ledger.wallet(ANN)).toMatchObject({ balance: '0', held: '0' });
  });

  it('has a charge of them refunded in a small event', () => {
    const ledger = new Scenario();
    const charge = { id: 'c', amount: '20000', expiring: promised, refundedBefore: '0' };
    const charges = [{ ...charge, part: '20000' }];
    const event = ledger.decide({ do: 'refund', userId: ANN, amount: '20000', charges });
    expect(sizeOf(event)).toBeLessThan(32_000);
    expectDatesKept(promised, ledger.wallet(ANN).expiring);
  });
});

describe('a top-up whose date was rounded', () => {
  const topUp = make.credit(ANN, 50, { type: 'topup', reference: 't', lifetimeDays: 22 });
  const crowd = (ledger) => inherited(cents(1000, 7 * HOUR_MS), { ledger });
  const [sweep, reversal] = [{ do: 'expire', userId: ANN }, make.clawBack(ANN, 't', 50)];
  const FROM_EXPIRED = ['expired_credit topup_reversal -50', 'funding topup_reversal 50'];

  it('is what its reversal takes', () => {
    const ledger = crowd(make.given(topUp, make.credit(ANN, 70))).given(sweep);
    expect(ledger.book.wallet(ANN).bought[0].roundedFrom).toBe(make.onDay(22));
    const [taken] = ledger.decide(reversal).entries;
    expect([total(taken.expiring), ledger.wallet(ANN).cashable]).toEqual([50n, '70']);
  });

  it('is not taken again after it has expired', () => {
    const ledger = crowd(make.given(topUp)).given(sweep).onDay(25).given(sweep);
    expect(ledger.when(reversal)).toEqual(FROM_EXPIRED);
  });

  it('nor if it had expired among other credit before the rounding', () => {
    const other = make.credit(ANN, 9, { lifetimeDays: 1 });
    const ledger = crowd(make.given(other, topUp)).onDay(99).given(sweep);
    expect(ledger.when(reversal)).toEqual(FROM_EXPIRED);
  });

  it('nor if a refund brought it back with its first date', () => {
    const ledger = make.given(topUp);
    const [{ expiring }] = ledger.decide(make.charge(ANN, 'c', 50)).entries;
    const charges = [{ id: 'c', amount: '50', expiring, refundedBefore: '0', part: '50' }];
    crowd(ledger).given(sweep, { do: 'refund', userId: ANN, amount: '50', charges });
    expect(ledger.onDay(25).given(sweep).when(reversal)).toEqual(FROM_EXPIRED);
  });

  it('is owed in full if it was spent, though a grant with its date and other credit expired', () => {
    const grant = make.credit(ANN, 1, { expiresAt: make.onDay(22) });
    const other = make.credit(ANN, 9, { lifetimeDays: 23 });
    const ledger = crowd(make.given(topUp, make.debit(ANN, 50), grant, other));
    expect(ledger.onDay(99).given(sweep).decide(reversal).reversal.expired).toBe('0');
  });
});
