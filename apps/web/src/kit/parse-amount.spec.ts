import { parseAmount } from './parse-amount';

test.each([
  ['12,50', 'en-US', '12.5'],
  ['12.50', 'de-DE', '12.5'],
  ['1,250.00', 'de-DE', '1250'],
  ['1.250,00', 'en-US', '1250'],
  ['1,250', 'en-US', '1250'],
  ['1.250', 'de-DE', '1250'],
  ['1 250,5', 'fr-FR', '1250.5'],
  ["1'250.50", 'de-CH', '1250.5'],
  ['1,25,000', 'en-IN', '125000'],
  [' $5 ', 'en-US', '5'],
  ['5 €', 'de-DE', '5'],
  ['.5', 'en-US', '0.5'],
  ['0,500', 'en-US', '0.5'],
  ['١٢٫٥', 'ar-EG', '12.5'],
])('%s in %s is %s', (typed, locale, amount) => {
  expect(parseAmount(typed, 2, locale)).toEqual({ is: 'amount', amount });
});

test.each([
  ['1.250', 'en-US', ['1.25', '1250']],
  ['1,250', 'de-DE', ['1.25', '1250']],
  ['1.255', 'en-US', ['1255']],
])('%s in %s is asked about', (typed, locale, amounts) => {
  expect(parseAmount(typed, 2, locale)).toEqual({ is: 'ambiguous', amounts });
});

test.each([
  ['', 'empty'],
  ['-5', 'form'],
  ['1e2', 'form'],
  ['1,2,3', 'form'],
  ['12 50', 'form'],
  [',', 'form'],
  ['0.005', 'decimals'],
])('"%s" is unreadable: %s', (typed, why) => {
  expect(parseAmount(typed, 2, 'en-US')).toEqual({ is: 'unreadable', why });
});

test('three decimals are decimals in a currency that has them', () => {
  expect(parseAmount('1.250', 3, 'en-US')).toEqual({ is: 'amount', amount: '1.25' });
});
