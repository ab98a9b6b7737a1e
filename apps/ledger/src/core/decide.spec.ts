import {
  ANN,
  BOB,
  capture,
  CAT,
  charge,
  clawBack,
  credit,
  debit,
  given,
  hold,
  onDay,
  release,
  restrict,
  transfer,
} from '../testing/scenario';

const expiringOn = (day) => ({ expiresAt: onDay(day) });
const withdrawal = { purpose: 'withdrawal' };

describe('a transfer', () => {
  it('moves the amount and the fee in one event, and pairs its entries', () => {
    const event = given(credit(ANN, 200)).decide(transfer(ANN, BOB, 120, { fee: '54' }));
    expect(event).toMatchObject({
      reference: 'transfer:#1',
      entries: [
        { id: 2, userId: ANN, type: 'transfer', amount: '-120', balanceAfter: '80', pairId: 3 },
        { id: 3, userId: BOB, type: 'transfer', amount: '120', balanceAfter: '120', pairId: 2 },
        { id: 4, userId: ANN, type: 'transfer_fee', amount: '-54', balanceAfter: '26' },
      ],
      storeLegs: [{ account: 'fees', amount: '54' }],
    });
  });

  it.each([
    ['insufficient_balance', [], transfer(ANN, BOB, 101)],
    ['insufficient_balance', [], transfer(ANN, BOB, 100, { fee: '1' })],
    ['insufficient_balance', [hold(ANN, 'h', 100)], transfer(ANN, BOB, 1)],
    ['recipient_invalid', [], transfer(ANN, ANN, 1)],
    ['recipient_invalid', [restrict(BOB, { suspended: true })], transfer(ANN, BOB, 1)],
    [
      'account_suspended',
      [restrict(ANN, { suspended: true, selfLock: true })],
      transfer(ANN, BOB, 1),
    ],
    ['transfers_locked', [restrict(ANN, { selfLock: true })], transfer(ANN, BOB, 999)],
    [
      'transfers_locked',
      [restrict(ANN, { staffLock: true }), restrict(ANN, { selfLock: false })],
      transfer(ANN, BOB, 1),
    ],
  ])('is refused with %s after %j', (code, history, instruction) => {
    const ledger = given(credit(ANN, 100), ...history);
    expect(ledger.when(instruction)).toBe(code);
    expect([ledger.wallet(ANN).balance, ledger.wallet(BOB).balance]).toEqual(['100', '0']);
  });

  it.each(['0', '-5', '1000000000000', '1.5'])('of %s is a bug, not an event', (amount) => {
    expect(() => given(credit(ANN, 100)).when(transfer(ANN, BOB, amount))).toThrow();
  });

  it('is never dated before the last event', () => {
    const ledger = given().onDay(5).given(credit(ANN, 1)).onDay(4);
    expect(ledger.decide(transfer(ANN, BOB, 1)).at).toBe(onDay(5));
  });
});

describe('limits', () => {
  const limited = (amount) => transfer(ANN, BOB, amount, { dailyLimit: '100', fee: '7' });

  it('count amounts without fees, over a rolling day', () => {
    const ledger = given(credit(ANN, 999), limited(60)).onDay(0.5).given(limited(40));
    expect(ledger.onDay(0.999).when(limited(1))).toBe('daily_limit_exceeded');
    expect(ledger.onDay(1).when(limited(61))).toBe('daily_limit_exceeded');
    expect(ledger.when(limited(60))).toContain('2 transfer 60');
  });

  it('leave purchases and plain gifts out of the daily limit, but not out of velocity', () => {
    const gift = transfer(ANN, BOB, 300, { type: 'gift', dailyLimit: undefined });
    const ledger = given(credit(ANN, 999), gift, charge(ANN, 'c', 300), limited(100)).onDay(30);
    const capped = (cap) =>
      transfer(ANN, BOB, 1, { caps: [{ windowSeconds: 31 * 86_400, ...cap }] });
    expect(ledger.when(capped({ maxAmount: '700' }))).toBe('velocity_limit_exceeded');
    expect(ledger.when(capped({ maxCount: 3 }))).toBe('velocity_limit_exceeded');
    expect(ledger.when(capped({ maxAmount: '701', maxCount: 4 }))).toContain('2 transfer 1');
  });

  it('do not stop staff, and nor does a lock or suspension', () => {
    const ledger = given(credit(ANN, 5), restrict(ANN, { staffLock: true, suspended: true }));
    expect(ledger.when(debit(ANN, 5))).toEqual(['1 debit -5', 'promotions debit 5']);
    expect(ledger.when(credit(ANN, 1))).toContain('1 credit 1');
    expect(ledger.when(credit(ANN, 1, { type: 'topup' }))).toBe('recipient_invalid');
  });
});

