import {
  A,
  admin,
  anonymous,
  C,
  customer,
  eventually,
  nextMail,
  P,
  settings,
  succeeded,
  uniqueEmail,
  webhookReceiver,
} from '../harness';
import {
  buildOrder,
  line,
  linesReach,
  markProduct,
  newId,
  sendOrder,
  sendWebhook,
  shopTime,
  WEBHOOK_SECRET,
} from '../orders/shop';

const OF_CUSTOMERS =
  'actor_id customer_id into_user_id owner_user_id recipient_id sender_id user_id'.split(' ');
const OF_OTHER_RECORDS =
  /^(shop_user|order|line|product|delivery|debt|shop_refund|transfer|request|api_key|webhook)_id$/;

const get = (path: string) => succeeded(admin.get(A + path));
const post = (path: string, body = {}, options = {}) =>
  succeeded(admin.post(A + path, body, options));

async function linked(fields = {}) {
  const [ann, shopId] = [await customer(fields), newId()];
  await post(`/customers/${ann.id}/link`, { shop_user_id: shopId });
  return { ann, shopId };
}

async function everyOperation() {
  const { paths } = await succeeded(anonymous.get('/openapi.json'));
  return Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, { parameters = [], requestBody }]) => {
      const body = requestBody?.content['application/json']?.schema.properties ?? {};
      return {
        path,
        method,
        parameters,
        names: [...parameters.map(({ name }) => name), ...Object.keys(body)],
      };
    }),
  );
}

it('names every id of a customer in one of the ways that the gateway resolves', async () => {
  const names = (await everyOperation()).flatMap(({ names }) => names);
  const unknown = names.filter(
    (name) => name.endsWith('_id') && !OF_CUSTOMERS.includes(name) && !OF_OTHER_RECORDS.test(name),
  );
  expect(unknown).toEqual([]);
});

it("gives the same answer for either id, in every route and filter that reads a customer's records", async () => {
  await settings({ transfers: { enabled: true, step_up: false } });
  const [{ ann, shopId }, bob] = [await linked(), await linked()];
  await post(`/wallets/${shopId}/credit`, { amount: 50 });
  await post(`/wallets/${shopId}/debit`, { amount: 1 });
  await post('/charges', { user_id: shopId, order_id: newId(), amount: 4 });
  const transfer = { sender_id: shopId, recipient_email: bob.ann.email, amount: 5 };
  await succeeded(admin.post(`${P}/transfers`, transfer));
  await sendOrder(buildOrder([line(newId(), 9)], { customer_id: shopId }));
  await succeeded(admin.patch(`${A}/customers/${shopId}`, { first_name: 'Ann' }));
  expect([await ann.balance(), await bob.ann.balance()]).toEqual([40, 5]);

  const webhook = await webhookReceiver(['kyc.*']);
  const reads = (await everyOperation()).flatMap(({ path, method, parameters }) =>
    parameters
      .filter(({ name }) => OF_CUSTOMERS.includes(name) || path.includes(`/customers/{${name}}`))
      .filter(() => method === 'get' && !path.startsWith(C))
      .map(({ name }) => (id: number) => {
        const otherId = path.includes('/webhooks/') ? webhook.id : bob.ann.id;
        const given = { id: otherId, into_user_id: bob.ann.id, amount: 1, [name]: id };
        const query = parameters
          .filter((each) => each.in === 'query' && (each.required || each.name === name))
          .map((each) => `${each.name}=${given[each.name]}`);
        const filled = path.replace(/\{(\w+)\}/g, (_, variable) => given[variable]);
        return query.length > 0 ? `${filled}?${query.join('&')}` : filled;
      }),
  );
  expect(reads.length).toBeGreaterThan(20);
  // Reading an export is audited, so no two exports are alike.
  const shown = async (url: string) => {
    const { status, body } = await admin.get(url);
    return { status, body: url.endsWith('/export') ? [body.profile, body.orders] : body };
  };
  for (const urlFor of reads)
    await eventually(async () => {
      const [own, shops] = [await shown(urlFor(ann.id)), await shown(urlFor(shopId))];
      expect([urlFor(0), shops]).toEqual([urlFor(0), { ...own, status: 200 }]);
    });
  expect(await get(`/customers/${shopId}`)).toMatchObject({
    user_id: ann.id,
    shop_user_id: shopId,
  });
  expect((await get(`/transactions?user_id=${shopId}&type=debit`)).total).toBe(1);
  expect((await get(`/orders?customer_id=${ann.id}`)).total).toBe(1);
  expect((await get(`/customers/${shopId}/export`)).orders).toHaveLength(1);
});

