import { createHmac } from 'node:crypto';
import {
  A,
  C,
  eventually,
  MINUTE,
  privateStore,
  type Store,
  succeeded,
  uniqueEmail,
} from '../harness';
import { buildOrder, giftLine, line, markProduct, newId, sendOrder } from '../orders/shop';

const TEMPLATE = 'link_shop_account';

let store: Store;
let plugin: Store['admin'];
let webhookSecret: string;

const get = (path: string) => succeeded(store.admin.get(A + path));
const statusOf = async (path: string) => (await store.admin.get(A + path)).status;
const waitingFor = async ({ id }) => (await get(`/waiting_links?user_id=${id}`)).items;
const confirm = (shopId: number, token: string) =>
  plugin.post(`${A}/waiting_links/${shopId}/confirm`, { token });
const link = ({ id }, shop_user_id: number, staff = store.admin) =>
  staff.post(`${A}/customers/${id}/link`, { shop_user_id });
const importFile = (kind: string, csv: string) =>
  succeeded(
    store.admin.post(`${A}/imports/${kind}`, csv, { headers: { 'content-type': 'text/csv' } }),
  );

function report(id: number, email: string, fields = {}) {
  const body = JSON.stringify({ id, email, ...fields });
  const signature = createHmac('sha256', webhookSecret).update(body).digest('base64');
  const headers = { 'x-wc-webhook-signature': signature };
  return succeeded(store.anonymous.post(`${A}/woocommerce/webhook`, body, { headers }));
}

/** Somebody registers in the shop with this address. */
async function registeredInShop(email: string) {
  const shopId = newId();
  await report(shopId, email);
  return { shopId, mail: await store.nextMail(email, TEMPLATE) };
}

async function heldGift(email: string) {
  const product = await markProduct('gift', {}, store.admin);
  await sendOrder(buildOrder([giftLine(product, 25, email)]), store.admin);
  return store.nextMail(email, 'gift_held');
}

/** The store stands in for the shop, so that its search for missed orders reaches nobody else. */
async function pair() {
  const { code } = await succeeded(store.admin.post(`${A}/woocommerce/pairing_codes`));
  const given = await succeeded(
    store.anonymous.post(`${A}/woocommerce/pairing`, {
      ...{ token: code.split('#')[1], currency: 'USD', shop_url: store.url },
      ...{ key: 'ck_shop', key_secret: 'cs_shop', paid_statuses: ['processing', 'completed'] },
    }),
  );
  plugin = store.basic(given.consumer_key, given.consumer_secret);
  webhookSecret = given.webhook_secret;
  await store.outliveCaches();
}

beforeAll(async () => {
  store = await privateStore();
  await pair();
}, 2 * MINUTE);

it('links by the mailed token and the shop login together, and then processes the orders that waited', async () => {
  const ann = await store.customer({ balance: 10 });
  const { shopId, mail } = await registeredInShop(ann.email);
  expect(mail.link).toBe(`${store.url}/?wallet-ledger=link&token=${mail.token}`);
  expect(mail.text).toContain('If you have no shop account');
  expect(await waitingFor(ann)).toMatchObject([{ shop_user_id: shopId, email: ann.email }]);
  expect(await statusOf(`/wallets/${shopId}`)).toBe(404);

  const product = await markProduct('topup', {}, store.admin);
  const order = buildOrder([line(product, 30)], { customer_id: shopId });
  await sendOrder(order, store.admin);
  expect((await get(`/orders/${order.id}`)).flags).toEqual(['unknown_customer']);

  expect((await confirm(newId(), mail.token)).body.code).toBe('invalid_token');
  expect((await confirm(shopId, 'another token')).body.code).toBe('invalid_token');
  expect(await succeeded(confirm(shopId, mail.token))).toMatchObject({
    user_id: ann.id,
    shop_user_id: shopId,
  });
  expect((await confirm(shopId, mail.token)).body.code).toBe('invalid_token');
  expect(await waitingFor(ann)).toEqual([]);
  await eventually(async () => expect(await ann.balance()).toBe(40));

  await report(shopId, ann.email, { last_name: 'Berg' });
  await eventually(async () => expect((await get(`/customers/${ann.id}`)).last_name).toBe('Berg'));
});

it('takes the link as proof of the mailbox, for a gift that was held', async () => {
  const email = uniqueEmail();
  await heldGift(email);
  const ann = await store.customer({ email });
  await store.nextMail(email, 'gift_needs_proof');
  const { shopId, mail } = await registeredInShop(email);
  expect(await ann.balance()).toBe(0);
  await succeeded(confirm(shopId, mail.token));
  await eventually(async () => expect(await ann.balance()).toBe(25));
});

it("gives somebody who changes their shop address to another person's neither that wallet nor their held gifts", async () => {
  const [ann, eve, bobsEmail] = [
    await store.customer({ balance: 50 }),
    await store.customer({ user_id: newId() }),
    uniqueEmail(),
  ];
  await heldGift(bobsEmail);

  await report(eve.id, ann.email, { last_name: 'Moved' });
  await eventually(async () => expect((await get(`/customers/${eve.id}`)).last_name).toBe('Moved'));
  expect(await waitingFor(ann)).toEqual([]);

  await report(eve.id, bobsEmail);
  const { token } = await store.nextMail(eve, 'confirm_contact_change');
  await succeeded(store.anonymous.post(`${C}/contact_change/confirm`, { token }));
  await store.nextMail(bobsEmail, 'gift_needs_proof');

  // A token for her own wallet is no use once she has given the shop Ann's address.
  const { shopId, mail } = await registeredInShop((await store.customer()).email);
  await report(shopId, ann.email);
  await store.nextMail(ann, TEMPLATE);
  expect((await confirm(shopId, mail.token)).body.code).toBe('invalid_token');
  expect((await plugin.post(`${A}/customers/${shopId}/login_link`)).status).toBe(404);
  const charge = { user_id: shopId, order_id: newId(), amount: 1 };
  expect((await plugin.post(`${A}/charges`, charge)).status).toBe(404);
  expect([await eve.balance(), await ann.balance()]).toEqual([0, 50]);
});

