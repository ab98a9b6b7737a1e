import { act, charged, money } from '../charges/steps';
import { buyGift } from '../gifts/steps';
import {
  clock,
  customer,
  customers,
  DAY,
  eventually,
  MINUTE,
  settings,
  succeeded,
} from '../harness';
import { credit, openEverything, outcome, walletOf, waysToSpend, withdraw } from './steps';

beforeEach(() => openEverything());

test('Hold ignored: with all 10 asked for as a withdrawal, not even 1 can be spent', async () => {
  const [ann, bob] = await Promise.all([customer({ balance: 10 }), customer()]);
  await succeeded(withdraw(ann, 10));
  for (const [way, spend] of await waysToSpend(ann, bob))
    expect([way, outcome(await spend(1))]).toEqual([way, '422 insufficient_balance']);
  expect([...(await money(ann)), await bob.balance()]).toEqual([10, 0, 0]);
});

test('Expiry lost: 5 expiring and 5 lasting are the same again after a hold of 8 is voided', async () => {
  const [ann] = await customers(1, { balance: 5 });
  const expires_at = new Date(clock.now() + 2 * DAY).toISOString();
  await credit(ann, 5, { expires_at });
  const { expiring } = await walletOf(ann);
  expect(expiring).toMatchObject([{ amount: 5 }]);

  for (const [capture, undo] of [
    [false, 'void'],
    [true, 'refund'],
  ]) {
    await succeeded(act(await charged(ann, 8, { capture }), undo));
    expect(await walletOf(ann)).toMatchObject({ balance: 10, available: 10, expiring });
  }
  await clock.advance(2 * DAY);
  expect((await walletOf(ann)).available).toBe(5);
});

test("Server's time zone: a gift for 1 January in Los Angeles waits for 08:00 UTC", async () => {
  await settings({ store: { timezone: 'America/Los_Angeles' } });
  const [bob] = await customers(1);
  const year = new Date(clock.now() + DAY).getUTCFullYear() + 1;
  const gift = await buyGift(bob.email, { date: `${year}-01-01` });
  await gift.reaches({ status: 'scheduled' });

  await clock.advance(Date.UTC(year, 0, 1, 7, 55) - clock.now());
  await gift.reaches({ status: 'scheduled' });
  expect(await bob.balance()).toBe(0);
  await clock.advance(5 * MINUTE);
  await eventually(async () => expect(await bob.balance()).toBe(25));
});
