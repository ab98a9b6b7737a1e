import { money } from '../src/charges/steps';
import { buyGift } from '../src/gifts/steps';
import {
  A,
  admin,
  customer,
  customers,
  mailsTo,
  nextCode,
  nextMail,
  settings,
  succeeded,
  uniqueEmail,
} from '../src/harness';
import { ask } from '../src/money-requests/steps';
import { balances, otherThan } from '../src/transfers/steps';
import { inspect, see, visit, WALLET } from './visitor';

const IBAN = 'DE89370400440532013000';

const pair = () =>
  Promise.all([customer({ first_name: 'Ann', balance: 900 }), customer({ first_name: 'Bob' })]);
const press = (page, name: string) => page.getByRole('button', { name, exact: true }).click();
const field = (page, label: string) => page.getByLabel(label, { exact: true });

async function enter(page, label: 'Six-digit code' | 'Your password', text: string) {
  await field(page, label).fill(text);
  await press(page, 'Confirm');
}

/** The Idempotency-Keys of the calls that the page will post to this path. */
function keysSentTo(page, path: string) {
  const keys = new Set<string>();
  page.on('request', (request) => {
    if (request.method() === 'POST' && request.url().endsWith(path))
      keys.add(request.headers()['idempotency-key']);
  });
  return keys;
}

test('a customer gives 20 with one tap, and 200 with a code', async () => {
  const [ann, bob] = await pair();
  const page = await visit(`${WALLET}/gifts`, { as: ann });
  const give = async (amount: string) => {
    await field(page, 'Recipient’s email').fill(bob.email);
    await field(page, 'Amount').fill(amount);
    await press(page, 'Review');
    await press(page, `Send $${amount}.00`);
  };

  await give('20');
  await see(page, 'Gift sent');
  expect(await mailsTo(ann, ({ code }) => code)).toEqual([]);

  await page.getByRole('link', { name: 'Back to gifts' }).click();
  const keys = keysSentTo(page, '/gifts');
  await give('200');
  await see(page, 'Enter your code');
  await inspect(page, 'gift-code');
  expect(await balances(ann, bob)).toEqual([880, 20]);
  await enter(page, 'Six-digit code', await nextCode(ann));
  await see(page, 'Gift sent');
  expect([await balances(ann, bob), keys.size]).toEqual([[680, 220], 1]);
});

test('a large QR payment takes a code', async () => {
  await settings({ transfers: { enabled: true }, qr_pay: { enabled: true, otp_threshold: 500 } });
  const [ann, bob] = await pair();
  const shown = await visit(`${WALLET}/qr`, { as: bob });
  await field(shown, 'Amount (optional)').fill('200');
  await press(shown, 'Show my code');
  await see(shown, 'Scan to pay me $200.00');

  const page = await visit(await shown.locator('.copyable code').innerText(), { as: ann });
  await press(page, 'Review');
  await press(page, 'Send $200.00');
  await enter(page, 'Six-digit code', await nextCode(ann));
  await see(page, 'Payment sent');
  expect(await balances(ann, bob)).toEqual([700, 200]);
});

describe('a large request', () => {
  async function startPaying(step_up: string) {
    await settings({ transfers: { enabled: true }, money_requests: { step_up } });
    const [ann, bob] = await pair();
    const { id } = await ask(bob, ann, { amount: 300, message: 'Rent' });
    const page = await visit(`${WALLET}/requests/${id}`, { as: ann });
    const keys = keysSentTo(page, '/accept');
    await press(page, 'Review and pay');
    await press(page, 'Send $300.00');
    const expectPaid = async () => {
      await see(page, 'Request paid');
      expect([await balances(ann, bob), keys.size]).toEqual([[600, 300], 1]);
    };
    return { ann, page, expectPaid };
  }

  it('is paid with a code', async () => {
    const { ann, page, expectPaid } = await startPaying('off');
    await enter(page, 'Six-digit code', await nextCode(ann));
    await expectPaid();
  });

  it('takes the password once and then the code, and stores neither', async () => {
    const { ann, page, expectPaid } = await startPaying('on');
    await enter(page, 'Your password', ann.password);
    const code = await nextCode(ann);
    await enter(page, 'Six-digit code', otherThan(code));
    await see(page, 'That code is not valid');
    await inspect(page, 'request-code');
    const stored = await page.evaluate('JSON.stringify([history.state, sessionStorage])');
    expect(stored).not.toMatch(new RegExp(`${ann.password}|"${otherThan(code)}`));
    await enter(page, 'Six-digit code', code);
    await expectPaid();
  });

  it('asks for the password again after a reload, and keeps the code', async () => {
    const { ann, page, expectPaid } = await startPaying('on');
    await enter(page, 'Your password', ann.password);
    await see(page, 'Enter your code');
    await page.reload();
    await enter(page, 'Six-digit code', await nextCode(ann));
    await see(page, 'Confirm it is you');
    expect(await page.getByText('The password is wrong').count()).toBe(0);
    await enter(page, 'Your password', ann.password);
    await expectPaid();
  });
});

test.each([20, 300])(
  'one code pays a request of %d for an account without a password',
  async (amount) => {
    await settings({ transfers: { enabled: true }, money_requests: { step_up: 'on' } });
    const [[ann], bob] = [await customers(1, { balance: 900 }), await customer()];
    const { id } = await ask(bob, ann, { amount });
    const redirect_to = `${WALLET}/requests/${id}`;
    const { url } = await succeeded(
      admin.post(`${A}/customers/${ann.id}/login_link`, { redirect_to }),
    );
    const page = await visit(url);
    await press(page, 'Review and pay');
    await press(page, `Send $${amount}.00`);
    await enter(page, 'Six-digit code', await nextCode(ann));
    await see(page, 'Request paid');
    expect(await balances(ann, bob)).toEqual([900 - amount, amount]);
  },
);

test('a withdrawal to new details takes a code', async () => {
  await settings({ withdrawals: { enabled: true } });
  const [ann] = await pair();
  const page = await visit(`${WALLET}/withdrawals`, { as: ann });
  const keys = keysSentTo(page, '/withdrawals');
  await field(page, 'Amount').fill('40');
  await field(page, 'Account holder').fill('Ann Okafor');
  await page.getByLabel('IBAN').fill(IBAN);
  await press(page, 'Review');
  await see(page, 'From your wallet');
  await press(page, 'Request withdrawal');

  await see(page, 'Enter your code');
  await see(page, IBAN);
  await inspect(page, 'withdrawal-code');
  expect(await money(ann)).toEqual([900, 900]);
  await page.reload();
  await enter(page, 'Six-digit code', await nextCode(ann));
  await see(page, 'Withdrawal requested');
  expect([await money(ann), keys.size]).toEqual([[900, 860], 1]);
});

test('a held gift’s link does nothing until its button is pressed', async () => {
  const email = uniqueEmail();
  const gift = await buyGift(email);
  await gift.reaches({ status: 'held' });
  const bob = await customer({ email });
  const { link } = await nextMail(email, 'gift_needs_proof');

  const page = await visit(link);
  await see(page, 'Is this account yours?');
  await inspect(page, 'confirm-mailbox');
  await gift.reaches({ status: 'held' });
  await press(page, 'Yes, it is my account');
  await see(page, 'on its way to your wallet');
  await gift.reaches({ status: 'delivered', recipient_id: bob.id });

  await page.goto(link.slice(0, -4));
  await press(page, 'Yes, it is my account');
  await see(page, 'This link no longer works');
});
