import { HOUR, MINUTE, SECOND } from '@wallet/platform';
import { resultOf, safeError } from './delivery.rules';

test.each([
  ['try_again', 'bulk', 1, { status: 'pending', backoffMs: 2 * SECOND }],
  ['try_again', 'bulk', 4, { status: 'pending', backoffMs: 16 * SECOND }],
  ['try_again', 'bulk', 30, { status: 'pending', backoffMs: HOUR }],
  ['try_again', 'urgent', 30, { status: 'pending', backoffMs: MINUTE }],
  ['try_again', 'bulk', 80, { status: 'failed' }],
  ['try_again', 'sms', 5, { status: 'failed' }],
  ['over_quota', 'urgent', 1, { status: 'pending', backoffMs: 2 * SECOND }],
  ['over_quota', 'urgent', 80, { status: 'pending', backoffMs: HOUR }],
  ['over_quota', 'bulk', 33 * 24, { status: 'pending', backoffMs: HOUR }],
  ['over_quota', 'bulk', 860, { status: 'failed' }],
  ['rejected', 'urgent', 1, { status: 'failed' }],
])('%s in the %s partition on attempt %i', (result, partition, attempts, expected) => {
  expect(resultOf({ result, error: 'why' }, partition, attempts)).toEqual({
    ...expected,
    error: 'why',
  });
});

test.each([
  ['550 No\0such user', {}, '550 No such user'],
  ['Spam: 987654', { code: '987654' }, 'Spam: (hidden)'],
  ['Spam: abc', { link: 'https://shop.example/?token=abc' }, 'Spam: (hidden)'],
  ['x'.repeat(499) + '😀', {}, 'x'.repeat(499)],
])("makes a provider's error safe to store, case %#", (error, facts, safe) => {
  expect(safeError(error, facts)).toBe(safe);
});
