import type { Page } from 'playwright-core';
import {
  A,
  admin,
  basic,
  customer,
  eventually,
  settings,
  succeeded,
  webhookReceiver,
} from '../src/harness';
import { inspect, see, visit } from './visitor';

const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).first().click();
const follow = (page: Page, name: string) =>
  page.getByRole('main').getByRole('link', { name, exact: true }).click();
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const savedSettings = () => succeeded(admin.get(`${A}/settings`));

async function save(page: Page, title: string) {
  const card = page.locator('.card', {
    has: page.getByRole('heading', { name: title, exact: true }),
  });
  await card.getByRole('button', { name: 'Save' }).click();
  await see(page, `${title} saved`);
}

test('settings are saved by group, and reach the audit log', async () => {
  // The harness takes back only settings that it has been given, so name all that the page changes.
  await settings({
    store: { name: 'Wallet' },
    transfers: {
      enabled: true,
      fee_type: 'none',
      fee_amount: 0,
      daily_limit: null,
      unconfirmed_limit: 100,
    },
    gifts: { apply_transfer_rules: false },
    velocity: { caps: [] },
    roles: { trial: { can_transfer: false }, wholesale: null },
    kyc: { required_features: [] },
  });
  const page = await visit('/admin/settings', { as: 'admin' });
  await field(page, 'Store name').fill('Corner Books');
  await save(page, 'Your store');
  await page.getByRole('link', { name: 'Corner Books' }).waitFor();
  await inspect(page, 'settings-store');

  await follow(page, 'Sending money');
  await field(page, 'Allowance without a code').fill('');
  await field(page, 'Transfer fee').selectOption('percent');
  await field(page, 'Fee in percent').fill('1.5');
  await field(page, 'Daily limit').fill('1,250.00');
  await save(page, 'Transfers');
  await inspect(page, 'settings-transfers');
  await field(page, 'Treat gifts like transfers').check();
  await save(page, 'Gifts');

  await follow(page, 'Limits');
  await press(page, 'Add a cap');
  await field(page, 'Most money').fill('200');
  await save(page, 'Spending caps');
  await press(page, 'Remove trial');
  await field(page, 'Role to add').fill('wholesale');
  await press(page, 'Add role');
  await field(page, 'May send money').uncheck();
  await save(page, 'Roles');
  await field(page, 'Withdrawing').check();
  await save(page, 'Identity checks');
  await inspect(page, 'settings-limits');

  const saved = await savedSettings();
  expect(saved.roles).toEqual({ wholesale: { can_transfer: false } });
  expect(saved).toMatchObject({
    transfers: { fee_type: 'percent', fee_amount: 1.5, daily_limit: 1250, unconfirmed_limit: null },
    velocity: { caps: [{ window_seconds: 86_400, max_amount: 200 }] },
    kyc: { required_features: ['withdrawal'] },
  });

  await eventually(async () => {
    const { items } = await succeeded(admin.get(`${A}/audit_log`, { query: { per_page: 1 } }));
    expect(items[0].after).toHaveProperty('kyc');
  });
  await page.getByRole('link', { name: 'Audit log' }).click();
  await see(page, 'Settings updated');
  await inspect(page, 'audit');
  await press(page, 'Details');
  await see(page, 'Identity checks: Needs an approved identity');
  await inspect(page, 'audit-entry');
});

