import fc from 'fast-check';
import { seeded } from '../../../tools/seeded.js';
import { Calendar, isMoment } from './calendar';

const zones = fc.constantFrom('UTC', 'America/Santiago', 'Asia/Kathmandu', 'Pacific/Kiritimati');
const padded = (max, length) => fc.nat(max).map((number) => String(number).padStart(length, '0'));

it('puts every instant inside the day that its zone gives it', () => {
  const instants = fc.integer({ min: Date.UTC(1971, 0), max: Date.UTC(2200, 0) });
  fc.assert(
    fc.property(instants, zones, (instant, timeZone) => {
      const day = new Date(instant).toLocaleDateString('sv-SE', { timeZone });
      const time = new Date(instant).toISOString();
      const calendar = new Calendar(timeZone);
      const { from, before } = calendar.period({ from: day, to: day });
      expect([isMoment(day), from <= time, time < before]).toEqual([true, true, true]);
      expect([isMoment(time), calendar.startOf(time)]).toEqual([true, time]);
    }),
    seeded(300),
  );
});

it('takes only days that exist, and resolves each moment to a period that can be stored', () => {
  const days = fc.tuple(padded(9999, 4), padded(13, 2), padded(32, 2)).map((at) => at.join('-'));
  const times = fc.constantFrom('', 'T00:00+23:59', 'T23:59:59.999999999-2359', 'T12:00');
  fc.assert(
    fc.property(days, times, zones, (day, time, zone) => {
      const moment = day + time;
      expect(isMoment(moment)).toBe(new Date(day).toJSON()?.startsWith(day) ?? false);
      if (!isMoment(moment)) return;
      const { from, before } = new Calendar(zone).period({ from: moment, to: moment });
      expect(`${from} ${before}`).toMatch(/^\d{4}-\S+Z \d{4}-\S+Z$/);
      expect(from <= before).toBe(true);
    }),
    seeded(1000),
  );
});

it('gives the last days of its own zone, and others after midnight there', () => {
  const [utc, berlin] = [new Calendar('UTC'), new Calendar('Europe/Berlin')];
  const startsAt = (calendar, time) =>
    calendar.lastDays(Date.parse(time), 2).map(({ start }) => start.slice(5, 13));
  expect(startsAt(utc, '2026-03-29T21:59Z')).toEqual(['03-28T00', '03-29T00']);
  expect(startsAt(berlin, '2026-03-29T21:59Z')).toEqual(['03-27T23', '03-28T23']);
  expect(startsAt(berlin, '2026-03-29T22:00Z')).toEqual(['03-28T23', '03-29T22']);
});
