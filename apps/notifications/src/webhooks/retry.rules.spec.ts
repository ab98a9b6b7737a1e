import { DAY, HOUR, MINUTE, SECOND } from '@wallet/platform';
import { afterFailure, coolDownLeftMs, resultOf } from './retry.rules';

const NOW = Date.parse('2026-06-20T12:00:00Z');
const answer = (status, retryAfter?, manual = false) =>
  resultOf({ status, body: '', retryAfter }, { attempts: 1, manual }, NOW);

it('takes only 2xx for a success', () => {
  expect([200, 204, 301, 404].map((status) => answer(status).status)).toEqual([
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
])('cools an endpoint down after a %s, case %#', (status, retryAfter, coolDownMs) => {
  expect(answer(status, retryAfter).coolDownMs).toBe(coolDownMs);
});

it('tries a ping or redelivery once, and does not disable the endpoint for it', () => {
  expect(answer(500, undefined, true)).toEqual({
    status: 'failed',
    error: 'The endpoint answered 500.',
  });
});

const at = (ms) => new Date(NOW + ms);
const ENDPOINT = { url: 'http://shop.example', enabled: true, failingSince: null, heldUrl: null };

it.each([
  [null, 0],
  [at(-SECOND), 0],
  [at(HOUR), HOUR],
])('ignores a cool-down that has ended, case %#', (coolDownUntil, leftMs) => {
  expect(coolDownLeftMs({ coolDownUntil }, NOW)).toBe(leftMs);
});

it.each([
  [at(HOUR), at(HOUR)],
  [at(SECOND), at(MINUTE)],
])('keeps the longer of two cool-downs, case %#', (coolDownUntil, expected) => {
  const change = afterFailure({ ...ENDPOINT, coolDownUntil }, { coolDownMs: MINUTE }, NOW);
  expect(change.coolDownUntil).toEqual(expected);
});

it.each([
  ['gone', {}, 'gone'],
  ['gone', { enabled: false }, undefined],
  ['kept_failing', { failingSince: at(-3 * DAY) }, 'kept_failing'],
  ['kept_failing', { failingSince: at(-2 * DAY) }, undefined],
  [undefined, { failingSince: at(-9 * DAY) }, undefined],
])('decides whether the reason %s disables an endpoint, case %#', (reason, state, expected) => {
  expect(afterFailure({ ...ENDPOINT, ...state }, { reason }, NOW).disabledReason).toBe(expected);
});

it('notes the URL of a held endpoint only once', () => {
  const heldUrlAfter = (heldUrl) =>
    afterFailure({ ...ENDPOINT, heldUrl }, { isHeld: true }, NOW).heldUrl;
  expect([heldUrlAfter(null), heldUrlAfter(ENDPOINT.url)]).toEqual([ENDPOINT.url, undefined]);
});
