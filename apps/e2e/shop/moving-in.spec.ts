import { randomUUID } from 'node:crypto';
import { inspect, visit } from '../browser/visitor';
import { A, admin, customer, PASSWORD, succeeded, uniqueEmail } from '../src/harness';
import { screenshot, see, visitShop } from './harness/browser';
import { placeOrder } from './harness/checkout';
import { pair, pairingCode, submit } from './harness/set-up';
import { breakCall, setOptions, shopper, woo } from './harness/shop';
import { shopAdmin } from './harness/wordpress';

const PAGE = '/wp-admin/admin.php?page=wallet-ledger-moving-in';
const PERMISSION = `${A}/woocommerce/move_in`;
const MATCHES = 'Every balance that has moved matches the wallet exactly.';

const aid = async (name: string, data = {}) =>
  (await shopAdmin()).rest('POST', `/test-aids/old-wallets/${name}`, data);
const inTeraWallet = ({ id }, rows: object[], meta = {}) =>
  aid('add', { plugin: 'terawallet', user_id: id, rows, meta });
const inWpSwings = ({ id }, balance: string, rows: object[] = []) =>
  aid('add', { plugin: 'wpswings', user_id: id, rows, meta: { wps_wallet: balance } });
const leftIn = (plugin: string, ...users) =>
  aid('balances', { plugin, user_ids: users.map(({ id }) => id) });
const credit = (amount: string, fields = {}) => ({ type: 'credit', amount, ...fields });
const debit = (amount: string, fields = {}) => ({ type: 'debit', amount, ...fields });

/** A user of the shop of whom the wallet has not heard. */
const user = (email = uniqueEmail()) =>
  woo('POST', '/customers', { email, username: `old-${randomUUID()}`, password: PASSWORD });
const balanceOf = async ({ id }) => (await succeeded(admin.get(`${A}/wallets/${id}`))).available;
const historyOf = async ({ id }) => succeeded(admin.get(`${A}/wallets/${id}/earlier_transactions`));

/** Presses a button, and "Continue" for as long as the page would by itself. It gives the page's text. */
async function press(source: string, step: string): Promise<string> {
  const { http } = await shopAdmin();
  const page = await (await http.get(PAGE)).text();
  const [, _wpnonce] = /wallet_ledger_move".*?"_wpnonce" value="(\w+)"/.exec(page);
  const form = { action: 'wallet_ledger_move', _wpnonce, source, step };
  const html = await (await http.post('/wp-admin/admin-post.php', { form })).text();
  if (html.includes(`#${source} button`)) return press(source, 'continue');
  return html.slice(html.indexOf('<h1>Moving in')).replace(/(<[^>]*>)+/g, ' ');
}

beforeEach(() => aid('remove'));
afterEach(async () => {
  await setOptions({ test_rival_gateway: null });
  await aid('remove');
  await succeeded(admin.delete(PERMISSION));
});

