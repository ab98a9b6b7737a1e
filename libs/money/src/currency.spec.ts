import { jest } from '@jest/globals';
import fc from 'fast-check';
import { seeded } from '../../../tools/seeded.js';
import { Currency, MAX_AMOUNT, percentOf } from '.';

const usd = Currency.of('USD');

it('knows the currencies in use, whichever this version of Node knows', () => {
  const intl = jest.spyOn(Intl, 'supportedValuesOf').mockReturnValue([]);
  const known = ['ZWG', 'XCG', 'VED', 'USD', 'JPY', 'ZZZ', ''].filter((code) =>
    Currency.isKnown(code),
  );
  intl.mockRestore();
  expect(known).toEqual(['ZWG', 'XCG', 'VED', 'USD', 'JPY']);
});

// Never change what this expects: a store's amounts are minor units, and would all be rescaled.
it('gives every possible code the decimals that it had in the first release', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)));
  const having = (decimals) => codes.filter((code) => Currency.of(code).decimals === decimals);
  expect([0, 1, 3, 4].map((decimals) => having(decimals).join(' '))).toEqual([
    'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
    '',
    'BHD IQD JOD KWD LYD OMR TND',
    'CLF UYW',
  ]);
  expect(having(2)).toHaveLength(codes.length - 26);
});

describe('reading an amount', () => {
  it.each([
    ['USD', '12.5', 1250n],
    ['USD', 2556.72, 255672n],
    ['USD', '1.500', 150n],
    ['USD', '9999999999.99', MAX_AMOUNT],
    ['JPY', '500.00', 500n],
    ['KWD', 1.005, 1005n],
  ])('%s %p is %p minor units', (code, input, amount) => {
    expect(Currency.of(code).parse(input)).toEqual({ ok: true, amount });
  });

  it.each([
    ...['-5', -5, '1e2', 1e21, '1,000', '0x10', '', ' 1', '1.', '.5', '١', null, true, [1]].map(
      (input) => [input, 'form'],
    ),
    [0, 'zero'],
    ['0.00', 'zero'],
    ['1.005', 'decimals'],
    [0.1 + 0.2, 'decimals'],
    ['10000000000', 'size'],
    [2 ** 53, 'size'],
  ])('%p is refused for its %s', (input, problem) => {
    expect(usd.parse(input)).toMatchObject({ ok: false, problem });
  });

  it('reads back every amount that it writes, as text and as a number', () => {
    const currencies = fc.constantFrom('USD', 'JPY', 'KWD').map((code) => Currency.of(code));
    fc.assert(
      fc.property(currencies, fc.bigInt(1n, MAX_AMOUNT), (currency, amount) => {
        expect(currency.parse(currency.format(amount))).toEqual({ ok: true, amount });
        expect(currency.parse(currency.toNumber(amount))).toEqual({ ok: true, amount });
      }),
      seeded(2000),
    );
  });

  it('takes only what it can give back unchanged, whatever it is handed', () => {
    const numerals = fc.string({ unit: fc.constantFrom(...'00159.-+e, \n\0٣'), maxLength: 18 });
    fc.assert(
      fc.property(fc.oneof(numerals, fc.double(), fc.jsonValue()), (input) => {
        const parsed = usd.parse(input);
        if (!parsed.ok) return;
        expect(String(input)).toMatch(/^[\d.]+$/);
        expect(usd.toNumber(parsed.amount)).toBe(Number(input));
        expect(parsed.amount > 0n && parsed.amount <= MAX_AMOUNT).toBe(true);
      }),
      seeded(3000),
    );
  });
});

it('writes signs and leading zeros', () => {
  expect([usd.format(-7n), usd.format(0n), Currency.of('JPY').format(-7n)]).toEqual([
    '-0.07',
    '0.00',
    '-7',
  ]);
});

it.each([
  [120n, '45', 54n],
  [50n, '1', 1n],
  [49n, '1', 0n],
  [1000n, '2.55', 26n],
])('%p at %s percent is %p', (amount, percent, fee) => {
  expect(percentOf(amount, percent)).toBe(fee);
});
