import { DateTime } from 'luxon';
import { A, admin, customers, eventually, P, settings, succeeded } from '../harness';
import { adjust, moveTo, nowIn, read } from './steps';

/** Its offset is not a whole hour, and its clocks change. */
const ZONE = 'America/St_Johns';

const cents = (amount) => Math.round(amount * 100);
const sum = (entries, sign = 1) =>
  entries.reduce((total, { amount }) => total + sign * cents(amount), 0) / 100;
const ins = (entries, ...types) =>
  entries.filter(({ amount, type }) => amount > 0 && (!types.length || types.includes(type)));
const outs = (entries, only?) =>
  entries.filter(({ amount, type }) => amount < 0 && type === (only ?? type));

const FROM_ENTRIES = {
  credited: (entries) => sum(ins(entries)),
  debited: (entries) => sum(outs(entries), -1),
  net: (entries) => sum(entries),
  count: (entries) => entries.length,
  transfers: (entries) => sum(ins(entries, 'transfer', 'transfer_request', 'qr_pay')),
  gifts: (entries) => sum(ins(entries, 'gift')),
  fees: (entries) => sum(outs(entries, 'transfer_fee'), -1),
  withdrawals: (entries) => sum(outs(entries, 'withdrawal'), -1),
};

test('analytics equal sums of the raw entries, across a daylight-saving change', async () => {
  await settings({
    store: { timezone: ZONE },
    transfers: { enabled: true, fee_type: 'fixed', fee_amount: 0.25 },
  });
  let change = nowIn(ZONE).startOf('day').plus({ days: 4 });
  while (change.offset === change.plus({ days: 1 }).offset) change = change.plus({ days: 1 });
  const [ann, bob] = await customers(2, { balance: 500 });
  const midnights = [change, change.plus({ days: 1 })];
  const times = midnights.flatMap((at) => [at.minus({ minutes: 5 }), at.plus({ minutes: 5 })]);
  for (const [index, time] of times.entries()) {
    await moveTo(time);
    await adjust(ann, 'credit', 10 * 2 ** index);
    await adjust(bob, 'debit', 1.1);
    const transfer = { sender_id: ann.id, recipient_email: bob.email, amount: index + 2 };
    await succeeded(admin.post(`${P}/transfers`, transfer));
  }
  await moveTo(change.plus({ days: 2, hours: 12 }));
  const dates = [-2, -1, 0, 1, 2].map((days) => change.plus({ days }).toISODate());

  // The sweep may still be expiring what other tests have left.
  await eventually(async () => {
    const entries = [];
    for (let page = 1; entries.length === (page - 1) * 100; page++)
      entries.push(...(await read('/transactions', { from: dates[0], per_page: 100, page })).items);
    const dateOf = (entry) => DateTime.fromISO(entry.created_at, { zone: ZONE }).toISODate();
    const on = (date) => entries.filter((entry) => dateOf(entry) === date);
    const own = (date) => on(date).filter(({ user_id }) => user_id === ann.id);
    expect(dates.map((date) => sum(ins(own(date))))).toEqual([0, 10, 60, 80, 0]);

    for (const [metric, valueOf] of Object.entries(FROM_ENTRIES)) {
      const points = dates.map((date) => ({ date, value: valueOf(on(date)) }));
      expect(await read('/analytics/chart', { days: 5, metric })).toEqual({ metric, points });
    }
    const held = async (at) => (await read('/reports/trial_balance', { at })).accounts[0].balance;
    const opening = { amount: await held(change.minus({ days: 3 }).toISODate()) };
    const upTo = (date) => sum([opening, ...entries.filter((entry) => dateOf(entry) <= date)]);
    expect((await read('/analytics/chart', { days: 5, metric: 'liability' })).points).toEqual(
      dates.map((date) => ({ date, value: upTo(date) })),
    );
    expect(await read('/analytics/summary', { window: 5 })).toMatchObject({
      total_credited: FROM_ENTRIES.credited(entries),
      total_debited: FROM_ENTRIES.debited(entries),
      transaction_count: entries.length,
      active_wallets: new Set(entries.map(({ user_id }) => user_id)).size,
      total_liability: upTo(dates[4]),
      fees: 1,
    });
  });
});

test("the summary's queues are as long as their lists", async () => {
  const pending = async (path) => (await read(path, { status: 'pending' })).total;
  expect(await read('/analytics/summary')).toMatchObject({
    window: 30,
    pending_kyc: await pending('/kyc'),
    pending_withdrawals: await pending('/withdrawals'),
    pending_refund_requests: await pending('/refund_requests'),
  });
});

test('a chart has every day of a year, and no more', async () => {
  const { points } = await read('/analytics/chart', { days: 365 });
  expect(new Set(points.map(({ date }) => date)).size).toBe(365);
  for (const query of ['chart?days=366', 'chart?metric=joy', 'summary?window=0'])
    expect((await admin.get(`${A}/analytics/${query}`)).body.code).toBe('rest_invalid_param');
});
