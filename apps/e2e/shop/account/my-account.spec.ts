import { A, admin, C, PASSWORD, settings, store, succeeded, uniqueEmail } from '../../src/harness';
import { screenshot, see, visitShop } from '../harness/browser';
import { breakCall, runJobs, setOptions, shopper, type Shopper, traffic } from '../harness/shop';
import { shopAdmin, ShopSession, shopUrl } from '../harness/wordpress';
import { creditProduct } from '../credit/steps';

const TAB = '/my-account/wallet/';
const OPEN = '/my-account/?wallet-ledger=open';

const read = async ({ http }: ShopSession, path: string) => (await http.get(path)).text();
const isInShop = async ({ http }: ShopSession) =>
  (await http.get('/wp-admin/admin-ajax.php?action=rest-nonce')).ok();
const walletNonce = ({ http }: ShopSession) =>
  http.get(`${store.url}/wp-admin/admin-ajax.php?action=rest-nonce`);
const isInWallet = async (session: ShopSession) => (await walletNonce(session)).ok();

/** Follows the login link as a browser does, and gives the wallet's page that it leads to. */
async function openWallet({ http }: ShopSession, query = '') {
  const link = (await http.get(OPEN + query, { maxRedirects: 0 })).headers().location;
  return (await http.post(link, { maxRedirects: 0 })).headers().location;
}

