import { Type } from '@sinclair/typebox';
import { Currency } from '@wallet/money';
import { present } from './present';
import { Shape } from './shapes';

const Line = Type.Object({ line_id: Shape.from('id', Type.Integer()), total: Shape.amount });

it.each([
  ['a name in camel case', { user_id: Type.Integer() }, { userId: 7 }, { user_id: 7 }],
  ['an amount', { fee: Shape.amount }, { fee: '1250' }, { fee: 12.5 }],
  ['a zero that may be null', { fee: Shape.nullable(Shape.amount) }, { fee: 0n }, { fee: 0 }],
  ['a null amount', { fee: Shape.nullable(Shape.amount) }, { fee: null }, { fee: null }],
  ['a missing field that may be null', { note: Shape.nullable(Type.String()) }, {}, { note: null }],
  ['a missing optional field', { fee: Type.Optional(Shape.amount) }, {}, {}],
  ['the currency', { currency: Shape.currency }, {}, { currency: 'USD' }],
  ['only what is declared', { id: Type.Integer() }, { id: 1, secret: 'x' }, { id: 1 }],
  [
    'a list of records',
    { lines: Type.Array(Line) },
    { lines: [{ id: 2, total: '5', secret: 'x' }] },
    { lines: [{ line_id: 2, total: 0.05 }] },
  ],
  [
    'free-form values as they are',
    { details: Type.Record(Type.String(), Type.String()) },
    { details: { sortCode: '1' } },
    { details: { sortCode: '1' } },
  ],
])('presents %s', (_, properties, record, expected) => {
  expect(present(Type.Object(properties), record, Currency.of('USD'))).toEqual(expected);
});

it('throws if a required amount is missing', () => {
  expect(() => present(Line, { id: 2 }, Currency.of('USD'))).toThrow();
});
