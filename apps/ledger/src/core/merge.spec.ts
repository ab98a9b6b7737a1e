import {
  ANN,
  BOB,
  CAT,
  charge,
  clawBack,
  credit,
  debit,
  given,
  hold,
  onDay,
  restrict,
  transfer,
} from '../testing/scenario';

const merge = (userId, intoId) => ({ do: 'merge', userId, intoId });
const topUp = (userId, reference, amount, more = {}) =>
  credit(userId, amount, { type: 'topup', from: 'funding', reference, ...more });
const loan = { loan: { cap: '100', dueDays: 7 } };

it('moves every lot with its date, and granted credit stays granted', () => {
  const book = given(
    credit(ANN, 10),
    credit(ANN, 20, { lifetimeDays: 5 }),
    credit(ANN, 40, { expiresAt: onDay(9) }),
    credit(BOB, 1),
  );
  const { expiring } = book.wallet(ANN);
  expect(book.when(merge(ANN, BOB))).toEqual(['1 merge -70', '2 merge 70']);
  expect(book.wallet(BOB)).toMatchObject({ balance: '71', cashable: '31', expiring });
  expect(book.wallet(ANN)).toMatchObject({ balance: '0', suspended: true });
});

it('does not revive credit that has expired', () => {
  const book = given(credit(ANN, 20, { lifetimeDays: 5 }))
    .onDay(6)
    .given(merge(ANN, BOB));
  expect(book.wallet(BOB).available).toBe('0');
  expect(book.when({ do: 'expire', userId: BOB })).toContain('2 expiry -20');
});

it.each([
  ['a hold for a purchase', hold(ANN, 'h', 1)],
  ['a pending withdrawal', hold(ANN, 'h', 1, { purpose: 'withdrawal' })],
  ['a loan', charge(ANN, 'c', 15, loan)],
  ['a shortfall', clawBack(ANN, 't', 15)],
  ['a suspension of the emptied wallet', restrict(ANN, { suspended: true })],
  ['a suspension of the kept wallet', restrict(BOB, { suspended: true })],
  ['an erasure of the kept wallet', restrict(BOB, { close: true })],
  ['an earlier merge of the emptied wallet', merge(ANN, CAT)],
  ['a merge the other way round', merge(BOB, ANN)],
])('is refused after %s', (_, earlier) => {
  expect(given(credit(ANN, 10), earlier).when(merge(ANN, BOB))).toBe('invalid_state');
});

it('is refused for one wallet', () => {
  expect(given(credit(ANN, 10)).when(merge(ANN, ANN))).toBe('invalid_state');
});

it.each([
  [ANN, BOB],
  [BOB, ANN],
])('keeps the locks of both when %i is merged into %i', (from, into) => {
  const book = given(restrict(ANN, { staffLock: true }), restrict(BOB, { selfLock: true }));
  expect(book.given(merge(from, into)).wallet(into)).toMatchObject({
    staffLock: true,
    selfLock: true,
    suspended: false,
  });
});

it("pays the kept wallet's shortfall first", () => {
  const book = given(credit(ANN, 10), clawBack(BOB, 't', 4), merge(ANN, BOB));
  expect(book.wallet(BOB)).toMatchObject({ balance: '6', debts: [] });
});

it('forwards refunds, gifts and claw-backs through every later merge', () => {
  const book = given(topUp(ANN, 't', 30), merge(ANN, BOB), merge(BOB, CAT), debit(CAT, 30));
  const expiring = [{ amount: '5', expiresAt: onDay(9), granted: true }];
  const charges = [{ id: 'c', amount: '5', expiring, refundedBefore: '0', part: '5' }];
  book.given({ do: 'refund', userId: ANN, amount: '5', charges }, credit(ANN, 2, { type: 'gift' }));
  expect(book.wallet(CAT)).toMatchObject({ balance: '7', expiring });

  book.given(clawBack(ANN, 't', 30));
  expect(book.wallet(CAT)).toMatchObject({ balance: '0', debts: [{ id: 't', amount: '23' }] });
  expect(book.wallet(ANN).debts).toEqual([]);
});

it.each([1, 6])('does not take back what expired unspent, if merged on day %i', (day) => {
  const book = given(topUp(ANN, 'a', 30, { lifetimeDays: 5 }), credit(BOB, 100));
  book.given(topUp(BOB, 'b', 7, { lifetimeDays: 5 })).onDay(day);
  if (day > 5) book.given({ do: 'expire', userId: ANN });
  book.given(merge(ANN, BOB)).onDay(7).given({ do: 'expire', userId: BOB });
  book.given(clawBack(ANN, 'a', 30), clawBack(BOB, 'b', 7));
  expect(book.wallet(BOB).balance).toBe('100');
});

it('lets nothing else into the emptied wallet, and it cannot be reopened', () => {
  const book = given(credit(CAT, 9), merge(ANN, BOB), restrict(ANN, { suspended: false }));
  expect(book.decide(credit(ANN, 1)).refusal.message).toContain('merged into customer 2');
  expect(book.when(charge(ANN, 'c', 1, loan))).toBe('invalid_state');
  expect(book.when(transfer(CAT, ANN, 1))).toBe('recipient_invalid');
});
