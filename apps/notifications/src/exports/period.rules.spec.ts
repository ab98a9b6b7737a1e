import { endedPeriod, nextStart, startOfPeriod } from './period.rules';

test('a day on which the clocks go forward has 23 hours', () => {
  const start = startOfPeriod(Date.parse('2030-03-31T12:00Z'), 'daily', 'Europe/Berlin');
  expect([start, nextStart(start, 'daily', 'Europe/Berlin')]).toEqual([
    { day: '2030-03-31', at: '2030-03-30T23:00:00.000Z' },
    { day: '2030-04-01', at: '2030-03-31T22:00:00.000Z' },
  ]);
});

test('a change of time zone stretches one period, and adds none', () => {
  const start = startOfPeriod(Date.parse('2030-01-31T12:00Z'), 'monthly', 'UTC');
  expect(nextStart(start, 'monthly', 'America/New_York')).toEqual({
    day: '2030-02-01',
    at: '2030-02-01T05:00:00.000Z',
  });
});

test.each([
  ['transactions', '2030-01-01T23:59Z', undefined, undefined],
  ['transactions', '2030-01-04T12:00Z', '2030-01-01', '2030-01-02'],
  ['wallets', '2030-01-04T12:00Z', '2030-01-04', '2030-01-04'],
])('a daily export of %s from 1 January, at %s', (report, now, lastDay, nextDay) => {
  const start = { day: '2030-01-01', at: '2030-01-01T00:00:00.000Z' };
  const period = endedPeriod({ report, frequency: 'daily', start }, Date.parse(now), 'UTC');
  expect([period?.span.lastDay, period?.next.day]).toEqual([lastDay, nextDay]);
});
