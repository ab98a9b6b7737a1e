import { amountToPay } from './qr-code.rules';

it.each([
  ['500', undefined, '500'],
  ['500', '500', '500'],
  ['500', '400', 'amount_mismatch'],
  [null, '400', '400'],
  [null, undefined, 'rest_invalid_param'],
])('a QR code for %s, paid with %s, gives %s', (fixed, offered, expected) => {
  const amount = amountToPay(fixed, offered);
  expect(amount.ok ? amount.value : amount.refusal.code).toBe(expected);
});
