import { DAY, MINUTE, MovableClock } from './clock';
import { GuardedClock } from './guarded-clock';

const YEAR = 365 * DAY;

function setUp() {
  const machine = new MovableClock();
  const clock = new GuardedClock(machine);
  const seen = [];
  for (const event of ['leap began', 'leap ended', 'set back'] as const)
    clock.on(event, () => seen.push(event));
  const minutesOn = () => Math.round((clock.now() - Date.now()) / MINUTE) || 0;
  return { machine, clock, seen, minutesOn };
}

it.each([YEAR, -YEAR, 6 * MINUTE])('counts on by itself through a leap of %d ms', (ms) => {
  const { machine, clock, seen, minutesOn } = setUp();
  machine.leap(ms);
  machine.advance(10 * MINUTE);
  expect([minutesOn(), clock.problem]).toEqual([10, expect.stringContaining('clock confirm')]);

  machine.leap(-ms);
  expect([minutesOn(), clock.problem, seen]).toEqual([10, null, ['leap began', 'leap ended']]);
});

it('follows small steps, and any time that the uptime accounts for', () => {
  const { machine, seen, minutesOn } = setUp();
  for (const minutes of [4, 4, -3]) {
    const before = minutesOn();
    machine.leap(minutes * MINUTE);
    expect(minutesOn()).toBe(before + minutes);
  }
  machine.advance(YEAR);
  expect([minutesOn(), seen]).toEqual([5 + YEAR / MINUTE, []]);
});

it('takes a time that it is given, and tells when that sets it back', () => {
  const { machine, clock, seen, minutesOn } = setUp();
  machine.leap(-60 * MINUTE);
  clock.set({ time: machine.now() });
  expect([minutesOn(), clock.leapMs]).toEqual([-60, 0]);
  expect(seen).toEqual(['leap began', 'leap ended', 'set back']);
});

it('believes the first later time after a start at which the machine knew none', () => {
  const { machine, clock, minutesOn } = setUp();
  machine.leap(-YEAR);
  clock.set({ time: Date.now(), isLowerBound: true });
  expect(minutesOn()).toBe(0);
  machine.leap(YEAR + 60 * MINUTE);
  expect(minutesOn()).toBe(60);
  machine.leap(YEAR);
  expect(minutesOn()).toBe(60);
});
