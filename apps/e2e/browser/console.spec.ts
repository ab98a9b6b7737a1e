import { readFile } from 'node:fs/promises';
import { buyGift } from '../src/gifts/steps';
import {
  A,
  admin,
  clock,
  customer,
  customers,
  nextMail,
  P,
  SECOND,
  settings,
  succeeded,
  uniqueEmail,
} from '../src/harness';
import { DESKTOP, inspect, PHONE, see, visit } from './visitor';

/** Each test has its own member of staff, and so its own rate limit. */
const enter = async (path, { role = 'administrator', viewport = DESKTOP } = {}) =>
  visit(`/admin${path}`, { as: await customer({ roles: [role] }), viewport });

const follow = (page, name) => page.getByRole('link', { name, exact: true }).first().click();
const fill = (page, label, text) =>
  page.getByRole('dialog').getByLabel(label, { exact: true }).fill(text);

/** At a person's pace, as far as the rate limits can tell. */
async function press(page, name, role = 'button') {
  await clock.advance(5 * SECOND);
  await page.getByRole(role, { name, exact: true }).click();
}

async function download(page, name) {
  await clock.advance(5 * SECOND);
  const [file] = await Promise.all([page.waitForEvent('download'), follow(page, name)]);
  return readFile(await file.path(), 'utf8');
}

async function annPaysBob() {
  await settings({
    transfers: {
      enabled: true,
      step_up: false,
      daily_limit: 200,
      fee_type: 'fixed',
      fee_amount: 0.5,
    },
    velocity: { caps: [{ window_seconds: 3600, max_count: 5 }] },
  });
  const ann = await customer({ first_name: 'Ann', last_name: 'Lee', balance: 120 });
  const bob = await customer({ first_name: 'Bob', last_name: 'Okafor' });
  await succeeded(
    ann.post(`${P}/transfers`, { recipient_email: bob.email, amount: 45, note: 'Dinner' }),
  );
  return { ann, bob };
}

const accountOf = ({ id }) => succeeded(admin.get(`${A}/customers/${id}`));

test('the dashboard warns, charts and leads to the reports', async () => {
  await annPaysBob();
  const page = await enter('');
  await see(page, 'Mail is saved to files');
  await page.locator('.recharts-area').waitFor();
  // The store is shared, and a busy one is past its first steps.
  const { transaction_count: entries } = await succeeded(admin.get(`${A}/analytics/summary`));
  if (entries < 100) await see(page, 'Get your store ready');
  await inspect(page, 'console-dashboard');
  await page.getByLabel('Period').selectOption('7');
  await page.getByLabel('Chart', { exact: true }).selectOption('fees');
  await page.getByText('Show as a table').click();
  await page.getByRole('group', { name: 'Fees earned' }).waitFor();
  expect(await page.getByRole('row').count()).toBe(1 + 7);

  await press(page, 'Monthly report', 'link');
  await see(page, 'Transfer fee');
  await inspect(page, 'console-month');
  expect(await download(page, 'Export CSV')).toContain('closing_liability');
  await follow(page, 'Trial balance');
  await see(page, 'The book balances');
  await inspect(page, 'console-trial-balance');
});

test('an export is scheduled, run and deleted', async () => {
  const books = uniqueEmail('books');
  const page = await enter('/reports/exports');
  await press(page, 'New export');
  await fill(page, 'Send to', books);
  await press(page, 'Schedule');
  await see(page, books);
  await inspect(page, 'console-exports');
  await press(page, 'Run now');
  await nextMail(books);
  await press(page, 'Delete');
  await press(page, 'Delete export');
  await see(page, 'No exports are scheduled');
});

