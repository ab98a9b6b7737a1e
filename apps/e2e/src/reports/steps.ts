import { DateTime } from 'luxon';
import { A, admin, clock, succeeded } from '../harness';

export const read = (path: string, query = {}) => succeeded(admin.get(`${A}${path}`, { query }));

export const adjust = ({ id }, direction: string, amount: number, more = {}) =>
  succeeded(admin.post(`${A}/wallets/${id}/${direction}`, { amount, ...more }));

export const nowIn = (zone: string) => DateTime.fromMillis(clock.now(), { zone });

export const moveTo = (time: DateTime) => clock.advance(time.toMillis() - clock.now());

export const linesOf = (csv: string) => csv.trim().split('\r\n');
