import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import {
  A,
  admin,
  basic,
  C,
  clock,
  customer,
  customers,
  DAY,
  nextCode,
  nextToken,
  P,
  PASSWORD,
  privateStore,
  settings,
  store,
  succeeded,
  uniqueEmail,
} from '../src/harness';
import { newId, sendWebhook, WEBHOOK_SECRET } from '../src/orders/shop';
import { inspect, see, visit, WALLET } from './visitor';

const A4_INSIDE_MARGINS = { width: 718, height: 1047 };

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const follow = (page: Page, name: string) =>
  page.getByRole('link', { name, exact: true }).first().click();

async function submit(page: Page, fields: Record<string, string>, button: string) {
  for (const [label, text] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(text);
  await press(page, button);
}

const credit = ({ id }, fields) => succeeded(admin.post(`${A}/wallets/${id}/credit`, fields));

test('a newcomer registers, forgets the password, and lands where they were going', async () => {
  const email = uniqueEmail();
  const page = await visit(WALLET);
  await see(page, 'Welcome back');
  await inspect(page, 'sign-in');
  await follow(page, 'Create an account');
  await see(page, 'Create your account');
  await inspect(page, 'register');
  await submit(page, { 'First name': 'Nina', Email: email, Password: PASSWORD }, 'Create account');
  await see(page, 'Check your email');

  await page.goto(`${WALLET}/verify-email?token=${await nextToken(email)}`);
  await submit(page, { Password: 'not my password' }, 'Confirm email');
  await see(page, 'The password is wrong.');
  await inspect(page, 'verify-email');
  await submit(page, { Password: PASSWORD }, 'Confirm email');
  await follow(page, 'Sign in');

  await follow(page, 'Forgot your password?');
  await see(page, 'We will email you a link');
  await inspect(page, 'forgot-password');
  await submit(page, { 'Email or username': email }, 'Email me a link');
  const resetLink = `${WALLET}/reset-password?token=${await nextToken(email)}`;
  for (const outcome of ['Password changed', 'This link no longer works']) {
    await page.goto(resetLink);
    await see(page, 'Choose a new password');
    await inspect(page, 'reset-password');
    await submit(page, { 'New password': 'a fresh password' }, 'Save password');
    await see(page, outcome);
  }
  await inspect(page, 'spent-link');

  const credentials = { 'Email or username': email, Password: 'a fresh password' };
  await page.goto('/wallet-central/settings/');
  await submit(page, credentials, 'Sign in');
  await see(page, 'About you');
  await press(page, 'Sign out');
  await see(page, 'Welcome back');

  await page.goto(`${WALLET}/sign-in?next=//shop.example/admin`);
  await submit(page, credentials, 'Sign in');
  await see(page, 'Hello, Nina');
  await see(page, 'Nothing here yet');
});

test("the shop's own sign-in page takes customers, but not staff", async () => {
  await settings({ store: { login_url: `${store.url}/wp-json`, registration: false } });
  const page = await visit('/admin');
  await see(page, 'To the admin console.');
  await page.goto(`${WALLET}/register`);
  await see(page, 'Registration is closed');
  await page.goto(`${WALLET}/history`, { waitUntil: 'commit' });
  await page.waitForURL(({ pathname }) => pathname === '/wp-json');
  expect(new URL(page.url()).searchParams.get('next')).toBe(`${WALLET}/history`);
});

test('signing out does not lead on to the shop, which would sign the customer back in', async () => {
  await settings({ store: { login_url: `${store.url}/wp-json` } });
  const page = await visit(`${WALLET}/more`, { as: await customer() });
  await press(page, 'Sign out');
  await see(page, 'You are signed out');
  await inspect(page, 'signed-out');
  await page.getByRole('link', { name: 'Sign in again' }).click();
  await page.waitForURL(({ pathname }) => pathname === '/wp-json');
});

test('home follows the balance, and history and the statement explain it', async () => {
  await settings({ transfers: { enabled: true }, bnpl: { enabled: true } });
  const ann = await customer({ first_name: 'Ann', last_name: 'Lee', bnpl_eligible: true });
  const bob = await customer({ first_name: 'Bob', balance: 50 });
  const charge = (fields) =>
    succeeded(admin.post(`${A}/charges`, { user_id: ann.id, order_id: ann.id, ...fields }));
  await credit(ann, { amount: 200, note: 'Welcome <b>credit</b>' });
  await charge({ amount: 20, capture: false });
  await credit(ann, { amount: 15, expires_at: new Date(clock.now() + 9 * DAY).toISOString() });
  const toAnn = { recipient_email: ann.email, amount: 12.5 };
  await succeeded(bob.post(`${P}/money-requests`, { ...toAnn, message: 'Lunch' }));

  const page = await visit(WALLET, { as: ann });
  const balance = page.getByRole('region', { name: 'Balance' });
  await see(page, 'Bob asks for money');
  expect(await balance.innerText()).toMatch(/195\.00\s+Expires .+\s+\$15\.00\s+On hold\s+\$20\.00/);
  await succeeded(admin.post(`${P}/transfers`, { ...toAnn, sender_id: bob.id, note: 'Tickets' }));
  await balance.getByText('$207.50').waitFor();
  await see(page, 'From Bob · Tickets');
  await inspect(page, 'home');

  await follow(page, 'More');
  await see(page, 'Pay later');
  expect(await page.getByRole('link', { name: /Withdrawals|Admin|Identity/ }).count()).toBe(0);
  await inspect(page, 'more');

  await follow(page, 'History');
  await see(page, 'Welcome <b>credit</b>');
  await inspect(page, 'history');
  await page.getByLabel('Type').selectOption('Transfers');
  await page.getByText('Welcome').waitFor({ state: 'detached' });
  await page.getByRole('button', { name: /Transfer received/ }).click();
  await see(page, /^txn_/);
  await inspect(page, 'entry');
  await press(page, 'Close');
  await page.getByLabel('To', { exact: true }).fill('2020-01-31');
  await see(page, 'Nothing matches');

  await page.goto(`${WALLET}/statement?from=2020-01-01&to=2100-01-01`);
  await see(page, /Closing balance\s*\$227\.50/);
  await see(page, /^txn_/);
  await inspect(page, 'statement');
  const [download] = await Promise.all([page.waitForEvent('download'), follow(page, 'Export CSV')]);
  expect(await readFile(await download.path(), 'utf8')).toContain('Tickets');
  await page.setViewportSize(A4_INSIDE_MARGINS);
  await page.emulateMedia({ media: 'print' });
  expect(await page.getByRole('link').count()).toBe(0);
  await see(page, 'Ann Lee');
  await inspect(page, 'statement-print');
});

test('a German reader sees a debt, and a list recovers from an error', async () => {
  await settings({ bnpl: { enabled: true, debt_cap: 2000 } });
  const ann = await customer({ bnpl_eligible: true });
  const loan = { user_id: ann.id, order_id: ann.id, amount: 1250.5, bnpl: true };
  await succeeded(admin.post(`${A}/charges`, loan));
  const page = await visit(`${WALLET}/more`, { as: ann, locale: 'de-DE' });
  await page.route('**/transactions?*', (route) => route.abort());
  await page.goto(WALLET);
  await see(page, /You owe 1\.250,50\s\$/);
  await see(page, 'We could not reach the store');
  await inspect(page, 'home-error');

  await page.unroute('**/transactions?*');
  await press(page, 'Try again');
  await see(page, /^\d\d\.\d\d\.\d{4}$/);
});

test('the balance catches up after a broken stream and a refused one', async () => {
  const ann = await customer({ balance: 5 });
  const page = await visit(`${WALLET}/sign-in`, { as: ann });
  const answers = [{ contentType: 'text/event-stream', body: 'retry: 10\n\n' }, { status: 429 }];
  await page.route('**/events?*', (route) => route.fulfill(answers.shift()), { times: 2 });
  await page.clock.install();
  const refusal = page.waitForResponse((response) => response.status() === 429);
  await page.goto(WALLET);
  await refusal;
  await see(page, '$5.00');

  const reopened = page.waitForResponse(
    (answer) => answer.url().includes('/events') && answer.ok(),
  );
  await page.clock.fastForward(30_000);
  await reopened;
  await credit(ann, { amount: 2 });
  await see(page, '$7.00');
});

test('a long statement has every entry, oldest first', async () => {
  const ann = await customer();
  await Promise.all(Array.from({ length: 101 }, () => credit(ann, { amount: 1 })));
  const page = await visit(`${WALLET}/statement?from=2020-01-01&to=2100-01-01`, { as: ann });
  await see(page, /Money in\s*\+\$101\.00/);
  expect(await page.locator('[data-title=Balance]').allTextContents()).toEqual(
    Array.from({ length: 101 }, (_, index) => `$${index + 1}.00`),
  );
});

test('a customer changes the profile, the address, the lock and application passwords', async () => {
  const ann = await customer({ first_name: 'Ann' });
  const proof = { 'Current password': ann.password };
  const page = await visit(`${WALLET}/settings`, { as: ann });
  await press(page, 'Edit Profile');
  await submit(page, { 'Last name': 'Lee' }, 'Save');
  await see(page, 'Ann Lee');

  await press(page, 'Lock Transfers');
  await press(page, 'Unlock Transfers');
  await submit(page, { 'Current password': 'a wrong guess' }, 'Unlock');
  await see(page, 'The password is wrong.');
  await inspect(page, 'unlock');
  await submit(page, proof, 'Unlock');
  await see(page, 'Worried about your account?');

  await press(page, 'Add an application password');
  await submit(page, { 'What is it for?': 'Budget script' }, 'Create');
  await see(page, 'Copy it now');
  await inspect(page, 'application-password');
  const script = basic(ann.email, await page.locator('code').last().innerText());
  expect((await succeeded(script.get(`${C}/me`))).transfers_disabled).toBe(false);
  await press(page, 'Done');

  const email = uniqueEmail();
  await press(page, 'Change Email');
  await submit(page, { 'New email': email, ...proof }, 'Send confirmation link');
  await submit(page, { 'Six-digit code': await nextCode(ann) }, 'Send confirmation link');
  await see(page, `Open the link we sent to ${email}`);
  await inspect(page, 'settings');
  await press(page, 'Revoke Budget script');
  await press(page, 'Revoke');
  await see(page, 'None yet');

  await page.goto(`${WALLET}/verify-email?token=${await nextToken(email)}`);
  await press(page, 'Confirm email');
  await see(page, 'Your email is confirmed');
  expect((await succeeded(admin.get(`${A}/customers/${ann.id}`))).email).toBe(email);
});

test('an account without a password proves itself by a mailed code', async () => {
  const [ann] = await customers(1, {});
  const { url } = await succeeded(
    admin.post(`${A}/customers/${ann.id}/login_link`, { redirect_to: `${WALLET}/settings` }),
  );
  const page = await visit(url);
  await press(page, 'Set Password');
  await submit(page, { 'New password': PASSWORD }, 'Email me a code');
  await see(page, 'Six-digit code');
  await inspect(page, 'mailed-code');
  await submit(page, { 'Six-digit code': await nextCode(ann) }, 'Save password');
  await see(page, 'Changing it signs out');
});

test('a customer changes their phone number with a mailed code', async () => {
  const ann = await customer({ phone: '+12025550100' });
  const page = await visit(`${WALLET}/settings`, { as: ann });
  await press(page, 'Change Phone');
  await submit(page, { 'Phone number': '+1 202 555 0143', 'Current password': PASSWORD }, 'Save');
  await see(page, `We sent it to ${ann.email}`);
  await see(page, 'Their staff can change your address');
  await inspect(page, 'phone-code');
  const code = await nextCode(ann);
  await submit(page, { 'Six-digit code': code === '000000' ? '111111' : '000000' }, 'Save');
  await see(page, 'The code is wrong');
  await submit(page, { 'Six-digit code': code }, 'Save');
  await see(page, '+12025550143');
});

test('a new password must be uncommon, and names the application passwords that it revokes', async () => {
  const ann = await customer();
  const add = (name) => succeeded(ann.post(`${C}/application_passwords`, { name }));
  await add('<b>Budget</b> script');
  const page = await visit(`${WALLET}/settings`, { as: ann });
  await press(page, 'Change Password');
  const proof = { 'Current password': PASSWORD };
  await submit(page, { 'New password': 'password123', ...proof }, 'Save password');
  await see(page, 'too common');
  await inspect(page, 'common-password');
  ann.password = 'a fresh password';
  await submit(page, { 'New password': ann.password }, 'Save password');
  await see(page, 'revoked these application passwords: “<b>Budget</b> script”');
  await see(page, 'None yet');
  await inspect(page, 'revoked-passwords');

  await ann.signIn();
  await add('Phone app');
  await succeeded(ann.post(`${C}/password_reset`, { login: ann.email }));
  await page.goto(`${WALLET}/reset-password?token=${await nextToken(ann)}`);
  await submit(page, { 'New password': PASSWORD }, 'Save password');
  await see(page, 'revoked these application passwords: “Phone app”');
  await inspect(page, 'reset-revoked');
});

test("the shop's new details wait for the customer's button, or for staff", async () => {
  await settings({ woocommerce: { webhook_secret: WEBHOOK_SECRET } });
  const ann = await customer({ user_id: newId(), first_name: 'Ann' });
  const profile = () => succeeded(admin.get(`${A}/customers/${ann.id}`));
  const [email, phone] = [uniqueEmail(), '+12025550143'];
  await succeeded(sendWebhook({ id: ann.id, email, billing: { phone } }));
  const link = `${WALLET}/confirm-change?token=${await nextToken(ann)}`;
  const own = await visit(`${WALLET}/settings`, { as: ann });
  await see(own, 'Your shop account has new details');
  await inspect(own, 'settings-shop-change');

  const page = await visit(link);
  await see(page, email);
  await inspect(page, 'confirm-change');
  expect(await profile()).toMatchObject({ email: ann.email, phone: null });
  await press(page, 'Yes, use them');
  await see(page, 'Your details are changed');
  expect(await profile()).toMatchObject({ email, phone });
  await page.goto(link);
  await see(page, 'This link no longer works');

  const third = uniqueEmail();
  await succeeded(sendWebhook({ id: ann.id, email: third }));
  await nextToken(email);
  const staff = await visit(`/admin/customers/${ann.id}`, { as: 'admin' });
  await see(staff, third);
  await inspect(staff, 'customer-shop-change');
  await press(staff, 'Confirm for them');
  await inspect(staff, 'customer-shop-change-dialog');
  await press(staff, 'Use these details');
  await staff.getByText('Change from the shop').waitFor({ state: 'detached' });
  expect((await profile()).email).toBe(third);
});

test('staff see a link that waits, and make it', async () => {
  await settings({ woocommerce: { webhook_secret: WEBHOOK_SECRET } });
  const [ann, shopId] = [await customer({ first_name: 'Ann' }), newId()];
  await succeeded(sendWebhook({ id: shopId, email: ann.email }));
  await store.nextMail(ann, 'link_shop_account');

  const page = await visit('/admin/customers', { as: 'admin' });
  await see(page, 'Waiting links');
  await inspect(page, 'waiting-links');
  await follow(page, ann.email);
  await see(page, 'The link waits to be confirmed');
  await inspect(page, 'customer-waiting-link');
  await press(page, 'Link to the shop');
  await inspect(page, 'customer-link-dialog');
  await press(page, 'Link the accounts');
  await see(page, 'The accounts are linked');
  expect((await succeeded(admin.get(`${A}/customers/${shopId}`))).user_id).toBe(ann.id);
});

test('the printed link sets an empty store up', async () => {
  const empty = await privateStore({
    WALLET_ADMIN_EMAIL: undefined,
    WALLET_ADMIN_PASSWORD: undefined,
  });
  const [link] = /\/my-account\/wallet\/setup\?token=[\w-]+/.exec(empty.serverLog());
  const page = await visit(link, { store: empty, hasAdministrator: false });
  await see(page, 'Set up your store');
  await inspect(page, 'set-up');
  await submit(page, { Email: 'ada@example.com', Password: PASSWORD }, 'Create administrator');
  await page.waitForURL('**/admin');
  await page.goto(`${WALLET}/more`);
  await see(page, 'Admin console');
});
