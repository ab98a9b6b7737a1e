import type { Route } from 'playwright-core';
import { buyGift, nextGiftCode } from '../src/gifts/steps';
import {
  A,
  admin,
  C,
  customer,
  eventually,
  nextCode,
  nextMail,
  settings,
  succeeded,
  uniqueEmail,
} from '../src/harness';
import { ask, cancel, mailAbout } from '../src/money-requests/steps';
import { markProduct } from '../src/orders/shop';
import { balances, otherThan, sendFor } from '../src/transfers/steps';
import { inspect, see, visit, WALLET } from './visitor';

const SEND = `${WALLET}/send`;
const FEE = { enabled: true, fee_type: 'fixed', fee_amount: 0.5 };

const pair = (balance = 100) =>
  Promise.all([customer({ first_name: 'Ann', balance }), customer({ first_name: 'Bob' })]);

const button = (page, name: string) => page.getByRole('button', { name, exact: true });
const field = (page, label: string) => page.getByLabel(label, { exact: true });
const follow = (page, name: string) =>
  page.getByRole('link', { name, exact: true }).first().click();

async function review(page, { email }, amount: string) {
  await field(page, 'To').fill(email);
  await field(page, 'Amount').fill(amount);
  await button(page, 'Review').click();
}

async function confirm(page, code: string) {
  await field(page, 'Six-digit code').fill(code);
  await button(page, 'Confirm').click();
}

/** Lets the next transfer reach the server, and then deals with its reply. */
const intercept = (page, then) =>
  page.route(
    `**${C}/send`,
    async (route) => {
      await route.fetch();
      await then(route);
    },
    { times: 1 },
  );

test('a transfer works by keyboard alone, with the mailed code', async () => {
  await settings({ transfers: FEE });
  const [ann, bob] = await pair();
  await succeeded(sendFor(ann, bob, 1));
  const page = await visit(SEND, { as: ann });
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await see(page, '$98.50 available');
  await press('Tab', 'B', 'o');
  await page.getByRole('option', { name: /Bob/ }).waitFor();
  await press('ArrowDown');
  await inspect(page, 'send-suggestions');
  await press('Enter', 'Tab');
  await page.keyboard.type('12,50');
  await press('Tab');
  await page.keyboard.type('Lunch <b>');
  await see(page, '$13.00');
  await inspect(page, 'send');
  await press('Enter');

  await see(page, 'Send $12.50');
  await inspect(page, 'send-review');
  await press('Tab', 'Enter');

  await see(page, /Resend code in \d+ s/);
  const code = await nextCode(ann);
  await page.keyboard.type(otherThan(code));
  await press('Enter');
  await see(page, 'That code is not valid');
  await inspect(page, 'send-code');
  await page.reload();
  await see(page, 'Enter your code');
  await page.keyboard.type('99');
  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate(`navigator.clipboard.writeText(' ${code.slice(0, 3)} ${code.slice(3)}')`);
  await press('ControlOrMeta+V', 'Enter');

  await see(page, 'Money sent');
  await see(page, 'Lunch <b>');
  await see(page, '$85.50');
  await inspect(page, 'send-receipt');
  expect(await balances(ann, bob)).toEqual([85.5, 13.5]);
});

test('a double click, a lost reply and a late one each move money once', async () => {
  await settings({ transfers: { enabled: true, step_up: false } });
  const [ann, bob] = await pair(2000);
  const page = await visit(SEND, { as: ann });

  await field(page, 'Amount').fill('1.250');
  await see(page, 'Do you mean');
  await button(page, '$1.25').click();
  await see(page, 'Free');
  expect(await field(page, 'Amount').inputValue()).toBe('1.25');

  await review(page, bob, '1,250.00');
  await button(page, 'Send $1,250.00').dblclick();
  await see(page, 'Money sent');
  await page.reload();
  await see(page, 'Money sent');
  expect(await balances(ann, bob)).toEqual([750, 1250]);

  await follow(page, 'Send more');
  await review(page, bob, '20');
  await intercept(page, (route) => route.abort());
  await button(page, 'Send $20.00').click();
  await see(page, 'We have not heard whether this went through');
  await inspect(page, 'send-doubt');
  await button(page, 'Check and finish').click();
  await see(page, '$730.00');
  expect(await balances(ann, bob)).toEqual([730, 1270]);

  await follow(page, 'Send more');
  await review(page, bob, '30');
  const held = new Promise<Route>((resolve) => void intercept(page, resolve));
  await button(page, 'Send $30.00').click();
  const route = await held;
  await follow(page, 'Send');
  await see(page, 'We have not heard whether this went through');
  await route.continue();
  await eventually(async () =>
    expect(await page.evaluate(`sessionStorage['attempts:send:${ann.id}']`)).toBe('[]'),
  );
  await button(page, 'Check and finish').click();
  await see(page, 'Money sent');
  expect(await balances(ann, bob)).toEqual([700, 1300]);
});

test('a reload after the code has left finds the receipt', async () => {
  await settings({ transfers: { enabled: true } });
  const [ann, bob] = await pair();
  const page = await visit(SEND, { as: ann });
  await review(page, bob, '30');
  await button(page, 'Send $30.00').click();
  await see(page, 'Enter your code');

  const arrived = new Promise((resolve) => void intercept(page, resolve));
  await confirm(page, await nextCode(ann));
  await arrived;
  await page.reload();
  await see(page, 'Money sent');
  await see(page, '$70.00');
  expect(await balances(ann, bob)).toEqual([70, 30]);
});

