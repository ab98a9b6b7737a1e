import { Currency } from '@wallet/money';
import { withoutCode } from '../rules/allowance';

function decide(type, { transfers = {}, gifts = {}, amount = '1000', currency = 'USD' } = {}) {
  const settings = {
    transfers: { step_up: true, unconfirmed_limit: '100', ...transfers },
    gifts: { apply_transfer_rules: false, ...gifts },
    qr_pay: { otp_threshold: '20' },
  };
  const planned = { type, amount, dailyLimit: '500' };
  const instruction = withoutCode({ settings, currency: Currency.of(currency) }, planned, 'try');
  return instruction ? [instruction.allowance, instruction.dailyLimit] : 'needs a code';
}

const LIMITED = { limit: '10000', refusalKey: 'try' };
const NO_CODES = { transfers: { step_up: false } };

it.each([
  ['gift', {}, [LIMITED, null]],
  ['gift', NO_CODES, [LIMITED, null]],
  ['gift', { transfers: { unconfirmed_limit: null } }, [null, null]],
  ['gift', { gifts: { apply_transfer_rules: true } }, 'needs a code'],
  ['gift', { gifts: { apply_transfer_rules: true }, ...NO_CODES }, [null, '500']],
  ['transfer_request', {}, [LIMITED, '500']],
  ['transfer_request', NO_CODES, [null, '500']],
  ['qr_pay', { amount: '2000' }, [LIMITED, '500']],
  ['qr_pay', { amount: '2001' }, 'needs a code'],
  ['transfer', {}, 'needs a code'],
  ['transfer', NO_CODES, [undefined, '500']],
])('gives a %s under %j the allowance and daily limit %j', (type, store, expected) => {
  expect(decide(type, store)).toEqual(expected);
});

it.each([
  ['JPY', '100'],
  ['KWD', '100000'],
])('counts the limit in whole %s', (currency, limit) => {
  expect(decide('gift', { currency })[0].limit).toBe(limit);
});