it('mails again only when asked, a few times an hour, and voids the earlier link', async () => {
  const ann = await store.customer();
  const { shopId, mail } = await registeredInShop(ann.email);
  await report(shopId, ann.email);
  const statuses = [];
  for (let turn = 0; turn < 5; turn++)
    statuses.push((await plugin.post(`${A}/waiting_links/${shopId}/mail`)).status);
  expect(statuses).toEqual([200, 200, 200, 200, 429]);
  expect((await confirm(shopId, mail.token)).body.code).toBe('invalid_token');
});

it('drops a waiting link when either side takes another address', async () => {
  const [ann, bob] = await store.customers(2);
  const [anns, bobs] = [await registeredInShop(ann.email), await registeredInShop(bob.email)];
  await succeeded(store.admin.patch(`${A}/customers/${ann.id}`, { email: uniqueEmail() }));
  await report(bobs.shopId, uniqueEmail());
  await eventually(() => get(`/customers/${bobs.shopId}`));
  for (const { shopId, mail } of [anns, bobs])
    expect((await confirm(shopId, mail.token)).body.code).toBe('invalid_token');
  expect([await waitingFor(ann), await waitingFor(bob)]).toEqual([[], []]);
});

it('lets staff link an account once, audits it, and refuses staff accounts and ids that are taken', async () => {
  const [[ann, bob], shopId] = [await store.customers(2), newId()];
  const shopper = await store.customer({ user_id: newId() });
  const manager = await store.customer({ roles: ['shop_manager'] });
  await succeeded(link(ann, shopId));
  await succeeded(link(ann, shopId));
  const refused = [
    link(ann, newId()),
    link(bob, shopId),
    link(bob, shopper.id),
    link(shopper, newId()),
    link(manager, newId()),
    link(bob, 1_000_000_000),
    link(bob, newId(), plugin),
  ];
  expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([
    409, 409, 409, 409, 409, 400, 403,
  ]);
  await eventually(async () =>
    expect((await get(`/audit_log?user_id=${ann.id}&action=customer.linked`)).items).toMatchObject([
      { after: { shop_user_id: shopId } },
    ]),
  );
});

it('links an unused account by an import that names both, and takes either id from then on', async () => {
  await importFile('customers', 'Name,Username,Email\nPer Dahl,per,per.dahl@example.com\n');
  const balances = 'user_id,email,amount\n612,per.dahl@example.com,40\n';
  await importFile('balances', balances);
  await importFile('balances', balances);
  const per = await get('/customers/612');
  expect(per).toMatchObject({ shop_user_id: 612, email: 'per.dahl@example.com' });
  expect((await get('/wallets/612')).balance).toBe(40);
  await importFile('credits', `user_id,amount\n612,1\n${per.user_id},2\n`);
  expect((await get(`/wallets/${per.user_id}`)).balance).toBe(43);
});

it('leaves the link waiting for an account that has held money or been signed in to, and says so', async () => {
  const [spent, visited] = [await store.customer({ balance: 5 }), await store.customer()];
  await succeeded(store.admin.post(`${A}/wallets/${spent.id}/debit`, { amount: 5 }));
  await visited.signIn();
  const rows = [spent, visited].map(({ email }) => `${newId()},${email},Eve\n`);
  const { warnings } = await importFile('customers', `user_id,email,first_name\n${rows.join('')}`);
  const waits = { cause: expect.stringContaining('waits') };
  expect(warnings).toMatchObject([waits, waits]);
  for (const who of [spent, visited]) {
    expect(await waitingFor(who)).toHaveLength(1);
    expect(await get(`/customers/${who.id}`)).toMatchObject({
      shop_user_id: null,
      first_name: null,
    });
  }
});

it('sends new people to the shop while one is paired, and otherwise points a waiting link to staff', async () => {
  const registerUrl = async () => (await succeeded(store.anonymous.get(`${C}/store`))).register_url;
  expect(await registerUrl()).toBe(`${store.url}/?wallet-ledger=register`);
  expect((await heldGift(uniqueEmail())).link).toBe(await registerUrl());

  await succeeded(store.admin.delete(`${A}/woocommerce/pairing`));
  await succeeded(
    store.admin.patch(`${A}/settings`, { woocommerce: { webhook_secret: webhookSecret } }),
  );
  await store.outliveCaches();
  expect(await registerUrl()).toBeNull();
  const ann = await store.customer();
  const { shopId, mail } = await registeredInShop(ann.email);
  expect([mail.link, mail.text]).toEqual([undefined, expect.stringContaining('to link them')]);

  await pair();
  await report(shopId, ann.email);
  await succeeded(confirm(shopId, await store.nextToken(ann)));
});
