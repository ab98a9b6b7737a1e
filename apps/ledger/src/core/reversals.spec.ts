import {
  ANN,
  capture,
  charge,
  clawBack,
  credit,
  given,
  hold,
  onDay,
  release,
} from '../testing/scenario';

const granted = (amount) => credit(ANN, amount, { expiresAt: onDay(90) });
const withdrawing = (amount) =>
  given(credit(ANN, amount), hold(ANN, 'w', amount, { purpose: 'withdrawal' }));

it('takes cash before granted credit, even if that lasts longer', () => {
  const ledger = given(credit(ANN, 50, { lifetimeDays: 30 }), granted(50), clawBack(ANN, 'd', 50));
  expect(ledger.wallet(ANN)).toMatchObject({ available: '50', cashable: '0' });
});

it('lets no granted credit, old or new, free a withdrawal of refunded money', () => {
  const ledger = withdrawing(50).given(granted(50), clawBack(ANN, 'd', 50), granted(50));
  expect(ledger.when(capture(ANN, 'w'))).toBe('debt_outstanding');
  expect(ledger.given(release(ANN, 'w')).wallet(ANN)).toMatchObject({
    available: '100',
    cashable: '0',
    debts: [],
  });
});

it('spares no more granted credit than the withdrawal covers', () => {
  const ledger = withdrawing(10).given(
    granted(100),
    clawBack(ANN, 'd', 30),
    clawBack(ANN, 'e', 30),
  );
  expect(ledger.wallet(ANN)).toMatchObject({ available: '50', debts: [{ amount: '10' }] });
});

describe('a top-up of 25 that lasts 30 days, beside 100 that never expires', () => {
  const topUp = (reference, lifetimeDays = 30) => ({
    ...credit(ANN, 25, { type: 'topup', from: 'funding', lifetimeDays }),
    reference,
  });
  const sweep = { do: 'expire', userId: ANN };
  const toppedUp = (...more) => given(credit(ANN, 100), topUp('a'), ...more);

  it('costs nothing more once it has expired unspent', () => {
    const ledger = toppedUp().onDay(31).given(sweep);
    expect(ledger.when(clawBack(ANN, 'a', 25))).toEqual([
      'expired_credit topup_reversal -25',
      'funding topup_reversal 25',
    ]);
    expect(ledger.wallet(ANN)).toMatchObject({ balance: '100', debts: [] });
  });

  it('counts what expired once, however many parts are taken back', () => {
    const part = { ...clawBack(ANN, 'a', 10), isPart: true };
    const ledger = toppedUp(part)
      .onDay(31)
      .given(sweep, part, clawBack(ANN, 'a', 5));
    expect(ledger.wallet(ANN)).toMatchObject({ balance: '100', debts: [] });
  });

  it.each([
    ['before it expires', 29, []],
    ['between its expiry and the sweep', 31, []],
    ['after the sweep', 31, [sweep]],
  ])('costs only what was spent of it, if refunded %s', (_when, day, steps) => {
    const ledger = toppedUp(charge(ANN, 'c', 10)).onDay(day);
    ledger.given(...steps, clawBack(ANN, 'a', 25)).onDay(32);
    expect(ledger.wallet(ANN)).toMatchObject({ balance: '90', available: '90', debts: [] });
  });

  it('counts what expired once, for two that share a date', () => {
    const ledger = toppedUp(topUp('b'), charge(ANN, 'c', 20)).onDay(31);
    ledger.given(sweep, clawBack(ANN, 'a', 25), clawBack(ANN, 'b', 25));
    expect(ledger.wallet(ANN).balance).toBe('80');
    expect(ledger.book.wallet(ANN).bought).toEqual([]);
  });

  it('is not excused by other credit that expired', () => {
    const ledger = toppedUp(topUp('b', 60), charge(ANN, 'c', 25), granted(25));
    ledger.given(credit(ANN, 25, { expiresAt: onDay(30) })).onDay(91);
    expect(ledger.given(sweep, clawBack(ANN, 'a', 25)).wallet(ANN).balance).toBe('75');
  });
});
