import { total } from '@wallet/money';
import fc from 'fast-check';
import * as make from '../testing/scenario';
import { evolve } from './book';
import { decide } from './decide';
import { Spending } from './spending';

const SEED = { seed: Number(process.env.SEED ?? 20300101), numRuns: 150 };
const DAY = 86_400_000;
const DAILY_LIMIT = 150;

const user = fc.integer({ min: 1, max: 3 });
const amount = fc.integer({ min: 1, max: 100 });
const id = fc.constantFrom('a', 'b', 'c');
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const from = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));
const lifetimeDays = maybe(fc.integer({ min: 1, max: 5 }));
const purchase = fc.record({
  allowPartial: fc.boolean(),
  loan: maybe(fc.constant({ cap: '120', dueDays: 3 })),
});

const instruction = fc.oneof(
  from(make.credit, user, amount, fc.record({ lifetimeDays })),
  from(
    make.credit,
    user,
    amount,
    fc.record({ expiresAt: maybe(fc.integer({ min: 1, max: 30 }).map(make.onDay)) }),
  ),
  from(
    make.credit,
    user,
    amount,
    fc.record({ type: fc.constant('topup'), reference: fc.constantFrom('x', 'y'), lifetimeDays }),
  ),
  from(make.debit, user, amount),
  {
    weight: 4,
    arbitrary: from(
      make.transfer,
      user,
      user,
      amount,
      fc.record({
        fee: fc.nat(5).map(String),
        dailyLimit: fc.constant(`${DAILY_LIMIT}`),
        lifetimeDays,
      }),
    ),
  },
  from(make.hold, user, id, amount, fc.oneof(purchase, fc.constant({ purpose: 'withdrawal' }))),
  from(make.charge, user, id, amount, purchase),
  from(make.capture, user, id, fc.record({ amount: maybe(amount.map(String)) })),
  from(make.release, user, id),
  from(make.clawBack, user, fc.constantFrom('x', 'y'), amount),
  fc.record({ do: fc.constant('write_off'), userId: user, debtId: fc.constantFrom('a', 'x') }),
  fc.record({ do: fc.constant('repay'), userId: user, amount: maybe(amount.map(String)) }),
  fc
    .record({
      do: fc.constant('refund'),
      userId: user,
      amount: amount.map(String),
      charge: maybe(
        fc.record({ id, amount: fc.constant('100'), refundedBefore: fc.nat(50).map(String) }),
      ),
    })
    .map(({ charge, ...refund }) => ({
      ...refund,
      charges: charge && [{ ...charge, part: refund.amount }],
    })),
  fc.record({ do: fc.constant('expire'), userId: user }),
  from(make.restrict, user, fc.record({ selfLock: fc.constantFrom(true, false, false, false) })),
);

/** Each step moves the clock first, now and then backwards. */
const histories = fc.array(fc.tuple(fc.integer({ min: -DAY / 8, max: DAY / 2 }), instruction), {
  minLength: 30,
  maxLength: 80,
});

function play(history, check) {
  const ledger = new make.Scenario();
  const events = [];
  for (const [elapsed, next] of history) {
    ledger.now += elapsed;
    events.push(ledger.decide(next));
    check(ledger, events);
  }
}

it('never makes or loses money, and keeps every wallet whole', () => {
  fc.assert(
    fc.property(histories, (history) =>
      play(history, ({ book }) => {
        const wallets = [...book.wallets.values()];
        const { bnpl_receivable = 0n, shortfall_receivable = 0n } = book.totals.storeAccounts;
        const balances = [
          ...wallets.map(({ balance }) => balance),
          ...Object.values(book.totals.storeAccounts),
        ];
        expect({
          sum: balances.reduce((sum, balance) => sum + balance, 0n),
          unexplained: wallets.filter(
            ({ balance, free, holds }) => balance < 0n || balance !== total(free) + total(holds),
          ),
          unbookedDebt:
            total(wallets.flatMap(({ debts }) => debts)) + bnpl_receivable + shortfall_receivable,
        }).toEqual({ sum: 0n, unexplained: [], unbookedDebt: 0n });
      }),
    ),
    SEED,
  );
});

it('never passes the daily limit or spends expired credit in a transfer', () => {
  fc.assert(
    fc.property(histories, (history) =>
      play(history, (_, events) => {
        const { at, spent, entries } = events.at(-1);
        if (!spent?.daily) return;
        const inLastDay = events.filter(
          (other) =>
            other.spent?.daily &&
            other.spent.userId === spent.userId &&
            Date.parse(at) - Date.parse(other.at) < DAY,
        );
        expect(total(inLastDay.map((other) => other.spent))).toBeLessThanOrEqual(DAILY_LIMIT);
        expect(
          entries.flatMap((entry) => entry.expiring ?? []).filter((part) => part.expiresAt <= at),
        ).toEqual([]);
      }),
    ),
    SEED,
  );
});

it('changes nothing by deciding, or by evolving without applying', () => {
  fc.assert(
    fc.property(histories, instruction, (history, other) => {
      const [plain, disturbed] = [new make.Scenario(), new make.Scenario()];
      for (const [, next] of history) {
        evolve(disturbed.book, decide(disturbed.book, make.commandFor(other), disturbed.now));
        expect(disturbed.decide(next).entries).toEqual(plain.decide(next).entries);
      }
      expect([1, 2, 3].map((userId) => disturbed.wallet(userId))).toEqual(
        [1, 2, 3].map((userId) => plain.wallet(userId)),
      );
    }),
    { ...SEED, numRuns: 50 },
  );
});

it('answers from packed spending what a plain list would', () => {
  const debits = fc.array(
    fc.tuple(fc.nat(9 * DAY), fc.bigInt(1n, 999_999_999_999n), fc.boolean()),
    { maxLength: 60, size: 'max' },
  );
  fc.assert(
    fc.property(debits, fc.nat(31 * DAY), (steps, window) => {
      let [packed, now] = [Spending.none, make.DAY_ZERO];
      const list = [];
      for (const [elapsed, amount, daily] of steps) {
        list.push({ at: (now += elapsed), amount, daily });
        packed = packed.with(now, amount, daily);
      }
      const recent = list.filter(({ at }) => at > now - window);
      const expected = {
        count: recent.length,
        amount: total(recent),
        daily: total(recent.filter(({ daily }) => daily)),
      };
      expect(packed.since(now - window)).toEqual(expected);
      expect(Spending.unpack(packed.pack()).since(now - window)).toEqual(expected);
    }),
    SEED,
  );
});
