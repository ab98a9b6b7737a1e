import { findingsOf } from '@wallet/contracts';
import { Log, MovableClock, SECOND, Unavailable } from '@wallet/platform';
import { Checkup } from './checkup';
import { leapFinding, queueFindings, skewFinding } from './service-checks.rules';

it('reports a check that throws or hangs as a problem, beside the others', async () => {
  const clock = new MovableClock();
  const checkup = new Checkup(clock, Log.create('silent'));
  checkup.add('backup', async () => [findingsOf('backup').ok('Fresh.')]);
  checkup.add('mail', () => Promise.reject(new Unavailable('down')));
  checkup.add('shop', () => Promise.reject(new Error('with a secret')));
  checkup.add('spf', () => new Promise(() => undefined));

  const running = checkup.run();
  await new Promise(setImmediate);
  clock.advance(5 * SECOND);
  const findings = await running;
  expect(findings.map(({ check, status }) => `${check} ${status}`)).toEqual([
    'backup ok',
    'mail problem',
    'shop problem',
    'spf problem',
  ]);
  expect(JSON.stringify(findings)).not.toContain('secret');
});

it.each([
  [{ depth: 900, ageSeconds: 299 }, 'ok', 'No work is late'],
  [{ depth: null, ageSeconds: null }, 'ok', 'No work is late'],
  [{ depth: 3, ageSeconds: 300 }, 'warning', 'has 3 waiting, the oldest for 5 minutes'],
  [{ depth: 3, ageSeconds: 7200 }, 'problem', 'for 2 hours'],
  [{ depth: 0, ageSeconds: 0, deadLetters: 2 }, 'problem', 'set aside 2'],
])('judges a queue with %j: %s', (state, status, text) => {
  expect(queueFindings([{ name: 'gifts.gifts', deadLetters: 0, ...state }])).toMatchObject([
    { status, message: expect.stringContaining(text) },
  ]);
});

it.each([
  [0, 30_000, 15_000, 'ok', 'agrees'],
  [3000, 3010, 0, 'warning', '3 seconds ahead of'],
  [0, 10, 60_010, 'problem', '60 seconds behind'],
])('judges a clock at %d and %d against %d: %s', (before, after, database, status, text) => {
  expect(skewFinding({ owner: 'kyc', before, after, database })).toMatchObject({
    status,
    message: expect.stringContaining(text),
  });
});

it('says which way the clock has leaped', () => {
  expect(leapFinding('kyc', -7200 * SECOND).message).toContain('set 2 hours back');
});