test('a credential is never shown again, and an API key only once', async () => {
  await settings({ cors: { origins: [] } });
  const page = await visit('/admin/settings/woocommerce', { as: 'admin' });
  await see(page, `${A}/woocommerce/webhook`);
  await field(page, 'Consumer secret').fill('cs_sample');
  await save(page, 'WooCommerce');
  expect(await field(page, 'Consumer secret').inputValue()).toBe('');
  expect((await savedSettings()).credentials_set['woocommerce.key_secret']).toBe(true);
  await inspect(page, 'settings-shop');
  await press(page, 'Remove Consumer secret');
  await save(page, 'WooCommerce');
  await page.getByRole('button', { name: 'Keep' }).waitFor({ state: 'detached' });
  expect((await savedSettings()).credentials_set['woocommerce.key_secret']).toBe(false);

  await follow(page, 'API');
  await press(page, 'Add a site');
  await field(page, 'Site address').fill('https://shop.example');
  await save(page, 'Other sites (CORS)');
  expect((await savedSettings()).cors.origins).toEqual(['https://shop.example']);
  await inspect(page, 'settings-api');
  await follow(page, 'Payouts and credit');
  await see(page, 'Days to repay');
  await inspect(page, 'settings-payments');
  await follow(page, 'Mail and SMS');
  await see(page, 'Twilio auth token');
  await inspect(page, 'settings-mail');

  const manager = await customer({ roles: ['shop_manager'] });
  const owner = `${manager.email} (shop manager)`;
  await page.getByRole('link', { name: 'API keys' }).click();
  await press(page, 'New key');
  await field(page, 'Name').fill('Bookkeeping');
  await field(page, 'Acts as').selectOption({ label: owner });
  await press(page, 'Create key');
  await see(page, 'It is not shown again');
  await inspect(page, 'api-key-secret');
  const [key, secret] = await page.getByRole('dialog').locator('code').allInnerTexts();
  expect((await basic(key, secret).get(`${A}/customers`)).status).toBe(200);
  expect((await basic(key, secret).get(`${A}/settings`)).status).toBe(403);
  await press(page, 'I have copied it');
  await see(page, owner);
  await inspect(page, 'api-keys');
  await press(page, 'Revoke Bookkeeping');
  await press(page, 'Revoke key');
  await see(page, 'Key revoked');
  const { items } = await succeeded(admin.get(`${A}/api_keys`));
  expect(items.map(({ description }) => description)).not.toContain('Bookkeeping');
});