async function logOutOfShop({ session }: Shopper) {
  const link = /href="([^"]*customer-logout[^"]*)"/.exec(await read(session, '/my-account/'))[1];
  await session.http.get(link.replace(/&#038;|&amp;/g, '&'));
}

it('shows the balance and activity, opens the wallet, and signs out of both from there', async () => {
  await settings({ store: { login_url: shopUrl + OPEN } });
  const ann = await shopper({ balance: 80 });
  await creditProduct('topup');
  const note = 'Sorry for <b>the wait</b> [wallet_balance]';
  await succeeded(
    admin.post(`${A}/wallets/${ann.id}/credit`, { amount: 15, note, expires_at: '2099-05-01' }),
  );
  await succeeded(admin.post(`${A}/wallets/${ann.id}/debit`, { amount: 2.5, order_id: 41 }));
  await succeeded(
    admin.post(`${A}/charges`, {
      user_id: ann.id,
      order_id: 900_000 + ann.id,
      amount: 5,
      capture: false,
    }),
  );
  await traffic();

  const page = await visitShop(TAB, ann.session);
  for (const text of [
    '$87.50',
    'Another $5.00 is on hold',
    'expires on May 1, 2099',
    note,
    '-$2.50',
  ])
    await see(page, text);
  await screenshot(page, 'wallet-tab');
  // The wallet, its entries, and the history from an old plugin, for which a short list leaves room.
  expect((await traffic()).map(({ method }) => method)).toEqual(['GET', 'GET', 'GET']);

  await page.getByRole('link', { name: 'Statement' }).click();
  await page.waitForURL(`${store.url}/my-account/wallet/statement`);
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.waitForURL(`${shopUrl}/my-account/`);
  await see(page, 'Lost your password?');

  await page.goto(`${store.url}/my-account/wallet/history`, { waitUntil: 'commit' });
  await page.locator('#username').fill(ann.email);
  await page.locator('#password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Log in' }).click();
  await page.waitForURL(`${store.url}/my-account/wallet/history`);
  await see(page, note);
});

it('lets in a customer who has just registered, and leads only to pages of the wallet', async () => {
  await setOptions({
    woocommerce_enable_myaccount_registration: 'yes',
    woocommerce_registration_generate_password: 'yes',
  });
  const session = await ShopSession.guest();
  const page = await read(session, OPEN);
  const field = (name: string) => new RegExp(`name="${name}" value="([^"]*)"`).exec(page)[1];
  const hidden = ['woocommerce-register-nonce', '_wp_http_referer'].map((name) => [
    name,
    field(name),
  ]);
  const form = { ...Object.fromEntries(hidden), email: uniqueEmail(), register: 'Register' };
  expect((await session.http.post(OPEN, { form, maxRedirects: 0 })).headers().location).toBe(OPEN);
  expect(await openWallet(session, '&next=/my-account/wallet/pay%3Fcode%3Da')).toBe(
    '/my-account/wallet/pay?code=a',
  );
  expect(await openWallet(session, '&next=//other.example')).toBe('/my-account/wallet');
  expect(await isInWallet(session)).toBe(true);
});

it('makes no login link for a prefetch, and lets no cache keep one', async () => {
  const { http } = (await shopper()).session;
  await traffic();
  await http.get(OPEN, { headers: { 'sec-purpose': 'prefetch' }, maxRedirects: 0 });
  expect(await traffic()).toEqual([]);
  for (const path of [OPEN, TAB, '/?wc-ajax=wallet_ledger_balance'])
    expect((await http.get(path, { maxRedirects: 0 })).headers()['cache-control']).toContain(
      'no-store',
    );
});

describe('signing out', () => {
  let ann: Shopper;
  beforeEach(async () => {
    ann = await shopper();
    await openWallet(ann.session);
    expect(await isInWallet(ann.session)).toBe(true);
  });

  it('of the shop ends the login in the wallet', async () => {
    await logOutOfShop(ann);
    expect(await isInWallet(ann.session)).toBe(false);
  });

  it('follows from a new password in the shop', async () => {
    await (
      await shopAdmin()
    ).rest('PUT', `/wp/v2/users/${ann.id}`, { password: `new ${PASSWORD}` });
    expect(await isInWallet(ann.session)).toBe(false);
  });

  it('in an outage is completed by the job', async () => {
    await setOptions({ _transient_wallet_ledger_unavailable: 1 });
    await logOutOfShop(ann);
    expect([await isInShop(ann.session), await isInWallet(ann.session)]).toEqual([false, true]);
    await runJobs();
    expect(await isInWallet(ann.session)).toBe(false);
  });

  it('in an outage does not end a later login', async () => {
    await setOptions({ _transient_wallet_ledger_unavailable: 1 });
    await logOutOfShop(ann);
    await setOptions({ _transient_wallet_ledger_unavailable: null });
    const later = await ShopSession.signIn(ann.email, PASSWORD);
    await openWallet(later);
    await runJobs();
    expect([await isInWallet(ann.session), await isInWallet(later)]).toEqual([false, true]);
  });

  it('of the wallet ends only the login in the shop that opened it', async () => {
    const headers = { 'x-wp-nonce': await (await walletNonce(ann.session)).text() };
    const { logout_url } = await (
      await ann.session.http.post(`${store.url}${C}/logout`, { headers })
    ).json();
    const other = await ShopSession.signIn(ann.email, PASSWORD);
    expect(await read(other, logout_url)).toContain('You are still logged in to the shop');
    await read(ann.session, logout_url);
    expect([await isInShop(ann.session), await isInShop(other)]).toEqual([false, true]);
  });
});

it('says that the wallet is down, and asks it only once', async () => {
  const { session } = await shopper({ balance: 80 });
  await traffic();
  await breakCall('lose_reply');
  for (const path of [TAB, TAB, OPEN])
    expect(await read(session, path)).toContain('cannot be reached');
  expect(await read(session, '/?wc-ajax=wallet_ledger_balance')).toContain('unavailable');
  expect(await traffic()).toHaveLength(1);
});

it('shows the balance by block and shortcode, but not in the HTML of their page', async () => {
  const merchant = await shopAdmin();
  const content =
    '<!-- wp:wallet-ledger/balance /--><!-- wp:paragraph --><p>[wallet_balance]</p><!-- /wp:paragraph -->';
  const { id, link } = await merchant.rest('POST', '/wp/v2/posts', {
    title: 'Balance',
    content,
    status: 'publish',
  });
  const { session } = await shopper({ balance: 73.21 });
  expect(await read(session, link)).not.toContain('73.21');

  const page = await visitShop(link, session);
  await see(page, 'Wallet: $73.21');
  expect(await page.getByRole('link', { name: 'Wallet: $73.21' }).count()).toBe(2);
  await screenshot(page, 'balance-block');
  const guest = await visitShop(link);
  expect(await guest.locator('.wallet-ledger-balance[hidden]').count()).toBe(2);

  const editor = await visitShop(`/wp-admin/post.php?post=${id}&action=edit`, merchant);
  await editor.frameLocator('[name=editor-canvas]').getByText('Wallet: …').waitFor();
});
