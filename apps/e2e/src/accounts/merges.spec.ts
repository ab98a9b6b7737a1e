import { buyGift, nextGiftCode } from '../gifts/steps';
import {
  A,
  admin,
  anonymous,
  C,
  clock,
  customer,
  customers,
  DAY,
  eventually,
  kill,
  nextMail,
  outliveCaches,
  restart,
  SECOND,
  succeeded,
} from '../harness';
import { ask, enable, read } from '../money-requests/steps';
import { buildOrder, later, line, linesReach, markProduct, newId, sendOrder } from '../orders/shop';

const merge = (from, into, options?) =>
  admin.post(`${A}/customers/${from.id}/merge`, { into_user_id: into.id }, options);
const review = (from, into) =>
  succeeded(admin.get(`${A}/customers/${from.id}/merge`, { query: { into_user_id: into.id } }));
const accountOf = ({ id }) => succeeded(admin.get(`${A}/customers/${id}`));
const shortfallOf = async ({ id }) =>
  (await succeeded(admin.get(`${A}/wallets/${id}/standing`))).shortfall;
const walletOf = ({ id }) => succeeded(admin.get(`${A}/wallets/${id}`));

it('moves the money with its dates and locks once, closes the account and tells both addresses', async () => {
  const [old, kept] = [await customer({ balance: 10 }), await customer({ balance: 1 })];
  const expires_at = new Date(clock.now() + 9 * DAY).toISOString();
  await succeeded(admin.post(`${A}/wallets/${old.id}/credit`, { amount: 5, expires_at }));
  await succeeded(admin.patch(`${A}/customers/${old.id}`, { transfers_locked: true }));
  const { expiring } = await walletOf(old);
  const session = await old.signIn();
  expect(await review(old, kept)).toMatchObject({ amount: 15, kept_balance: 1, obstacle: null });

  const options = { idempotencyKey: `merge ${old.id}` };
  const merged = await succeeded(merge(old, kept, options));
  expect(merged).toMatchObject({ user_id: old.id, into_user_id: kept.id, amount: 15 });
  expect(await succeeded(merge(old, kept, options))).toEqual(merged);
  expect((await merge(old, kept)).body.message).toContain(`merged into customer ${kept.id}`);
  expect(await walletOf(kept)).toMatchObject({ balance: 16, expiring });
  expect(await accountOf(kept)).toMatchObject({ transfers_locked: true, merged_into: null });
  expect(await accountOf(old)).toMatchObject({ status: 'suspended', merged_into: kept.id });

  await outliveCaches();
  expect((await session.get(`${C}/me`)).status).not.toBe(200);
  const login = { login: old.email, password: old.password };
  expect((await anonymous.post(`${C}/login`, login)).status).toBe(401);
  expect((await admin.patch(`${A}/customers/${old.id}`, { status: 'active' })).status).toBe(409);
  expect((await admin.post(`${A}/wallets/${old.id}/credit`, { amount: 1 })).status).toBe(409);
  const link = { shop_user_id: newId() };
  expect((await admin.post(`${A}/customers/${old.id}/link`, link)).status).toBe(409);

  for (const { id, email } of [old, kept]) {
    expect((await nextMail(email, 'accounts_merged')).text).toContain(kept.email);
    await eventually(async () => {
      const { items } = await succeeded(admin.get(`${A}/audit_log`, { query: { user_id: id } }));
      expect(items.map(({ action }) => action)).toEqual(
        expect.arrayContaining(['customer.merged', 'wallet.merge']),
      );
    });
  }
  await succeeded(admin.patch(`${A}/customers/${kept.id}`, { email: old.email }));
});

it.each([
  ['staff', {}, { roles: ['shop_manager'] }],
  ['keep that account', { user_id: newId() }, {}],
  ['two customers of the shop', { user_id: newId() }, { user_id: newId() }],
])('refuses with "%s", in the review too', async (words, ofOld, ofKept) => {
  const [old] = await customers(1, { balance: 3, ...ofOld });
  const [kept] = await customers(1, ofKept);
  const { status, body } = await merge(old, kept);
  expect([status, body.message]).toEqual([409, expect.stringContaining(words)]);
  expect((await review(old, kept)).obstacle).toBe(body.message);
  expect(await old.balance()).toBe(3);
});

