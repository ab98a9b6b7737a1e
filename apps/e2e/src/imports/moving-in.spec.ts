import {
  A,
  C,
  eventually,
  MINUTE,
  privateStore,
  type Store,
  succeeded,
  uniqueEmail,
} from '../harness';
import { newId } from '../orders/shop';

const MOVE = `${A}/woocommerce/move_in`;
const TOP_UP = {
  at: '2024-03-01T10:00:00Z',
  direction: 'credit',
  amount: '70.00400000',
  currency: 'USD',
  note: 'Top-up <b>#12</b>',
};
const PURCHASE = { at: null, direction: 'debit', amount: '20', currency: 'EUR', note: 'Order 13' };

let store: Store;
let plugin;

/** The store stands in for the shop, so that its search for missed orders reaches nobody else. */
async function pair() {
  const { code } = await succeeded(store.admin.post(`${A}/woocommerce/pairing_codes`));
  const shop = { currency: 'USD', shop_url: store.url, key: 'ck_shop', key_secret: 'cs_shop' };
  const introduction = { ...shop, token: code.split('#')[1], paid_statuses: ['completed'] };
  const key = await succeeded(store.anonymous.post(`${A}/woocommerce/pairing`, introduction));
  await store.outliveCaches();
  plugin = store.basic(key.consumer_key, key.consumer_secret);
}

beforeAll(async () => {
  store = await privateStore();
  await pair();
}, 2 * MINUTE);

const allow = () => succeeded(store.admin.post(MOVE));
const arrival = (fields = {}) => ({
  shop_user_id: newId(),
  email: uniqueEmail(),
  amount: '50.00',
  history: [TOP_UP, PURCHASE],
  ...fields,
});
const send = (customers, fields = {}) => plugin.post(`${MOVE}/customers`, { customers, ...fields });
const move = async (customers, fields = {}) => (await succeeded(send(customers, fields))).customers;
const balanceOf = async (id) => (await succeeded(store.admin.get(`${A}/wallets/${id}`))).available;
const historyOf = async (id) =>
  (await succeeded(store.admin.get(`${A}/wallets/${id}/earlier_transactions`))).items;

it('previews without permission, and creates money only while an administrator allows it', async () => {
  const ann = arrival();
  expect(await move([ann], { dry_run: true })).toEqual([
    { shop_user_id: ann.shop_user_id, status: 'ready', cause: null, opening_balance: null },
  ]);
  expect((await send([ann])).body.code).toBe('move_in_not_allowed');
  expect((await plugin.post(MOVE)).status).toBe(403);
  expect((await store.admin.get(`${A}/customers/${ann.shop_user_id}`)).status).toBe(404);

  const { allowed_until } = await allow();
  expect(await succeeded(plugin.get(MOVE))).toEqual({ allowed_until, ended_at: null });
  expect(await move([ann])).toMatchObject([{ status: 'moved', opening_balance: 50 }]);
  const credit = await plugin.post(`${A}/wallets/${ann.shop_user_id}/credit`, { amount: 1 });
  expect(credit.status).toBe(403);
  const manager = await store.customer({ roles: ['shop_manager'] });
  expect((await manager.post(`${MOVE}/customers`, { customers: [arrival()] })).status).toBe(403);

  await succeeded(plugin.delete(MOVE));
  expect((await send([arrival()])).body.code).toBe('move_in_not_allowed');
  await eventually(async () => {
    const { items } = await succeeded(store.admin.get(`${A}/audit_log?action=shop`));
    expect(items.slice(0, 2).map(({ action }) => action)).toEqual([
      'shop.move_in_ended',
      'shop.move_in_allowed',
    ]);
  });
});

it('moves a balance and a history once, however often and simultaneously they are sent', async () => {
  await allow();
  const { id, email } = await store.customer({ user_id: newId() });
  const ann = arrival({ shop_user_id: id, email });
  await Promise.all([move([ann]), move([ann]), move([ann])]);
  expect(await move([{ ...ann, history: [PURCHASE] }])).toMatchObject([{ status: 'moved' }]);
  expect(await move([{ ...ann, amount: '60' }])).toMatchObject([
    { status: 'refused', opening_balance: 50 },
  ]);
  expect(await move([{ ...ann, email: uniqueEmail() }])).toMatchObject([
    { status: 'refused', opening_balance: 50 },
  ]);
  expect(await balanceOf(id)).toBe(50);
  expect(await historyOf(id)).toHaveLength(2);
});