describe('expiring credit', () => {
  const mixed = () =>
    given(credit(ANN, 5), credit(ANN, 5, expiringOn(20)), credit(ANN, 5, expiringOn(10)));

  it('is spent soonest first', () => {
    expect(mixed().given(debit(ANN, 7)).wallet(ANN).expiring).toMatchObject([
      { amount: '3', ...expiringOn(20) },
    ]);
  });

  it('is unspendable at once, and leaves the balance at the sweep', () => {
    const ledger = mixed().onDay(10);
    expect(ledger.wallet(ANN)).toMatchObject({ balance: '15', available: '10' });
    expect(ledger.when(debit(ANN, 11))).toBe('insufficient_balance');
    expect(ledger.when({ do: 'expire', userId: ANN })).toEqual([
      '1 expiry -5',
      'expired_credit expiry 5',
    ]);
    expect(ledger.when({ do: 'expire', userId: ANN })).toBe('invalid_state');
  });

  it('cannot be granted in the past', () => {
    expect(
      given()
        .onDay(2)
        .when(credit(ANN, 5, expiringOn(1))),
    ).toBe('expiry_in_past');
  });

  it("keeps the earlier of its own expiry and the store's when it changes hands", () => {
    expect(
      mixed()
        .given(transfer(ANN, BOB, 15, { lifetimeDays: 15 }))
        .wallet(BOB).expiring,
    ).toEqual([
      { amount: '5', ...expiringOn(10), granted: true },
      { amount: '5', ...expiringOn(15), granted: true },
      { amount: '5', ...expiringOn(15) },
    ]);
  });

  it('cannot be withdrawn if it was granted with a date, whoever holds it', () => {
    const ledger = mixed().given(transfer(ANN, BOB, 15));
    expect(ledger.when(hold(BOB, 'w', 6, withdrawal))).toBe('insufficient_balance');
    expect(ledger.given(hold(BOB, 'w', 5, withdrawal)).wallet(BOB).expiring).toHaveLength(2);
  });

  it('comes back from a void with the expiry it had', () => {
    const ledger = mixed().given(hold(ANN, 'h', 12), release(ANN, 'h'));
    expect(ledger.wallet(ANN).expiring).toEqual(mixed().wallet(ANN).expiring);
  });

  it('stays capturable while it is held', () => {
    const ledger = mixed()
      .given(hold(ANN, 'h', 8))
      .onDay(30)
      .given({ do: 'expire', userId: ANN });
    expect(ledger.when(capture(ANN, 'h'))).toEqual(['1 purchase -8', 'sales purchase 8']);
  });

  it('comes back from part refunds, the longest-lasting first', () => {
    const ledger = mixed();
    const [{ expiring }] = ledger.decide(charge(ANN, 'c', 15)).entries;
    const refund = (amount, refundedBefore) => ({
      do: 'refund',
      userId: ANN,
      amount,
      charges: [{ id: 'c', amount: '15', expiring, refundedBefore, part: amount }],
    });
    expect(ledger.given(refund('6', '0')).wallet(ANN).expiring).toMatchObject([
      { amount: '1', ...expiringOn(20) },
    ]);
    expect(ledger.when(refund('10', '6'))).toBe('amount_above_maximum');
    expect(ledger.given(refund('9', '6')).wallet(ANN).expiring).toEqual(
      mixed().wallet(ANN).expiring,
    );
  });
});

