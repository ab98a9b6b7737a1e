import { ANN, commandFor, credit, DAY_ZERO, hold } from '../testing/scenario';
import { Book } from './book';
import { decide } from './decide';

const decideWith = (fields) =>
  decide(new Book(), { ...commandFor(credit(ANN, 1)), ...fields }, DAY_ZERO);

it.each([
  ['a NUL in its reference', { reference: 'a\0b' }],
  ['half a character in its reference', { reference: '😀'.slice(0, 1) }],
  ['a reference too long to index', { reference: '€'.repeat(700) }],
  ['a NUL in its key', { key: 'a\0b' }],
  ['a key too long to index', { key: 'k'.repeat(2001) }],
  ['a fractional order id', { orderId: 1.5 }],
  ['an order id past 64 bits', { orderId: 1e19 }],
])('keeps out of the stream a command with %s, which would stall the read model', (_, fields) => {
  expect(() => decideWith(fields)).toThrow('cannot be indexed');
});

it('takes any text that the read model can hold', () => {
  const fields = { reference: '😀'.repeat(500), orderId: Number.MAX_SAFE_INTEGER };
  expect(decideWith(fields)).toMatchObject({ type: 'Posted', ...fields });
});

it('never lends money for a withdrawal', () => {
  const terms = { purpose: 'withdrawal', loan: { cap: '100', dueDays: 30 } };
  expect(() => decideWith({ instruction: hold(ANN, 'w', 50, terms) })).toThrow('lent');
});
