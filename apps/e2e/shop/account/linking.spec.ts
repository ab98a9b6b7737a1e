import { A, admin, customer, nextMail, store, succeeded } from '../../src/harness';
import { screenshot, see, visitShop } from '../harness/browser';
import { placeOrder } from '../harness/checkout';
import { refundInWallet } from '../harness/refunds';
import { runJobs, setOptions, shopOrder, walletOrder } from '../harness/shop';
import { ShopSession } from '../harness/wordpress';

const REGISTER = '/?wallet-ledger=register';
const SHOP_PASSWORD = 'Another long passphrase 42!';

it('lets a customer who had a wallet first register in the shop, link the two, and spend', async () => {
  await setOptions({
    woocommerce_enable_myaccount_registration: 'yes',
    woocommerce_registration_generate_password: 'no',
  });
  const ann = await customer({ balance: 200 });
  const profile = () => succeeded(admin.get(`${A}/customers/${ann.id}`));

  const page = await visitShop('/');
  await page.goto(`${store.url}/my-account/wallet/register`, { waitUntil: 'commit' });
  await page.locator('#reg_email').fill(ann.email);
  await page.locator('#reg_password').fill(SHOP_PASSWORD);
  // The strength meter appears when the field loses focus, and would move the button from under a click.
  await page.locator('#reg_password').press('Enter');
  await see(page, 'has a wallet already');
  await screenshot(page, 'link-waiting');
  await nextMail(ann, 'link_shop_account');
  await page.getByRole('button', { name: 'Mail the link again' }).click();
  await see(page, 'We have mailed you a new link');

  await page.context().clearCookies();
  await page.goto((await nextMail(ann, 'link_shop_account')).link);
  await page.locator('#username').fill(ann.email);
  await page.locator('#password').fill(SHOP_PASSWORD);
  await page.getByRole('button', { name: 'Log in' }).click();
  await see(page, 'Link the wallet of');
  await screenshot(page, 'link-confirm');
  expect((await profile()).shop_user_id).toBeNull();
  await page.getByRole('button', { name: 'Link my wallet' }).click();
  await see(page, '$200.00');

  const address = { address_1: 'Beispielweg 1', city: 'Berlin', postcode: '10115', country: 'DE' };
  const billing = {
    first_name: 'Ann',
    last_name: 'Example',
    ...address,
    state: 'DE-BE',
    email: ann.email,
  };
  const session = await ShopSession.signIn(ann.email, SHOP_PASSWORD);
  const order = await placeOrder({ session, billing }, 'whole');
  expect(order.customer_id).toBe((await profile()).shop_user_id);
  expect(await ann.balance()).toBeCloseTo(200 - Number(order.total));

  await walletOrder(order.id);
  await refundInWallet(order, 5);
  await runJobs();
  expect((await shopOrder(order.id)).refunds).toMatchObject([{ total: '-5.00' }]);
});

it('sends new people back to the wallet while My Account has no form to register with', async () => {
  await setOptions({ woocommerce_enable_myaccount_registration: 'no' });
  const { http } = await ShopSession.guest();
  expect((await http.get(REGISTER, { maxRedirects: 0 })).headers().location).toBe(
    `${store.url}/my-account/wallet/register?here`,
  );
});
