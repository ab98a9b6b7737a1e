import type { Page } from 'playwright-core';
import { act, charged, money } from '../src/charges/steps';
import { buyGift, nextGiftCode } from '../src/gifts/steps';
import { A, admin, C, customer, settings, succeeded } from '../src/harness';
import { PDF, statusOf } from '../src/kyc/steps';
import { ask, enable, read } from '../src/money-requests/steps';
import {
  buildOrder,
  giftLine,
  later,
  line,
  linesReach,
  markProduct,
  newId,
  sendOrder,
} from '../src/orders/shop';
import { completedOrder } from '../src/refund-requests/steps';
import { inspect, see, visit, WALLET } from './visitor';

const IBAN = 'DE89370400440532013000';

const press = (within, name: string) => within.getByRole('button', { name, exact: true }).click();
const row = (page: Page, text) => page.getByRole('row').filter({ hasText: String(text) });

async function fill(within, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields))
    await within.getByLabel(label, { exact: true }).fill(text);
}

/** Fills in the open dialog, submits it and waits for the toast. */
async function confirm(page: Page, button: string, toast: string, fields = {}) {
  await fill(page.getByRole('dialog'), fields);
  await press(page.getByRole('dialog'), button);
  await see(page, toast);
}

it('takes identity documents through a rejection to an approval', async () => {
  const ann = await customer();
  const page = await visit(`${WALLET}/identity`, { as: ann });
  const files = page.getByLabel('Photos or scans');
  const send = async (...chosen) => {
    await fill(page, { 'Full name': 'Ann Okafor', 'Document number': 'X1234567' });
    await files.setInputFiles(chosen);
    await inspect(page, chosen.length > 1 ? 'identity' : 'identity-rejected');
    await press(page, 'Send for review');
    await see(page, 'We are checking your documents');
  };
  const scan = { name: 'back.pdf', mimeType: 'application/pdf', buffer: PDF };
  await files.setInputFiles([
    { name: 'notes.txt', mimeType: 'text/plain', buffer: PDF },
    { ...scan, buffer: Buffer.alloc(5 * 1024 ** 2 + 1) },
  ]);
  await see(page, 'notes.txt is not a JPEG, PNG, WebP or PDF file. back.pdf is larger than 5 MB.');
  await send({ name: 'front.png', mimeType: 'image/png', buffer: await page.screenshot() }, scan);
  await inspect(page, 'identity-pending');

  const staff = await visit('/admin/kyc', { as: 'admin' });
  await see(staff, ann.email);
  await inspect(staff, 'admin-kyc');
  await row(staff, ann.email).getByRole('link', { name: 'Review' }).click();
  await staff.getByAltText('Document 1').evaluate((image) => image.decode());
  await inspect(staff, 'admin-kyc-review');
  await press(staff, 'Reject');
  await confirm(staff, 'Reject', 'Identity rejected', { Note: 'The photo is blurred.' });

  await page.reload();
  await see(page, 'The photo is blurred.');
  await send(scan);
  await staff.goto('/admin/kyc');
  await row(staff, ann.email).getByRole('link', { name: 'Review' }).click();
  await press(staff, 'Approve');
  await confirm(staff, 'Approve', 'Identity approved');
  await page.reload();
  await see(page, 'Your identity is verified');
  expect(await statusOf(ann)).toBe('approved');
});