test('Send says when it is off, locked or in need of a verified identity', async () => {
  const ann = await customer();
  const page = await visit(SEND, { as: ann });
  await see(page, 'Transfers are currently disabled.');

  await settings({ transfers: { enabled: true }, kyc: { required_features: ['transfer'] } });
  await page.reload();
  await see(page, 'Verify identity to send');
  await inspect(page, 'send-unverified');

  await succeeded(admin.patch(`${A}/customers/${ann.id}`, { transfers_locked: true }));
  await page.reload();
  await see(page, 'Transfers are locked for this account');
  expect(await field(page, 'Amount').count()).toBe(0);
});

test('a request is paid from its mail link, and others are declined or cancelled', async () => {
  await settings({ transfers: FEE, money_requests: { step_up: 'on' } });
  const [ann, bob] = await pair();
  const tickets = await ask(bob, ann, { amount: 25, message: 'Tickets' });
  const { link } = await nextMail(ann, mailAbout('received'));
  await succeeded(cancel(bob, await ask(bob, ann, { message: 'Mistake' })));
  await ask(bob, ann, { amount: 500, message: 'Rent' });

  const page = await visit(new URL(link).pathname, { as: ann });
  await see(page, '$25.50');
  await inspect(page, 'request');
  await button(page, 'Review and pay').click();
  await button(page, 'Send $25.00').click();
  await field(page, 'Your password').fill('not my password');
  await button(page, 'Confirm').click();
  await see(page, 'The password is wrong.');
  await inspect(page, 'request-password');
  await field(page, 'Your password').fill(ann.password);
  await button(page, 'Confirm').click();
  await see(page, 'Request paid');
  expect(await balances(ann, bob)).toEqual([74.5, 25]);

  await follow(page, 'All requests');
  await see(page, 'Rent');
  await inspect(page, 'requests');
  await page.getByRole('link', { name: /Mistake/ }).click();
  await see(page, 'This request has been cancelled');
  await page.goBack();
  await page.getByRole('link', { name: /Rent/ }).click();
  await see(page, '$426.00 more than you have');
  await button(page, 'Decline').click();
  await button(page, 'Yes, decline it').click();
  await see(page, 'You have declined this request');

  await page.goBack();
  await follow(page, 'New request');
  await field(page, 'From').fill(bob.email);
  await field(page, 'Amount').fill('8');
  await inspect(page, 'request-new');
  await button(page, 'Send request').click();
  await button(page, 'Cancel request').click();
  await button(page, 'Yes, cancel it').click();
  await see(page, 'This request has been cancelled');
  await page.goto(`${WALLET}/requests`);
  await see(page, `${bob.email[0]}***@`);
  await page.goto(`${WALLET}/statement?from=2020-01-01&to=2100-01-01`);
  await see(page, `Request #${tickets.id}`);
});

test('gifts are sent and redeemed, and the shop is linked for gifts and top-ups', async () => {
  await settings({ transfers: FEE });
  const [ann, bob] = await pair();
  const stranger = uniqueEmail();
  await buyGift(stranger, { buyer: bob, message: 'Happy birthday' });
  const giftCode = await nextGiftCode(stranger);
  await markProduct('gift', { url: 'https://shop.example/gift' });
  await markProduct('topup', {
    url: 'https://shop.example/top-up',
    min_amount: 5,
    max_amount: 200,
  });
  const page = await visit(`${WALLET}/gifts`, { as: ann });
  const give = async ({ email }) => {
    await field(page, 'Recipient’s email').fill(email);
    await field(page, 'Amount').fill('10');
    await button(page, 'Review').click();
    await button(page, 'Send $10.00').click();
  };

  await field(page, 'Gift code').fill(giftCode);
  await button(page, 'Redeem').click();
  await see(page, '$25.00 has been added');
  await see(page, 'Happy birthday');
  await see(page, 'Buy in the shop');
  await inspect(page, 'gifts');

  await give(ann);
  await see(page, 'You cannot send a gift to yourself.');
  await button(page, 'Go back').click();
  await give(bob);
  await see(page, 'Gift sent');
  expect(await balances(ann, bob)).toEqual([115, 10]);

  await settings({ gifts: { apply_transfer_rules: true } });
  await follow(page, 'Back to gifts');
  await page.reload();
  await give(bob);
  await see(page, 'plus a fee of $0.50');
  await confirm(page, await nextCode(ann));
  await see(page, 'Gift sent');
  expect(await balances(ann, bob)).toEqual([104.5, 20]);

  await page.goto(`${WALLET}/add-funds`);
  const topUp = page.getByRole('link', { name: '$5.00 to $200.00' });
  expect(await topUp.getAttribute('href')).toBe('https://shop.example/top-up');
  await inspect(page, 'add-funds');
});

test('one customer shows a QR code, and another pays it', async () => {
  await settings({ transfers: { enabled: true }, qr_pay: { enabled: true, otp_threshold: 50 } });
  const [ann, bob] = await pair();
  const shown = await visit(`${WALLET}/qr`, { as: bob });
  await field(shown, 'Amount (optional)').fill('7.5');
  await button(shown, 'Show my code').click();
  await see(shown, 'Scan to pay me $7.50');
  await shown.reload();
  await shown.getByAltText('My QR code').waitFor();
  await shown.evaluate('document.querySelector(".qr-code img").decode()');
  await inspect(shown, 'qr');
  const link = await shown.locator('.copyable code').innerText();

  const page = await visit(`${WALLET}/pay?code=replaced`, { as: ann });
  await see(page, 'This code does not work');
  await inspect(page, 'qr-paste');
  await field(page, 'Code or link').fill(link);
  await button(page, 'Continue').click();
  await see(page, 'Free');
  await inspect(page, 'qr-pay');
  await button(page, 'Review').click();
  await button(page, 'Send $7.50').click();
  await see(page, 'Payment sent');
  expect(await balances(ann, bob)).toEqual([92.5, 7.5]);
});