it("repeats a call under the shop's id once, and opens no second account with that id", async () => {
  const { ann, shopId } = await linked();
  const options = { headers: { 'idempotency-key': `credit ${shopId}` } };
  for (let turn = 0; turn < 2; turn++)
    await post(`/wallets/${shopId}/credit`, { amount: 7 }, options);
  expect(await ann.balance()).toBe(7);
  const twin = { user_id: shopId, email: uniqueEmail() };
  expect((await admin.post(`${A}/customers`, twin)).status).toBe(409);
});

it("mails a scheduled export that is filtered by the shop's id", async () => {
  const [{ ann, shopId }, to] = [await linked({ balance: 12 }), uniqueEmail()];
  const plan = { report: 'transactions', frequency: 'daily', recipients: [to] };
  const { id } = await post('/scheduled_exports', { ...plan, filters: { user_id: shopId } });
  await post(`/scheduled_exports/${id}/run`);
  await succeeded(admin.delete(`${A}/scheduled_exports/${id}`));
  expect(String((await nextMail(to)).parsed.attachments[0].content)).toContain(ann.email);
});

it("treats an order under the shop's id as the account's, for top-ups and refunds", async () => {
  await settings({ refund_requests: { enabled: true } });
  const { ann, shopId } = await linked();
  const topUp = buildOrder([line(await markProduct('topup'), 30)], { customer_id: shopId });
  await sendOrder(topUp);
  await linesReach(topUp, 'funded');

  const completed = { status: 'completed', date_completed_gmt: shopTime(), customer_id: shopId };
  const { id: order_id, ...goods } = buildOrder([line(newId(), 20)], completed);
  await sendOrder({ id: order_id, ...goods });
  expect((await succeeded(ann.get(`${C}/orders`))).items).toMatchObject([{ order_id }]);
  const request = { order_id, amount: 5, reason: 'Broken' };
  expect((await (await customer()).post(`${C}/refund_requests`, request)).status).toBe(404);
  const { id } = await succeeded(ann.post(`${C}/refund_requests`, request));
  await post(`/refund_requests/${id}/approve`);
  await post(`/orders/${order_id}/refunds`, { amount: 2 });

  expect(await ann.balance()).toBe(37);
  const whose = { user_id: ann.id, shop_user_id: shopId };
  expect((await get(`/order_refunds?order_id=${order_id}`)).items).toMatchObject([whose, whose]);
});

it("erases what the shop's orders say of the customer, and lets no report bring them back", async () => {
  await settings({ woocommerce: { webhook_secret: WEBHOOK_SECRET } });
  const { ann, shopId } = await linked();
  await sendOrder(buildOrder([line(newId(), 9)], { customer_id: shopId }));
  const exported = () => get(`/customers/${ann.id}/export`);
  expect((await exported()).orders).toMatchObject([{ buyer_first_name: 'Noor' }]);

  await eventually(async () =>
    expect((await post(`/customers/${shopId}/erase`)).status).toBe('erased'),
  );
  await succeeded(sendWebhook({ id: shopId, email: ann.email, date_modified_gmt: shopTime() }));
  await sendOrder(buildOrder([line(newId(), 9)], { customer_id: shopId }));
  const blank = { buyer_first_name: null };
  expect((await exported()).orders).toMatchObject([blank, blank]);
  expect((await get(`/customers?email=${encodeURIComponent(ann.email)}`)).total).toBe(0);
});
