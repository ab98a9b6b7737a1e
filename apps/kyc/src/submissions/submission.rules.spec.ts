import { reviewRefusal, submitRefusal } from './submission.rules';

it.each([
  [null, undefined],
  [{ status: 'rejected' }, undefined],
  [{ status: 'pending' }, 'Your documents are already waiting for review.'],
  [{ status: 'approved' }, 'Your identity is already verified.'],
])('answers a new submission after %j with %s', (latest, message) => {
  expect(submitRefusal(latest)?.refusal.message).toBe(message);
});

it.each([
  ['approved', { id: 1, status: 'pending' }, undefined],
  ['rejected', { id: 1, status: 'approved' }, undefined],
  ['approved', { id: 1, status: 'approved' }, 'This submission is already approved.'],
  ['approved', { id: 1, status: 'rejected' }, 'This submission is already rejected.'],
  ['approved', { id: 2, status: 'pending' }, 'This submission is already rejected.'],
])('answers setting submission 1 to %s, when the latest is %j', (outcome, latest, message) => {
  expect(reviewRefusal(1, outcome, latest)?.refusal.message).toBe(message);
});
