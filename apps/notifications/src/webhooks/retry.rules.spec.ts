import { HOUR, MINUTE, SECOND } from '@wallet/platform';
import { verdictOn } from './retry.rules';

const NOW = Date.parse('2026-06-20T12:00:00Z');
const judge = (status, retryAfter?, manual = false) =>
  verdictOn({ status, body: '', retryAfter }, { attempts: 1, manual }, NOW);

it('takes only 2xx for a success', () => {
  expect([200, 204, 301, 404].map((status) => judge(status).status)).toEqual([
    'delivered',
    'delivered',
    'pending',
    'pending',
  ]);
});

it.each([
  [503, '120', 2 * MINUTE],
  [503, 'Sat, 20 Jun 2026 12:10:00 GMT', 10 * MINUTE],
  [429, '9'.repeat(400), HOUR],
  [502, 'soon', 5 * SECOND],
  [500, undefined, undefined],
])('rests an endpoint after a %s, case %#', (status, retryAfter, restMs) => {
  expect(judge(status, retryAfter).restMs).toBe(restMs);
});

it('tries a ping or redelivery once, and does not disable the endpoint for it', () => {
  expect(judge(500, undefined, true)).toEqual({
    status: 'failed',
    error: 'The endpoint answered 500.',
  });
});