test('a mail is reworded with a preview and reset, and a test message is logged', async () => {
  const page = await visit('/admin/templates', { as: 'admin' });
  await see(page, 'Transfer received');
  await inspect(page, 'templates');
  await follow(page, 'Transfer received');
  await field(page, 'Subject').fill('Good news: {{amount}}');
  await see(page, /^Good news: [^{]+$/);
  await press(page, 'Save');
  await see(page, 'Template saved');
  await inspect(page, 'template');
  await press(page, 'Reset');
  await press(page, 'Reset the mail');
  await see(page, 'Back to the built-in wording');
  expect(await field(page, 'Subject').inputValue()).not.toContain('Good news');

  await page.getByRole('link', { name: 'Mail and SMS' }).click();
  await press(page, 'Send a test');
  await field(page, 'Email address').fill('owner@shop.example');
  await press(page, 'Send');
  await see(page, /reached nobody|provider accepted it/);
  await press(page, 'Go back');
  await page.getByRole('cell', { name: 'owner@shop.example' }).waitFor();
  await inspect(page, 'messages');
});

test('a webhook is added, pinged, redelivered, given a new secret and deleted', async () => {
  const receiver = await webhookReceiver(['gift.voided']);
  const page = await visit('/admin/webhooks', { as: 'admin' });
  await press(page, 'New webhook');
  await field(page, 'Address').fill(receiver.url);
  await field(page, 'Description (optional)').fill('Warehouse');
  await field(page, 'KYC approved').check();
  await inspect(page, 'webhook-new');
  await press(page, 'Add webhook');
  await see(page, 'Signing secret');
  const shownSecret = () => page.getByRole('dialog').locator('code').innerText();
  receiver.secret = await shownSecret();
  await press(page, 'I have copied it');

  await press(page, 'Send a ping');
  await receiver.next({ event: 'ping' });
  await see(page, 'Accepted (200)');
  await inspect(page, 'webhook');
  await press(page, 'New secret');
  await press(page, 'Replace secret');
  receiver.secret = await shownSecret();
  await press(page, 'I have copied it');
  await press(page, 'Details');
  await see(page, 'What was sent');
  await inspect(page, 'webhook-delivery');
  await press(page, 'Send again');
  await receiver.next({ event: 'ping' });

  await press(page, 'Change');
  await field(page, 'Send all events').check();
  await press(page, 'Save');
  await see(page, /^All events$/);
  await press(page, 'Delete');
  await press(page, 'Delete webhook');
  await see(page, 'Gift voided');
  await page.getByText('Warehouse').waitFor({ state: 'detached' });
  await inspect(page, 'webhooks');
});

test('a file that shares paid rows extends their batch, or is paid as a new one', async () => {
  const ann = await customer();
  const page = await visit('/admin/import', { as: 'admin' });
  await field(page, 'The file holds').selectOption('credits');
  async function check(...amounts) {
    const rows = amounts.map((amount) => `${ann.email},${amount}`);
    const buffer = Buffer.from(['email,amount', ...rows].join('\n'));
    await field(page, 'CSV or Excel file').setInputFiles({
      name: 'more.csv',
      mimeType: 'text/csv',
      buffer,
    });
    await page.getByText('The import is done').waitFor({ state: 'hidden' });
    await press(page, 'Check the file');
  }
  async function apply() {
    await press(page, 'Import now');
    await see(page, 'The import is done');
    return ann.balance();
  }
  await check(10);
  expect(await apply()).toBe(10);

  await check(2, 10);
  await see(page, 'already paid');
  await inspect(page, 'import-shared-rows');
  await press(page, 'Extend this batch');
  expect(await apply()).toBe(12);

  await check(2, 10, 100);
  await press(page, 'Pay every row as a new batch');
  expect(await apply()).toBe(124);
});

test('an import is settled by its options, previewed and applied, and the ledger verifies', async () => {
  const ann = await customer();
  const page = await visit('/admin/import', { as: 'admin' });
  await field(page, 'The file holds').selectOption('credits');
  const buffer = Buffer.from(`email;Guthaben\n${ann.email};3.000\n`);
  await field(page, 'CSV or Excel file').setInputFiles({
    name: 'bonus.csv',
    mimeType: 'text/csv',
    buffer,
  });
  await press(page, 'Check the file');
  await field(page, '“Guthaben” is').selectOption('amount');
  await press(page, 'Check the file');
  await see(page, 'is ambiguous');
  await inspect(page, 'import-problems');
  await field(page, 'Decimal mark').selectOption('comma');
  await press(page, 'Check the file');
  await see(page, '$3,000.00 (USD)');
  await inspect(page, 'import-preview');
  expect(await ann.balance()).toBe(0);
  await press(page, 'Import now');
  await see(page, 'The import is done');
  expect(await ann.balance()).toBe(3000);

  await page.getByRole('link', { name: 'Ledger', exact: true }).click();
  await press(page, 'Verify now');
  await see(page, 'The ledger is intact');
  const head = await page.locator('.copyable code').innerText();
  await field(page, 'Earlier fingerprint (optional)').fill(head);
  await press(page, 'Verify now');
  await see(page, 'It still holds everything');
  await inspect(page, 'ledger');
  await field(page, 'Earlier fingerprint (optional)').fill(`999${head}`);
  await press(page, 'Verify now');
  await see(page, 'Part of the history is missing');
  await inspect(page, 'ledger-failed');
});

test('the health page says what needs attention, and what to do', async () => {
  const page = await visit('/admin', { as: 'admin' });
  await page.getByRole('link', { name: 'Health', exact: true }).click();
  await see(page, 'Every service answers.');
  const mail = page
    .getByRole('listitem')
    .filter({ hasText: 'Mail is saved to files, and not sent.' });
  expect(await mail.innerText()).toMatch(/Warning[^]*What to do: Set SMTP_URL/);
  await inspect(page, 'health');

  const checked = page.waitForResponse((response) => response.url().endsWith('/doctor'));
  await press(page, 'Check again');
  expect((await checked).status()).toBe(200);
});
