import { ANN, BOB, commandFor, credit, DAY_ZERO, given, transfer } from '../testing/scenario';
import { decide } from './decide';

const allowance = { limit: '100', refusalKey: 'this try' };
const unconfirmed = (amount, more = {}) =>
  transfer(ANN, BOB, amount, { type: 'gift', allowance, ...more });
const paid = (amount) => [`${ANN} gift -${amount}`, `${BOB} gift ${amount}`];

it('is shared by every kind of payment, leaves fees out, and may be used to the last unit', () => {
  const book = given(
    credit(ANN, 900),
    unconfirmed(40, { type: 'qr_pay', fee: '5' }),
    unconfirmed(40, { type: 'transfer_request' }),
  );
  expect(book.when(unconfirmed(21))).toBe('allowance_spent');
  expect(book.when(unconfirmed(20))).toEqual(paid(20));
  expect(book.when(unconfirmed(1))).toBe('allowance_spent');
});

it('gives back each payment 24 hours after it', () => {
  const book = given(credit(ANN, 900), unconfirmed(60)).onDay(0.5).given(unconfirmed(40));
  expect(book.onDay(0.999).when(unconfirmed(1))).toBe('allowance_spent');
  expect(book.onDay(1).when(unconfirmed(61))).toBe('allowance_spent');
  expect(book.when(unconfirmed(60))).toEqual(paid(60));
});

it('is not used by a move that names none, as every move of an earlier release', () => {
  const book = given(credit(ANN, 900), unconfirmed(500, { allowance: undefined }));
  expect(book.when(unconfirmed(100))).toEqual(paid(100));
});

it('counts a move without stopping it, when it is null', () => {
  const book = given(credit(ANN, 900), unconfirmed(500, { allowance: null }));
  expect(book.when(unconfirmed(1))).toBe('allowance_spent');
});

it("is the sender's own", () => {
  const book = given(credit(ANN, 900), unconfirmed(100));
  expect(book.decide(transfer(BOB, ANN, 100, { allowance })).type).toBe('Posted');
});

it.each([
  ['allowance_spent', 'this try', unconfirmed(101)],
  ['insufficient_balance', 'the key', unconfirmed(901)],
  ['daily_limit_exceeded', 'the key', unconfirmed(101, { dailyLimit: '50' })],
])('records %s under %s', (code, key, instruction) => {
  const { book } = given(credit(ANN, 900));
  const event = decide(book, commandFor(instruction, 'the key'), DAY_ZERO);
  expect(event).toMatchObject({ key, refusal: { code } });
});