it('leaves the account as it was when the ledger refuses', async () => {
  const [old, kept] = await customers(2, { balance: 10 });
  const charge = { user_id: old.id, order_id: newId(), amount: 4, capture: false };
  await succeeded(admin.post(`${A}/charges`, charge));
  expect((await merge(old, kept)).body.message).toContain('on hold');
  expect(await accountOf(old)).toMatchObject({ email: old.email, status: 'active' });
});

it('pays refunds into the kept account, and takes a refunded top-up back from it', async () => {
  const [old, kept] = await customers(2);
  const order = buildOrder([line(await markProduct('topup'), 30)], { customer_id: old.id });
  await sendOrder(order);
  await linesReach(order, 'funded');
  const purchase = { user_id: old.id, order_id: newId(), amount: 12 };
  const charge = await succeeded(admin.post(`${A}/charges`, purchase));
  await succeeded(merge(old, kept));

  await sendOrder(later(order, 'refunded'));
  await linesReach(order, 'reversed');
  expect([await kept.balance(), await shortfallOf(kept)]).toEqual([0, 12]);
  await nextMail(kept.email, 'topup_reversed');
  await succeeded(admin.post(`${A}/charges/${charge.id}/refund`, {}));
  expect([await kept.balance(), await shortfallOf(kept)]).toEqual([0, 0]);
  expect(await old.balance()).toBe(0);
});

it('cancels open requests, and a gift to the freed address can be redeemed', async () => {
  await enable();
  const [old, kept, friend] = [await customer(), await customer(), await customer()];
  const requests = [await ask(old, friend), await ask(friend, old)];
  expect((await succeeded(merge(old, kept))).amount).toBe(0);
  for (const request of requests)
    await eventually(async () => expect((await read(friend, request)).status).toBe('cancelled'));

  await buyGift(old.email);
  await succeeded(kept.post(`${C}/redeem`, { code: await nextGiftCode(old.email) }));
  expect(await kept.balance()).toBe(25);
});

it('refuses an old file of balances, which would pay the freed address again', async () => {
  const [old, kept] = await customers(2);
  const file = `email,balance\n${old.email},40\n`;
  const send = () =>
    admin.post(`${A}/imports/balances`, file, { headers: { 'content-type': 'text/csv' } });
  await succeeded(send());
  await succeeded(merge(old, kept));
  const { status, body } = await send();
  expect(status).toBe(422);
  expect(body.data.report.problems[0].cause).toContain(`merged into customer ${kept.id}`);
  expect(await kept.balance()).toBe(40);
});

it('erases the merged accounts with the one that was kept', async () => {
  const [oldest, old, kept] = await customers(3, { first_name: 'Ann' });
  await succeeded(merge(oldest, old));
  await succeeded(merge(old, kept));
  await succeeded(admin.post(`${A}/customers/${kept.id}/erase`));
  for (const each of [oldest, old])
    expect(await accountOf(each)).toMatchObject({
      first_name: null,
      email: expect.stringContaining('erased'),
    });
});

it('merges wholly or not at all through kill -9, and a repeat finishes the rest @slow', async () => {
  const [kept, ...olds] = await customers(21, { balance: 1 });
  const mergeAll = () => olds.map((old) => merge(old, kept, { idempotencyKey: `crash ${old.id}` }));
  const calls = mergeAll();
  const settled = Promise.allSettled(calls);
  await Promise.any(calls);
  await kill('accounts');
  await settled;
  await restart('accounts');
  await clock.advance(5 * SECOND);

  await eventually(async () => {
    for (const old of olds)
      expect((await accountOf(old)).merged_into).toBe((await old.balance()) === 0 ? kept.id : null);
  });
  await Promise.all(mergeAll().map((call) => succeeded(call)));
  expect(await kept.balance()).toBe(21);
});
