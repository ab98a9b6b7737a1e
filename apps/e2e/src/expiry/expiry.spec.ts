import {
  A,
  admin,
  C,
  clock,
  customer,
  DAY,
  eventually,
  HOUR,
  mailsTo,
  MINUTE,
  nextMail,
  P,
  settings,
  succeeded,
} from '../harness';

const dayIn = (days) => new Date(clock.now() + days * DAY).toISOString().slice(0, 10);
const credit = (who, amount, expires_at?) =>
  succeeded(admin.post(`${A}/wallets/${who.id}/credit`, { amount, expires_at }));
const wallet = (who) => succeeded(admin.get(`${A}/wallets/${who.id}`));

it('reminds once for a date, then makes the credit unspendable and enters its loss', async () => {
  const [ann, bob] = [await customer({ balance: 5 }), await customer()];
  const lastDay = dayIn(10);
  await credit(ann, 20, lastDay);
  await credit(ann, 1, `${lastDay}T12:00:00Z`);
  expect((await succeeded(ann.get(`${C}/me`))).expiring.map(({ amount }) => amount)).toEqual([
    1, 20,
  ]);

  await clock.advance(4 * DAY);
  expect((await nextMail(ann, 'credit_expiring')).subject).toContain('21.00 USD');
  // Bob's reminder proves that a later run has passed over Ann's.
  await credit(bob, 2, lastDay);
  await clock.advance(2 * HOUR);
  await nextMail(bob, 'credit_expiring');
  expect(await mailsTo(ann, 'credit_expiring')).toHaveLength(1);

  await clock.advance(7 * DAY);
  const debit = await admin.post(`${A}/wallets/${ann.id}/debit`, { amount: 6 });
  expect(debit.body.code).toBe('insufficient_balance');
  await eventually(async () =>
    expect(await wallet(ann)).toMatchObject({ balance: 5, expiring: [] }),
  );
  const query = { user_id: ann.id, type: 'expiry' };
  expect((await succeeded(admin.get(`${A}/transactions`, { query }))).items).toMatchObject([
    { amount: -21, balance_after: 5 },
  ]);
});

it("keeps the earlier of its own date and the store's when credit is sent on", async () => {
  const [ann, bob] = [await customer({ balance: 5 }), await customer()];
  await credit(ann, 10, dayIn(20));
  const [own] = (await wallet(ann)).expiring;
  await settings({ credit: { expiry_days: 30 }, transfers: { enabled: true, step_up: false } });
  await succeeded(ann.post(`${P}/transfers`, { recipient_email: bob.email, amount: 15 }));

  const { expiring } = await wallet(bob);
  expect(expiring).toMatchObject([own, { amount: 5 }]);
  expect(Math.round((Date.parse(expiring[1].expires_at) - clock.now()) / DAY)).toBe(30);
});

it('lets a wallet send 500 credits with different expiry times, none of which ends sooner @slow', async () => {
  await settings({ transfers: { enabled: true } });
  const [ann, bob] = [await customer(), await customer()];
  const first = clock.now() + 900 * DAY;
  const rows = Array.from(
    { length: 500 },
    (_, n) => `${ann.id},0.01,${new Date(first + n * 1000).toISOString()}`,
  );
  const file = ['user_id,amount,expires_at', ...rows].join('\n');
  await succeeded(
    admin.post(`${A}/imports/credits`, file, { headers: { 'content-type': 'text/csv' } }),
  );

  const transfer = { sender_id: ann.id, recipient_email: bob.email, amount: 5 };
  await succeeded(admin.post(`${P}/transfers`, transfer));

  const { balance, expiring } = await wallet(bob);
  const minutesLater = expiring.map(({ expires_at }) => (Date.parse(expires_at) - first) / MINUTE);
  expect(balance).toBe(5);
  expect(expiring.length).toBeLessThanOrEqual(400);
  expect(minutesLater.filter((minutes) => minutes < 0 || minutes > 69)).toEqual([]);
});
