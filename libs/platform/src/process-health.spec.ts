import { MovableClock, SECOND } from './clock';
import { ProcessHealth } from './process-health';

let clock, health;

beforeEach(() => {
  clock = new MovableClock();
  health = new ProcessHealth(clock);
});

it('names a server while its probe fails', async () => {
  let isUp = false;
  health.dependOn('Kafka', () => Promise.resolve());
  health.dependOn('PostgreSQL', () => (isUp ? Promise.resolve() : Promise.reject(new Error())));
  expect(await health.problem()).toBe('PostgreSQL does not answer.');
  isUp = true;
  expect(await health.problem()).toBeUndefined();
});

it.each([
  ['is silent', 0, 'PostgreSQL does not answer.'],
  ['answers only others', 1, undefined],
])('does not wait long for a server that %s', async (_, answered, expected) => {
  let count = 0;
  const never = () => new Promise(() => undefined);
  health.dependOn('PostgreSQL', never, () => count);
  const problem = health.problem();
  count += answered;
  clock.advance(2 * SECOND);
  expect(await problem).toBe(expected);
});

it('is never ready after a halt, whose first reason counts', async () => {
  health.halt('first');
  health.halt('second');
  expect([await health.halted, await health.problem()]).toEqual([
    'first',
    'The process is stopping.',
  ]);
});