it('holds a withdrawal once though its reply is lost, and lets either side end it', async () => {
  await settings({
    transfers: { step_up: false },
    withdrawals: { enabled: true, fee_type: 'percent', fee_amount: 2.5 },
  });
  const ann = await customer({ balance: 100 });
  await succeeded(
    ann.post(`${C}/withdrawals`, { amount: 10, method: 'paypal', details: ann.email }),
  );
  const page = await visit(`${WALLET}/withdrawals`, { as: ann });
  await press(page, 'Cancel');
  await confirm(page, 'Cancel withdrawal', 'Withdrawal cancelled');
  await fill(page, { Amount: '40', 'Account holder': 'Ann Okafor' });
  await page.getByLabel('IBAN').fill(IBAN);
  await see(page, '$39.00');
  await inspect(page, 'withdrawals');
  await press(page, 'Review');
  await inspect(page, 'withdrawal-review');
  await page.route('**/v1/withdrawals', (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  await confirm(page, 'Request withdrawal', 'We could not reach the store');
  await page.reload();
  await see(page, 'Withdrawal requested');
  expect(await money(ann)).toEqual([100, 60]);

  const staff = await visit('/admin/withdrawals', { as: 'admin' });
  await see(staff, ann.email);
  await inspect(staff, 'admin-withdrawals');
  await press(row(staff, ann.email), 'Approve');
  await see(staff, IBAN);
  await inspect(staff, 'admin-withdrawal-approval');
  await confirm(staff, 'Approve', 'Pay $39.00 if you have not yet');
  expect(await money(ann)).toEqual([60, 60]);
});

it('refunds a part of an order, and takes a repayment', async () => {
  await settings({ refund_requests: { enabled: true }, bnpl: { enabled: true, debt_cap: 100 } });
  const ann = await customer();
  await succeeded(admin.patch(`${A}/customers/${ann.id}`, { bnpl_eligible: true }));
  await charged(ann, 50, { bnpl: true });
  const order = await completedOrder(ann);
  const page = await visit(`${WALLET}/refunds`, { as: ann });
  await page.getByLabel('Order', { exact: true }).selectOption(String(order.id));
  await fill(page, { 'What went wrong?': 'Two of the four glasses arrived in pieces.' });
  await press(page, 'Request refund');
  await see(page, 'Pending');

  const staff = await visit('/admin/refunds', { as: 'admin' });
  await see(staff, ann.email);
  await inspect(staff, 'admin-refunds');
  await press(row(staff, ann.email), 'Approve');
  await confirm(staff, 'Approve', 'Refund approved', { 'Amount to refund': '30,50' });
  await page.reload();
  await see(page, 'You asked for $100.00');
  await inspect(page, 'refunds');

  await page.goto(`${WALLET}/pay-later`);
  await press(page, 'Repay');
  await confirm(page, 'Repay now', 'You repaid $20.00', { Amount: '20' });
  await see(page, 'Left of the $50.00');
  await inspect(page, 'pay-later');
  await staff.goto(`/admin/debts?user_id=${ann.id}`);
  await see(staff, '$30.00');
  await inspect(staff, 'admin-debts');
  expect(await ann.balance()).toBe(10.5);
});

it('marks a product, and settles a flagged order', async () => {
  const [ann, gift, topUp] = [await customer(), await markProduct('gift'), newId()];
  const staff = await visit('/admin/products', { as: 'admin' });
  await press(staff, 'Mark a product');
  await inspect(staff, 'admin-product-marking');
  await confirm(staff, 'Save', 'Product saved', {
    'Product ID': String(topUp),
    'Smallest amount (optional)': '5',
    'Link (optional)': 'https://shop.example/add-funds',
  });
  await see(staff, 'From $5.00');
  await inspect(staff, 'admin-products');

  const order = buildOrder([line(topUp, 30), giftLine(gift, 25, 'nobody')]);
  await sendOrder(order);
  await linesReach(order, 'flagged', 'flagged');
  await staff.goto('/admin/orders');
  await see(staff, 'Top-up without a wallet');
  await inspect(staff, 'admin-orders');
  await staff.getByRole('link', { name: `#${order.number}` }).click();
  await see(staff, 'the buyer was a guest');
  await inspect(staff, 'admin-order');
  await press(row(staff, 'Top-up'), 'Fund');
  await staff.getByLabel('Find a customer').fill(ann.email);
  await staff.getByLabel('Wallet to credit').selectOption({ label: ann.email });
  await confirm(staff, 'Fund', 'Item funded');
  await press(row(staff, 'Gift'), 'Leave unfunded');
  await confirm(staff, 'Leave unfunded', 'Item left unfunded');
  expect(await ann.balance()).toBe(30);
  await press(staff, 'Take back');
  await confirm(staff, 'Take back', 'Credit taken back', { Amount: '12' });
  await see(staff, '$12.00 taken back');
  expect(await ann.balance()).toBe(18);
});

it('captures a forgotten hold, matches two refunds and refunds the rest to the wallet', async () => {
  const ann = await customer({ balance: 50 });
  const order = await completedOrder(ann);
  const hold = await charged(ann, 50, { order_id: order.id, capture: false });
  const staff = await visit(`/admin/orders/${order.id}`, { as: 'admin' });
  await see(staff, "the wallet's 50.00 USD is only held");
  await press(staff, 'Capture $50.00');
  await confirm(staff, 'Capture', 'Charge captured');

  await succeeded(act(hold, 'refund'));
  const refunds = [
    { id: 8, total: '-50.00' },
    { id: 7, total: '-10.00' },
  ];
  await sendOrder(later(order, 'completed', { refunds }));
  await staff.reload();
  await see(staff, 'unless two of them are the same refund');
  await inspect(staff, 'admin-order-refunds');
  await press(staff, "Match $50.00 with the shop's refund #8");
  await confirm(staff, 'Match', 'Refunds matched');
  await staff.getByText('This order needs your decision').waitFor({ state: 'detached' });

  await press(staff, 'Refund to the wallet');
  await see(staff, 'A new refund can be up to $40.00');
  await inspect(staff, 'admin-order-refunding');
  await confirm(staff, 'Refund', 'Order refunded', { Amount: '40' });
  expect(await money(ann)).toEqual([90, 90]);
});

it('cancels a request, redirects a gift, and captures and refunds a charge', async () => {
  await enable();
  const [ann, bob] = [await customer({ balance: 100 }), await customer()];
  const request = await ask(bob, ann, {
    message: 'Your half of the dinner on Friday, and the taxi',
  });
  const mistyped = `nobody-${newId()}@example.com`;
  const gift = await buyGift(mistyped, { message: 'Happy birthday!' });
  await nextGiftCode(mistyped);
  await charged(ann, 40, { capture: false });

  const staff = await visit(`/admin/requests?user_id=${ann.id}`, { as: 'admin' });
  await see(staff, bob.email);
  await inspect(staff, 'admin-requests');
  const csv = await staff.getByRole('link', { name: 'Export CSV' }).getAttribute('href');
  expect(await (await staff.request.get(csv)).text()).toContain(ann.email);
  await press(staff, 'Cancel');
  await confirm(staff, 'Cancel request', 'Request cancelled');
  expect((await read(admin, request)).status).toBe('cancelled');

  await staff.goto(`/admin/gifts?search=${mistyped}`);
  await press(staff, 'Resend');
  await confirm(staff, 'Send code', 'New code sent');
  await inspect(staff, 'admin-gifts');
  await press(staff, 'Readdress');
  await confirm(staff, 'Change address', 'Address changed', { 'New email': bob.email });
  await gift.reaches({ status: 'delivered', recipient_id: bob.id });

  await staff.goto(`/admin/charges?user_id=${ann.id}`);
  await press(staff, 'Capture');
  await confirm(staff, 'Capture', 'Charge captured', { Amount: '25' });
  await press(staff, 'Refund');
  await confirm(staff, 'Refund', 'Charge refunded', { Amount: '5' });
  await see(staff, '$5.00 refunded');
  await inspect(staff, 'admin-charges');
  expect(await money(ann)).toEqual([80, 80]);
});
