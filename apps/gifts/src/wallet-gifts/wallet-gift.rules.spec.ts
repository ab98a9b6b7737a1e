import { refuse } from '@wallet/contracts';
import { checkGift, senderRefusal, wordedForGifts } from './wallet-gift.rules';

const [ANN, BOB] = [{ id: 1 }, { id: 2 }];

it.each([
  [true, {}, undefined],
  [true, { staffLock: true }, 'transfers_locked'],
  [true, { selfLock: true }, 'transfers_locked'],
  [true, { suspended: true, staffLock: true }, 'account_suspended'],
  [false, { suspended: true, staffLock: true }, 'feature_disabled'],
])('with gifts enabled: %s, a sender with %j is refused with %s', (enabled, sender, code) => {
  expect(senderRefusal({ gifts: { enabled } }, { ...ANN, ...sender })?.refusal.code).toBe(code);
});

it.each([
  [null, '0', 'recipient_invalid', 'No customer was found with that email.'],
  [
    { ...BOB, suspended: true },
    '500',
    'recipient_invalid',
    'No customer was found with that email.',
  ],
  [ANN, '-500', 'recipient_invalid', 'You cannot send a gift to yourself.'],
  [BOB, '-500', 'amount_below_minimum', 'Please enter an amount greater than zero.'],
  [BOB, '0', 'amount_below_minimum', 'Please enter an amount greater than zero.'],
])('refuses a gift to %j of %s with %s', (recipient, amount, code, message) => {
  expect(checkGift(ANN, recipient, amount).refusal).toEqual({ code, message });
});

it('allows the smallest amount', () => {
  expect(checkGift(ANN, BOB, '1')).toEqual({ ok: true, value: BOB });
});

it.each([
  ['insufficient_balance', {}, 'Your balance is not sufficient for this gift.'],
  ['insufficient_balance', { byPlugin: true }, 'The first wording'],
  ['amount_above_maximum', {}, 'The first wording'],
])('words %s with %j as: %s', (code, more, message) => {
  expect(wordedForGifts(refuse(code, 'The first wording', more)).refusal.message).toBe(message);
});
