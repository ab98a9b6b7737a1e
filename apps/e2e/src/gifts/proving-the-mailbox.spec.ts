import {
  A,
  admin,
  adminSession,
  anonymous,
  C,
  clock,
  customer,
  DAY,
  finalMailsTo,
  nextMail,
  nextToken,
  P,
  PASSWORD,
  settings,
  succeeded,
  uniqueEmail,
} from '../harness';
import { ask } from '../money-requests/steps';
import {
  buildOrder,
  giftLine,
  later,
  markProduct,
  newId,
  sendOrder,
  sendWebhook,
  shopTime,
  WEBHOOK_SECRET,
} from '../orders/shop';
import { verdict } from '../transfers/steps';
import { buyGift, nextGiftCode } from './steps';

const confirm = (token) => anonymous.post(`${C}/confirm_mailbox`, { token });
const create = (staff, email) => succeeded(staff.post(`${A}/customers`, { email }));
const move = (staff, { id }, email) => succeeded(staff.patch(`${A}/customers/${id}`, { email }));

const reportFromShop = (id, email) =>
  succeeded(sendWebhook({ id, email, role: 'customer', date_modified_gmt: shopTime() }));

async function movedInShop(email) {
  const eve = await customer({ user_id: newId() });
  await reportFromShop(eve.id, email);
  return eve;
}

async function heldGift() {
  const email = uniqueEmail();
  const gift = await buyGift(email);
  return { email, gift, code: await nextGiftCode(email) };
}

/** Every way in which an account gets an address that nobody has proven. */
const UNPROVEN: [string, (email: string) => Promise<unknown>][] = [
  ['an API key creates it', (email) => create(admin, email)],
  ['an API key moves it', async (email) => move(admin, await customer(), email)],
  ['staff create it', async (email) => create(await adminSession(), email)],
  ['staff move it', async (email) => move(await adminSession(), await customer(), email)],
  ['the shop reports it', (email) => reportFromShop(newId(), email)],
  [
    'the shop moves it and its owner agrees from the old mailbox',
    async (email) => {
      const { token } = await nextMail(await movedInShop(email), 'confirm_contact_change');
      await succeeded(anonymous.post(`${C}/contact_change/confirm`, { token }));
    },
  ],
  [
    'an import brings it',
    (email) =>
      succeeded(
        admin.post(`${A}/imports/customers`, `ID,user_email\n${newId()},${email}\n`, {
          headers: { 'content-type': 'text/csv' },
        }),
      ),
  ],
];

describe.each(UNPROVEN)('when %s, an account', (_, takeAddress) => {
  beforeEach(() =>
    settings({ transfers: { enabled: true }, woocommerce: { webhook_secret: WEBHOOK_SECRET } }),
  );

  it('gets a held gift only after the mailed link was confirmed', async () => {
    const { email, gift } = await heldGift();
    await takeAddress(email);
    const { token } = await nextMail(email, 'gift_needs_proof');
    await gift.reaches({ status: 'held', recipient_id: null });

    await succeeded(confirm(token));
    const { recipient_id } = await gift.reaches({ status: 'delivered' });
    const wallet = await succeeded(admin.get(`${A}/wallets/${recipient_id}`));
    expect(wallet).toMatchObject({ email, balance: 25 });
  });

  it('gets a held money request only after the mailed link was confirmed', async () => {
    const [ann, email] = [await customer(), uniqueEmail()];
    const { id } = await ask(ann, { email });
    const recipient = async () => (await ann.get(`${P}/money-requests/${id}`)).body.recipient_id;
    await takeAddress(email);
    const { token } = await nextMail(email, 'money_request_needs_proof');
    expect(await recipient()).toBeNull();

    await succeeded(confirm(token));
    expect(await recipient()).toEqual(expect.any(Number));
  });
});

it('asks for proof of an address that was taken while the order was unpaid', async () => {
  const email = uniqueEmail();
  const lines = [giftLine(await markProduct('gift'), 25, email)];
  const order = buildOrder(lines, { status: 'on-hold', date_paid_gmt: null });
  await sendOrder(order);
  const eve = await customer({ email });
  await sendOrder(later(order, 'processing', { date_paid_gmt: shopTime() }));

  await nextMail(email, 'gift_needs_proof');
  expect(await eve.balance()).toBe(0);
});

it('needs no link after a change of address that its owner verified', async () => {
  await settings({ transfers: { step_up: false } });
  const [{ email, gift }, bob] = [await heldGift(), await customer()];
  await succeeded(bob.patch(`${C}/me`, { email, current_password: PASSWORD }));
  await succeeded(bob.post(`${C}/verify_email`, { token: await nextToken(email) }));
  await gift.reaches({ status: 'delivered', recipient_id: bob.id });
  expect(await finalMailsTo(email, 'gift_needs_proof')).toEqual([]);
});

it('does not carry the proof of one address over to the next', async () => {
  const [own, other] = [await heldGift(), await heldGift()];
  const eve = await customer({ email: own.email });
  const { token } = await nextMail(own.email, 'gift_needs_proof');
  for (const answer of [await confirm(token), await confirm(token)])
    expect(answer.status).toBe(200);
  await own.gift.reaches({ status: 'delivered' });

  await move(admin, eve, other.email);
  await nextMail(other.email, 'gift_needs_proof');
  expect(verdict(await confirm(token))).toBe('422 invalid_token');
  await other.gift.reaches({ status: 'held' });
  expect(await eve.balance()).toBe(25);
});

it('leaves the code with the owner of the mailbox, and tells them what to do', async () => {
  const [{ email, code }, bob] = [await heldGift(), await customer()];
  const eve = await customer({ email });
  const { text, token } = await nextMail(email, 'gift_needs_proof');
  expect(text).toMatch(/do not confirm.*redeem the code/s);
  for (const forged of [`${eve.id}.`, `${token}x`, token.replace(/^\d+/, String(bob.id)), 'x'])
    expect(verdict(await confirm(forged))).toBe('422 invalid_token');

  await succeeded(bob.post(`${C}/redeem`, { code }));
  expect([await bob.balance(), await eve.balance()]).toEqual([25, 0]);
});

it('keeps a scheduled gift from an account that took the address before its day', async () => {
  const email = uniqueEmail();
  const date = new Date(clock.now() + 2 * DAY).toISOString().slice(0, 10);
  const gift = await buyGift(email, { date });
  await gift.reaches({ status: 'scheduled' });
  const eve = await customer({ email });
  await clock.advance(3 * DAY);
  await gift.reaches({ status: 'held' });
  await nextGiftCode(email);
  const { token } = await nextMail(email, 'gift_needs_proof');
  expect(await eve.balance()).toBe(0);

  await succeeded(confirm(token));
  await gift.reaches({ status: 'delivered', recipient_id: eve.id });
});

it('lets staff mail the link again, or hand the gift over by readdressing it', async () => {
  const { email, gift } = await heldGift();
  const bob = await customer({ email });
  await nextMail(email, 'gift_needs_proof');
  const { id } = await gift.reaches({ status: 'held' });
  await succeeded(admin.post(`${A}/gifts/${id}/resend`, {}));
  await nextMail(email, 'gift_needs_proof');

  await succeeded(admin.post(`${A}/gifts/${id}/readdress`, { recipient_email: email }));
  await gift.reaches({ status: 'delivered', recipient_id: bob.id });
});
