import { DAY, MINUTE } from '@wallet/platform';
import { isWitnessed, timeFrom } from './clock.rules';

/** In days: the machine started on day 90, and the store last ran on day 100. */
const RECORDED = { time: 100 * DAY, bootId: 'first', bootTime: 90 * DAY, leapMs: 0 };

it.each([
  ['downtime that the uptime accounts for', 130, { uptime: 40, bootId: 'first' }, 130],
  ['a leap while the store was stopped', 465, { uptime: 11, bootId: 'first' }, 101],
  ['a clock set back while the store was stopped', 5, { uptime: 11, bootId: 'first' }, 101],
  ["an uptime that is the container's own", 130, { uptime: 0, bootId: 'first' }, 130],
  [
    'a container that has been up longer than the writer',
    101,
    { uptime: 40, bootId: 'first' },
    101,
  ],
  [
    'a slow clock that both witnesses speak against',
    101,
    { uptime: 40, bootId: 'first', database: 130 },
    130,
  ],
  ['downtime of any length, on a machine that was off', 5000, {}, 5000],
  ['a leap that the database speaks against', 465, { database: 101 }, 101],
  ['a database whose own clock is ahead', 101, { database: 465 }, 101],
  ['a database whose own clock is behind', 100, { database: 5 }, 100],
  ['a leap that outlasts a restart of the machine', 466, { leap: 365 }, 101],
  ['a leap that the restart has mended', 101, { leap: 365 }, 101],
])('%s', (_, machine, given, expected) => {
  const { uptime = 1, bootId = 'second', database = machine, leap = 0 } = given;
  const readings = { machineTime: machine * DAY, databaseTime: database * DAY, bootId };
  expect(
    timeFrom({ ...RECORDED, leapMs: leap * DAY }, { ...readings, uptimeMs: uptime * DAY }),
  ).toEqual({ time: expected * DAY });
});

test('a machine that starts before the recorded time goes on from that time', () => {
  const readings = { machineTime: 0, databaseTime: 0, uptimeMs: 0, bootId: null };
  expect(timeFrom(RECORDED, readings)).toEqual({ time: RECORDED.time, isLowerBound: true });
  expect(timeFrom(undefined, readings)).toEqual({ time: 0 });
});

it.each([
  ['others have reached the time', 99 * DAY, DAY, true],
  ['others are elsewhere', 99 * DAY, 9 * DAY, false],
  ['the record is about as old as this process thinks', 100 * DAY - MINUTE, 6 * MINUTE, false],
  ['the clock went back to the recorded time', 101 * DAY, -DAY, false],
])('a leap is witnessed or not when %s', (_, storeTime, leapMs, expected) => {
  expect(isWitnessed(RECORDED, storeTime, leapMs)).toBe(expected);
});