test('staff find a customer and adjust their balance, once even if the answer is lost', async () => {
  const { ann } = await annPaysBob();
  const page = await enter('/customers');
  await see(page, ann.email);
  await inspect(page, 'console-customers');
  await page.getByLabel('Search').fill(ann.email);
  await page.getByText('Bob Okafor').first().waitFor({ state: 'detached' });
  await follow(page, 'Ann Lee');
  await see(page, '$45.00 of $200.00');
  await see(page, '1 of 5');

  await press(page, 'Add credit');
  await fill(page, 'Amount', '12,50');
  await fill(page, 'Note', 'Sorry for the delay');
  await fill(page, 'Last day to spend it', '2090-06-30');
  await press(page, 'Review');
  await see(page, '$87.00');
  await inspect(page, 'console-adjust');
  expect(await ann.balance()).toBe(74.5);
  await press(page, 'Add $12.50');
  await see(page, 'until Jun 30, 2090');
  await inspect(page, 'console-customer');

  await page.route('**/debit', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await press(page, 'Take money out');
  await fill(page, 'Amount', '7');
  await press(page, 'Review');
  await press(page, 'Take out $7.00');
  await see(page, 'We could not reach the store');
  await page.reload();
  await press(page, 'Finish it');
  await see(page, 'The balance is now $80.00');
  expect(await ann.balance()).toBe(80);

  await press(page, 'Statement', 'link');
  await see(page, 'Sorry for the delay');
  await inspect(page, 'console-statement');
  await follow(page, 'Messages');
  await see(page, 'Saved to a file');
  await inspect(page, 'console-deliveries');
});

test('staff write off a shortfall, lock, verify, unblock and suspend', async () => {
  const [bob] = await customers(1);
  const gift = await buyGift(bob.email);
  await gift.reaches({ status: 'delivered' });
  await succeeded(admin.post(`${A}/wallets/${bob.id}/debit`, { amount: 20 }));
  await gift.refund();
  await gift.reaches({ shortfall: 20 });

  const page = await enter(`/customers/${bob.id}`, { role: 'shop_manager' });
  await see(page, 'Owes $20.00');
  await press(page, 'Write off');
  await press(page, 'Write it off');
  await gift.reaches({ shortfall: 0 });
  await press(page, 'Lock transfers', 'switch');
  await see(page, 'Locked by staff');
  await press(page, 'Allow pay later', 'switch');
  await see(page, 'Pay later is allowed');
  await press(page, 'Set status');
  await press(page, 'Save');
  await see(page, 'Their identity is approved');
  await press(page, 'Clear block');
  await see(page, 'They can ask for a new code');
  await press(page, 'Suspend');
  await press(page, 'Suspend account');
  await page.getByRole('button', { name: 'Reactivate', exact: true }).waitFor();
  expect(await accountOf(bob)).toMatchObject({
    transfers_locked: true,
    bnpl_eligible: true,
    status: 'suspended',
  });
});

test('a customer is added, edited, exported and erased', async () => {
  const email = uniqueEmail('cleo');
  const page = await enter('/customers');
  await press(page, 'Add customer');
  await fill(page, 'First name', 'Cleo');
  await fill(page, 'Email', email);
  await inspect(page, 'console-add-customer');
  await press(page, 'Add');
  await press(page, 'Edit profile');
  await fill(page, 'Other roles', 'wholesale');
  await press(page, 'Save');
  await see(page, 'Customer, Wholesale');
  const { profile } = JSON.parse(await download(page, 'Export data'));
  expect(profile).toMatchObject({ email, first_name: 'Cleo' });

  await press(page, 'Erase customer');
  await press(page, 'Erase for good');
  await inspect(page, 'console-erase');
  expect((await accountOf({ id: profile.user_id })).email).toBe(email);
  await fill(page, 'Type “erase” to confirm', 'erase');
  await press(page, 'Erase for good');
  await see(page, 'Erased customer');
});

test('a transfer leads to its two entries and both wallets', async () => {
  const { ann, bob } = await annPaysBob();
  const page = await enter(`/transfers?user_id=${ann.id}`);
  await see(page, 'Dinner');
  await inspect(page, 'console-transfers');
  await follow(page, 'Transfer');
  await see(page, bob.email);
  await see(page, 'Paired entry');
  await inspect(page, 'console-transaction');

  await press(page, ann.email, 'link');
  await press(page, 'See all', 'link');
  await see(page, 'Only for Ann Lee');
  await inspect(page, 'console-transactions');
  await page.getByLabel('Type').selectOption('transfer_fee');
  await page.getByText('Dinner').first().waitFor({ state: 'detached' });
  expect((await download(page, 'Export CSV')).trim().split('\n')).toEqual([
    expect.stringContaining('balance_after'),
    expect.stringContaining('transfer_fee'),
  ]);
});

test('a shop manager on a phone has a menu without the set-up, and signs out', async () => {
  const page = await enter('/api-keys', { role: 'shop_manager', viewport: PHONE });
  await see(page, 'This page is for administrators');
  await press(page, 'Menu');
  await see(page, 'Withdrawals');
  await inspect(page, 'console-menu');
  expect(await page.getByRole('link', { name: 'Settings' }).count()).toBe(0);
  await follow(page, 'Dashboard');
  await see(page, 'Waiting for you');
  await press(page, 'Menu');
  await press(page, 'Sign out');
  await page.waitForURL(/sign-in/);
});

test('a customer is shown the way to their wallet', async () => {
  const page = await enter('/customers', { role: 'customer', viewport: PHONE });
  await see(page, "This area is for the store's staff");
  await inspect(page, 'console-not-staff');
});