it('refuses a customer who cannot move, says why, and moves the others', async () => {
  await allow();
  const stranger = await store.customer({ balance: 1 });
  const staff = await store.customer({ user_id: newId(), roles: ['shop_manager'] });
  const good = arrival();
  const outcomes = await move([
    arrival({ email: stranger.email }),
    arrival({ shop_user_id: staff.id, email: staff.email }),
    arrival({ amount: '-1' }),
    arrival({ amount: '1.005' }),
    arrival({ email: 'nobody' }),
    arrival({ history: Array(201).fill(TOP_UP) }),
    arrival({ history: [TOP_UP, { ...TOP_UP, at: '2024-02-30T00:00:00Z' }] }),
    good,
    arrival({ email: good.email.toUpperCase() }),
  ]);
  expect(outcomes.map(({ cause }) => cause)).toEqual([
    expect.stringContaining('address belongs to'),
    expect.stringContaining('staff account'),
    expect.stringContaining('positive amount'),
    expect.stringContaining('more decimals'),
    expect.stringContaining('email address'),
    expect.stringContaining('up to 200 rows'),
    expect.stringContaining('Row 2'),
    null,
    expect.stringContaining('same address'),
  ]);
  expect([await balanceOf(stranger.id), await balanceOf(good.shop_user_id)]).toEqual([1, 50]);
  expect(await historyOf(stranger.id)).toEqual([]);
  expect((await send([good, good])).status).toBe(400);
});

it('pays a used account that merely has the address only once staff have linked it', async () => {
  await allow();
  const { id, email } = await store.customer({ balance: 1 });
  const ann = arrival({ email });
  expect(await move([ann], { dry_run: true })).toMatchObject([{ status: 'refused' }]);
  expect(await move([ann])).toMatchObject([{ status: 'refused', opening_balance: null }]);
  await succeeded(
    store.admin.post(`${A}/customers/${id}/link`, { shop_user_id: ann.shop_user_id }),
  );
  expect(await move([ann])).toMatchObject([{ status: 'moved', opening_balance: 50 }]);
  expect(await balanceOf(id)).toBe(51);
  expect(await historyOf(ann.shop_user_id)).toHaveLength(2);
});

it('links an account that nobody has used, as an import does', async () => {
  await allow();
  const { id, email } = await store.customer();
  const ann = arrival({ email });
  expect(await move([ann], { dry_run: true })).toMatchObject([{ status: 'ready' }]);
  expect(await move([ann])).toMatchObject([{ status: 'moved', opening_balance: 50 }]);
  expect(await balanceOf(id)).toBe(50);
});

it('shows the history to its owner alone, and keeps it out of the ledger', async () => {
  await allow();
  const [ann, bob] = await Promise.all([0, 1].map(() => store.customer({ user_id: newId() })));
  const empty = arrival({ amount: '0' });
  await move([arrival({ shop_user_id: ann.id, email: ann.email }), empty]);

  expect((await succeeded(ann.get(`${C}/earlier_transactions`))).items).toMatchObject([
    { ...PURCHASE, amount: 20 },
    { direction: 'credit', amount: 70.004, note: TOP_UP.note },
  ]);
  expect((await succeeded(bob.get(`${C}/earlier_transactions`))).items).toEqual([]);
  expect(await succeeded(ann.get(`${C}/statement`))).toMatchObject({
    opening_balance: 0,
    closing_balance: 50,
    items: [{ type: 'opening_balance', amount: 50 }],
  });
  expect(await historyOf(empty.shop_user_id)).toHaveLength(2);
  expect(await balanceOf(empty.shop_user_id)).toBe(0);
});

it('exports the history, and erases it along with the address in other people’s notes', async () => {
  await allow();
  const ann = arrival({ amount: '0', email: `a+${uniqueEmail()}` });
  const note = `From ${ann.email.toUpperCase()}, not x${ann.email}.`;
  const bob = arrival({ history: [{ ...TOP_UP, note }] });
  await move([ann, bob]);
  const exported = await succeeded(store.admin.get(`${A}/customers/${ann.shop_user_id}/export`));
  expect(exported.earlier_transactions).toMatchObject([PURCHASE, { amount: '70.004' }]);

  await succeeded(store.admin.post(`${A}/customers/${ann.shop_user_id}/erase`));
  await eventually(async () => expect(await historyOf(ann.shop_user_id)).toEqual([]));
  expect(await historyOf(bob.shop_user_id)).toMatchObject([
    { note: `From [erased], not x${ann.email}.` },
  ]);
  expect(await move([ann])).toMatchObject([{ status: 'refused' }]);
  expect(await historyOf(ann.shop_user_id)).toEqual([]);
});

it('ends the permission when the shop is paired again, and after a day', async () => {
  await allow();
  await pair();
  expect((await send([arrival()])).body.code).toBe('move_in_not_allowed');
  await allow();
  await store.clock.advance(24 * 60 * MINUTE);
  expect((await send([arrival()])).body.code).toBe('move_in_not_allowed');
});