describe('a hold', () => {
  const held = (more?) => given(credit(ANN, 100), hold(ANN, 'h', 80, more));

  it('lowers what is available, not the balance', () => {
    expect(held().wallet(ANN)).toMatchObject({ balance: '100', available: '20', held: '80' });
  });

  it('releases the rest when a part is captured, and ends once', () => {
    const ledger = held();
    expect(ledger.when(capture(ANN, 'h', { amount: '81' }))).toBe('amount_above_maximum');
    expect(ledger.when(capture(ANN, 'h', { amount: '30' }))).toEqual([
      '1 purchase -30',
      'sales purchase 30',
    ]);
    expect([ledger.when(capture(ANN, 'h')), ledger.when(release(ANN, 'h'))]).toEqual([
      'invalid_state',
      'invalid_state',
    ]);
    expect(ledger.wallet(ANN)).toMatchObject({ balance: '70', available: '70', held: '0' });
  });

  it('pays a withdrawal out less its fee, unless the wallet was locked meanwhile', () => {
    expect(held(withdrawal).when(capture(ANN, 'h', { fee: '3' }))).toEqual([
      '1 withdrawal -80',
      'payouts withdrawal 77',
      'fees withdrawal 3',
    ]);
    expect(
      held(withdrawal)
        .given(restrict(ANN, { staffLock: true }))
        .when(capture(ANN, 'h')),
    ).toBe('transfers_locked');
  });

  it('takes what there is for a part payment', () => {
    expect(held().when(charge(ANN, 'c', 50, { allowPartial: true }))).toContain('1 purchase -20');
  });
});

describe('a loan', () => {
  const loan = { loan: { cap: '100', dueDays: 30 } };
  const indebted = () => given(credit(ANN, 30), charge(ANN, 'a', 100, loan));

  it('covers what is missing', () => {
    expect(given(credit(ANN, 30)).when(charge(ANN, 'a', 100, loan))).toEqual([
      '1 bnpl 70',
      '1 purchase -100',
      'bnpl_receivable bnpl -70',
      'sales purchase 100',
    ]);
  });

  it('stops at the cap, stops when one is overdue, and stops withdrawals', () => {
    expect(indebted().when(charge(ANN, 'b', 31, loan))).toBe('debt_cap_exceeded');
    expect(
      indebted()
        .onDay(30)
        .when(charge(ANN, 'b', 1, loan)),
    ).toBe('debt_overdue');
    expect(
      indebted()
        .given(credit(ANN, 9))
        .when(hold(ANN, 'w', 1, withdrawal)),
    ).toBe('debt_outstanding');
  });

  it('is repaid oldest first, and never from granted credit', () => {
    const ledger = indebted().given(
      charge(ANN, 'b', 20, loan),
      credit(ANN, 75),
      credit(ANN, 50, expiringOn(9)),
    );
    expect(ledger.when({ do: 'repay', userId: ANN })).toBe('insufficient_balance');
    expect(
      ledger.given({ do: 'repay', userId: ANN, amount: '75' }).wallet(ANN).debts,
    ).toMatchObject([{ id: 'b', amount: '15' }]);
  });

  it('is cancelled first by a void or a refund', () => {
    const voided = given(
      credit(ANN, 30, expiringOn(9)),
      hold(ANN, 'a', 100, loan),
      release(ANN, 'a'),
    );
    expect(voided.wallet(ANN)).toMatchObject({
      balance: '30',
      debts: [],
      expiring: [{ amount: '30' }],
    });
    const refund = {
      do: 'refund',
      userId: ANN,
      amount: '80',
      charges: [{ id: 'a', amount: '100', refundedBefore: '0', part: '80' }],
    };
    expect(indebted().given(refund).wallet(ANN)).toMatchObject({ balance: '10', debts: [] });
  });
});

describe('a reversal', () => {
  const short = () =>
    given(
      credit(ANN, 50),
      credit(CAT, 99),
      hold(ANN, 'h', 10),
      transfer(ANN, BOB, 25),
      clawBack(ANN, 'd', 50),
    );

  it('takes what is available and leaves the rest owing', () => {
    expect(short().wallet(ANN)).toMatchObject({
      balance: '10',
      available: '0',
      debts: [{ amount: '35' }],
    });
  });

  it('collects as money arrives or is released', () => {
    const ledger = short();
    expect(ledger.when(release(ANN, 'h'))).toEqual([
      '1 topup_reversal -10',
      'shortfall_receivable topup_reversal 10',
    ]);
    expect(ledger.given(transfer(CAT, ANN, 30)).wallet(ANN)).toMatchObject({
      balance: '5',
      debts: [],
    });
  });

  it('can be written off', () => {
    const ledger = short().given({ do: 'write_off', userId: ANN, debtId: 'd' }, credit(ANN, 1));
    expect(ledger.wallet(ANN).available).toBe('1');
    expect(ledger.book.totals.storeAccounts).toMatchObject({
      shortfall_receivable: 0n,
      written_off: -35n,
    });
  });
});