it('moves in beside TeraWallet, after which a customer spends the balance and sees the history', async () => {
  const ann = await shopper();
  await inTeraWallet(ann, [
    credit('200', { details: 'Top-up <a href="/o/12">#12</a>', date: '2024-03-01 10:00:00' }),
    credit('999', { details: 'A mistake', deleted: 1 }),
    debit('49.996', { details: 'Zo&euml;’s &lt;b&gt;tea&lt;/b&gt; [wallet_balance]' }),
  ]);
  const [owing, abroad, locked] = [await user(), await user(), await user()];
  const namesake = await user((await customer({ balance: 1 })).email);
  await inTeraWallet(owing, [debit('5')]);
  await inTeraWallet(abroad, [credit('5'), credit('7', { currency: 'EUR' })]);
  await inTeraWallet(locked, [credit('5')], { _is_wallet_locked: 1 });
  await inTeraWallet(namesake, [credit('5')]);
  await inTeraWallet({ id: 99_999_999 }, [credit('5')]);
  await submit('disconnect');
  await setOptions({ test_rival_gateway: true });
  expect(await submit('pair', { code: await pairingCode() })).toContain('The shop is paired');

  const shop = await visitShop(PAGE, await shopAdmin());
  await shop.getByRole('button', { name: 'Preview' }).click();
  await shop.getByRole('row', { name: 'Ready to move 1 $150.00' }).waitFor();
  for (const row of [
    `${ann.email} 150.004 USD The part below $0.01 stays behind.`,
    `${owing.email} -5 USD The balance is negative.`,
    `${abroad.email} 5 USD, 7 EUR Some of it is in another currency.`,
    `${locked.email} 5 USD The wallet is locked`,
    `${namesake.email} 5 USD This address belongs to`,
    '#99999999 5 USD The user has been deleted.',
  ])
    await shop.getByRole('row', { name: row }).waitFor();
  await screenshot(shop, 'moving-in-preview');
  await shop.getByRole('button', { name: 'Move the balances' }).click();
  await see(shop, /choose “Allow the move”/);
  expect([await leftIn('terawallet', ann), await balanceOf(ann)]).toEqual([[150.004], 0]);

  const staff = await visit('/admin/woocommerce', { as: 'admin' });
  await staff.getByRole('button', { name: 'Allow the move' }).click();
  await see(staff, /The plugin may set each/);
  await inspect(staff, 'move-allowed');
  await shop.getByRole('button', { name: 'Move the balances' }).click();
  await see(shop, MATCHES);
  await see(staff, /Its last permission ended/);
  expect(await leftIn('terawallet', ann, locked, namesake)).toEqual([0.004, 5, 5]);

  await inTeraWallet(ann, [credit('3', { details: 'Late cashback' })]);
  await shop.getByRole('button', { name: 'Check again' }).click();
  await shop.getByRole('row', { name: `${ann.email} 3.004 USD It changed after` }).waitFor();
  await shop.getByRole('row', { name: 'Opening balances in the wallet 1 $150.00' }).waitFor();
  await screenshot(shop, 'moving-in-done');

  await setOptions({ test_rival_gateway: null });
  await pair();
  expect(await placeOrder(ann, 'whole')).toMatchObject({ payment_method: 'wallet' });
  expect(await balanceOf(ann)).toBe(31);
  const tab = await visitShop('/my-account/wallet/', ann.session);
  await tab.getByRole('row', { name: /Top-up #12.*2024 \+\$200\.00/ }).waitFor();
  await see(tab, /Zoë’s <b>tea<\/b> \[wallet_balance\]/);
  expect(await tab.getByText(/A mistake|Late cashback|Moved to/).count()).toBe(0);
  await screenshot(tab, 'wallet-tab-earlier');
  await tab.getByRole('link', { name: 'See all activity' }).click();
  await see(tab, 'Zoë’s <b>tea</b> [wallet_balance]');
  await screenshot(tab, 'history-earlier');
  await staff.goto(new URL(`/admin/customers/${ann.id}`, staff.url()).href);
  await see(staff, 'Top-up #12');
  await inspect(staff, 'customer-earlier');
}, 300_000);

it('moves WP Swings’ floats once, through a lost reply and a permission that ends midway', async () => {
  const [ann, bob, garbled] = [await user(), await user(), await user()];
  const transaction_type = 'Paid &lt;a href=&quot;/o/7&quot;&gt;#7&lt;/a&gt;';
  const paid = { amount: 60, transaction_type_1: 'debit', transaction_type, note: 'Thanks' };
  await inWpSwings(ann, '4.349999999999999', [...Array(200).fill({ amount: 1 }), paid]);
  await inWpSwings(bob, '10');
  await inWpSwings(garbled, '12,50');
  const preview = await press('wpswings', 'check');
  expect(preview).toContain('Ready to move 2 $14.35');
  expect(preview).toContain('12,50 USD The balance is not an amount.');

  await inWpSwings(bob, '8');
  await succeeded(admin.post(PERMISSION));
  await breakCall('lose_reply', 'POST /woocommerce/move_in/customers');
  expect(await press('wpswings', 'move')).toContain('On the way to the wallet 2 $12.35');
  expect(await leftIn('wpswings', ann, bob)).toEqual([0, 0]);
  await succeeded(admin.delete(PERMISSION));
  expect(await press('wpswings', 'continue')).toContain('Allow the move');

  await succeeded(admin.post(PERMISSION));
  expect(await press('wpswings', 'continue')).toContain(MATCHES);
  expect([await balanceOf(ann), await balanceOf(bob)]).toEqual([4.35, 8]);
  expect(await leftIn('wpswings', ann, bob)).toEqual([0, 0]);
  const { total, items } = await historyOf(ann);
  expect(total).toBe(200);
  expect(items[0]).toMatchObject({ direction: 'debit', amount: 60, note: 'Paid #7 Thanks' });

  await inTeraWallet(bob, [credit('8')]);
  expect(await press('terawallet', 'check')).toContain('already moved in from another plugin');
});

it('works through several batches, and takes up a move in which PHP died', async () => {
  const create = Array.from({ length: 25 }, () => ({ email: uniqueEmail(), password: PASSWORD }));
  const users = (await woo('POST', '/customers/batch', { create })).create;
  const deleted = Array.from({ length: 190 }, (_, index) => ({ id: 90_000_000 + index }));
  await inTeraWallet(
    users[0],
    [...users, ...deleted].map(({ id }) => credit('1.10', { user_id: id })),
  );
  expect(await press('terawallet', 'check')).toContain('move 25 $27.50 Cannot move 190 $209.00');
  const secondPage = await (await shopAdmin()).http.get(`${PAGE}&terawallet_page=2`);
  expect(await secondPage.text()).toContain('#90000189');

  await succeeded(admin.post(PERMISSION));
  await breakCall('kill_before', 'POST /woocommerce/move_in/customers', 1);
  expect(await press('terawallet', 'move')).not.toContain(MATCHES);
  expect(await press('terawallet', 'continue')).toContain('in the wallet 25 $27.50');
  expect(await leftIn('terawallet', ...users)).toEqual(Array(25).fill(0));
  expect(await Promise.all(users.map(balanceOf))).toEqual(Array(25).fill(1.1));
});

it('gives back a balance that the wallet refuses after the preview', async () => {
  const ann = await user();
  await inTeraWallet(ann, [credit('20')]);
  await press('terawallet', 'check');
  await customer({ email: ann.email, balance: 1 });
  await succeeded(admin.post(PERMISSION));
  expect(await press('terawallet', 'move')).toContain('This address belongs to');
  expect(await leftIn('terawallet', ann)).toEqual([20]);
});
