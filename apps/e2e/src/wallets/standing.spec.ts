import { A, admin, clock, customer, customers, HOUR, P, settings, succeeded } from '../harness';

test('staff see how much of the daily limit and of each cap is used', async () => {
  await settings({
    transfers: { enabled: true, step_up: false, daily_limit: 80 },
    velocity: {
      caps: [
        { window_seconds: 3600, max_amount: 50 },
        { window_seconds: 86_400, max_count: 5 },
      ],
    },
  });
  const [ann, [bob]] = [await customer({ balance: 100 }), await customers(1)];
  const send = (amount) =>
    succeeded(ann.post(`${P}/transfers`, { recipient_email: bob.email, amount }));
  await send(20);
  await clock.advance(2 * HOUR);
  await send(12.5);

  expect(await succeeded(admin.get(`${A}/wallets/${ann.id}/standing`))).toEqual({
    currency: 'USD',
    bnpl_debt: 0,
    shortfall: 0,
    sent_in_last_day: 32.5,
    daily_limit: 80,
    caps: [
      { window_seconds: 3600, amount: 12.5, max_amount: 50, count: 1, max_count: null },
      { window_seconds: 86_400, amount: 32.5, max_amount: null, count: 2, max_count: 5 },
    ],
  });
});

test('somebody without an account has no standing', async () => {
  expect((await admin.get(`${A}/wallets/999999999/standing`)).status).toBe(404);
});
