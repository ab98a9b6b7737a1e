import { codeSubject, isKnown } from './withdrawal.rules';

const BANK = { method: 'bank', details: { iban: 'DE89', name: 'Ann' } };

it.each([
  ['approved', false, true],
  ['pending', true, true],
  ['cancelled', true, true],
  ['rejected', true, false],
  ['pending', false, false],
  ['cancelled', false, false],
  ['rejected', false, false],
])(
  'after one that is %s (with a code: %s), knows the details: %s',
  (status, isConfirmed, known) => {
    expect(isKnown(BANK, [{ ...BANK, status, isConfirmed }])).toBe(known);
  },
);

it('tells details apart by method and by every field, but not by their order', () => {
  const past = [{ ...BANK, status: 'approved' }];
  expect(isKnown({ ...BANK, details: { name: 'Ann', iban: 'DE89' } }, past)).toBe(true);
  for (const change of [
    { method: 'paypal' },
    { details: { iban: 'DE90', name: 'Ann' } },
    { details: { ...BANK.details, pay_instead: 'DE90' } },
    { details: JSON.stringify(BANK.details) },
  ])
    expect(isKnown({ ...BANK, ...change }, past)).toBe(false);
});

it('binds a code to the details, until a withdrawal to them is made', () => {
  const other = { ...BANK, details: 'other' };
  expect(codeSubject(BANK, [other])).toBe(codeSubject(BANK, []));
  expect(codeSubject(other, [])).not.toBe(codeSubject(BANK, []));
  expect(codeSubject(BANK, [BANK])).not.toBe(codeSubject(BANK, []));
});
