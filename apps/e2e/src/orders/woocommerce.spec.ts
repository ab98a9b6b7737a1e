import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import {
  A,
  admin,
  anonymous,
  clock,
  customers,
  eventually,
  MINUTE,
  settings,
  succeeded,
  uniqueEmail,
} from '../harness';
import {
  buildOrder,
  line,
  linesReach,
  markProduct,
  newId,
  sendWebhook,
  shopTime,
  WEBHOOK_SECRET,
} from './shop';

let topUp;
beforeAll(async () => {
  topUp = await markProduct('topup');
});
beforeEach(() => settings({ woocommerce: { webhook_secret: WEBHOOK_SECRET } }));

const shopStatus = () => succeeded(admin.get(`${A}/woocommerce/status`));
const accountIs = (id, fields) =>
  eventually(async () =>
    expect((await admin.get(`${A}/customers/${id}`)).body).toMatchObject(fields),
  );

it('answers 200 to the ping, and to a signed body that it cannot use', async () => {
  const ping = await anonymous.post(
    `${A}/woocommerce/webhook`,
    new URLSearchParams('webhook_id=3'),
  );
  const deleted = await sendWebhook({ id: newId() });
  expect([ping.status, deleted.status, deleted.body]).toEqual([200, 200, { stored: false }]);
});

it('refuses a signed body that is too deep to parse, and says why', async () => {
  const { status, body } = await sendWebhook(`{"id":${'['.repeat(500_000)}`);
  expect([status, body.data.params.body]).toEqual([400, expect.stringContaining('64 levels')]);
});

it('checks the signature before it parses anything', async () => {
  expect((await sendWebhook('{"id":', 'anotherSecret')).status).toBe(401);
});

it('stores nothing without the right signature, and takes a large order with it', async () => {
  const [ann] = await customers(1);
  const order = buildOrder([line(topUp, 9)], {
    customer_id: ann.id,
    customer_note: 'a/'.repeat(600_000),
  });
  const raw = JSON.stringify(order).replaceAll('/', '\\/');
  expect((await sendWebhook(raw, 'anotherSecret')).status).toBe(401);
  expect((await anonymous.post(`${A}/woocommerce/webhook`, raw)).status).toBe(401);
  expect((await admin.get(`${A}/orders/${order.id}`)).status).toBe(404);

  await succeeded(sendWebhook(raw));
  const { received_at } = await linesReach(order, 'funded');
  expect([await ann.balance(), (await shopStatus()).last_order_at]).toEqual([9, received_at]);
});

it('takes a signed order of thousands of lines, each as full as the shop writes it', async () => {
  const [ann] = await customers(1);
  const goods = Array.from({ length: 4000 }, (_, index) => ({
    ...line(14, 1, { colour: 'blue' }),
    id: index + 1,
    name: 'Teapot',
    tax_class: '',
    subtotal: '1.00',
    subtotal_tax: '0.19',
    total_tax: '0.19',
    taxes: [{ id: 1, total: '0.19', subtotal: '0.19' }],
    sku: '',
    price: 1,
    image: { id: '', src: '' },
    parent_name: null,
  }));
  const order = buildOrder([...goods, line(topUp, 9)], { customer_id: ann.id });

  expect(await succeeded(sendWebhook(order))).toEqual({ stored: true });
  await eventually(async () => expect(await ann.balance()).toBe(9));
});

it('counts only the calls that are not signed', async () => {
  await settings({ rate_limits: { per_ip: 1 } });
  const statuses = async (secret) =>
    (await Promise.all([1, 2, 3, 4].map((id) => sendWebhook({ id }, secret)))).map(
      ({ status }) => status,
    );
  expect(await statuses('anotherSecret')).toContain(429);
  expect(await statuses(WEBHOOK_SECRET)).toEqual([200, 200, 200, 200]);
});

it('takes over a customer without a staff role, funds their waiting order, and ignores stale news', async () => {
  const [id, email] = [newId(), uniqueEmail()];
  const order = buildOrder([line(topUp, 6)], { customer_id: id });
  await succeeded(sendWebhook(order));
  await linesReach(order, 'flagged');
  const report = (day, fields) =>
    succeeded(sendWebhook({ id, email, date_modified_gmt: `2026-01-0${day}T00:00:00`, ...fields }));

  await report(2, { role: 'administrator', first_name: 'Ida', billing: { phone: 'ask me' } });
  await accountIs(id, { email, first_name: 'Ida', roles: ['customer'], phone: null });
  await linesReach(order, 'funded');
  await report(4, { role: 'wholesale', last_name: 'Berg' });
  await report(3, { first_name: 'Stale' });
  await report(5, { role: 'wholesale', last_name: 'Lund' });
  await accountIs(id, { first_name: 'Ida', last_name: 'Lund', roles: ['wholesale'] });
});

it('never changes a staff account', async () => {
  const [manager] = await customers(1, { user_id: newId(), roles: ['shop_manager'] });
  const next = { id: newId(), email: uniqueEmail() };
  await succeeded(sendWebhook({ id: manager.id, email: uniqueEmail(), role: 'vip' }));
  await succeeded(sendWebhook(next));
  await accountIs(next.id, { email: next.email });
  await accountIs(manager.id, { email: manager.email, roles: ['shop_manager'] });
});

/** Lists orders, customers and webhooks as WooCommerce does over plain HTTP. */
function shopServer(lists, secret, asked) {
  return createServer((request, response) => {
    const url = new URL(request.url, `http://${request.headers.host}`);
    const { oauth_signature, ...query } = Object.fromEntries(url.searchParams);
    const pairs = Object.keys(query)
      .sort()
      .map((name) => `${name}=${encodeURIComponent(query[name])}`);
    const base = ['GET', url.origin + url.pathname, pairs.join('&')]
      .map(encodeURIComponent)
      .join('&');
    const expected = createHmac('sha256', `${secret}&`).update(base).digest('base64');
    if (oauth_signature !== expected)
      return response.writeHead(401).end('{"code":"unsigned","message":"Invalid signature."}');
    const resource = url.pathname.replace('/wp-json/wc/v3/', '');
    asked.push({ resource, ...query });
    const matching = (lists[resource] ?? []).filter(
      (item) => !query.modified_after || item.date_modified_gmt > query.modified_after,
    );
    const [page, size] = [Number(query.page), Number(query.per_page)];
    return response.end(JSON.stringify(matching.slice((page - 1) * size, page * size)));
  });
}

/** Gives the status after the next run. */
async function catchUp(server, key_secret) {
  const url = `http://127.0.0.1:${server.address().port}`;
  const { last_fetch_at } = await shopStatus();
  await settings({ woocommerce: { url, key: 'ck_reader', key_secret } });
  await clock.advance(5 * MINUTE);
  return eventually(async () => {
    const status = await shopStatus();
    expect(status.last_fetch_at).not.toBe(last_fetch_at);
    return status;
  });
}

it('fetches missed orders past a full page of one second, and goes on from its checkpoint @slow', async () => {
  const [ann] = await customers(1);
  const date_modified_gmt = shopTime();
  const missed = buildOrder([line(topUp, 11)], { customer_id: ann.id, date_modified_gmt });
  const others = Array.from({ length: 100 }, () => buildOrder([], { date_modified_gmt }));
  const asked = [];
  const server = shopServer({ orders: [...others, missed] }, 'cs_right', asked);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const fetchWith = async (secret) => (await catchUp(server, secret)).fetch_error;
  try {
    expect(await fetchWith('cs_wrong')).toMatch(/401.*Invalid signature/);
    expect(await fetchWith('cs_right')).toBeNull();
    await linesReach(missed, 'funded');
    asked.length = 0;
    await fetchWith('cs_right');
    expect(asked[0].modified_after).toBe(shopTime(Date.parse(`${date_modified_gmt}Z`) - MINUTE));
    expect(await ann.balance()).toBe(11);
  } finally {
    server.close();
  }
});

it('fetches the newest customers in every run and the others in a scan, and sees a disabled webhook', async () => {
  const [newest, oldest] = ['D&#8217;Arcy', 'Old'].map((last_name) => ({
    id: newId(),
    email: uniqueEmail(),
    last_name,
    date_modified_gmt: shopTime(),
  }));
  const withoutAddress = Array.from({ length: 1150 }, () => ({ id: newId() }));
  const delivery_url = `https://wallet.example${A}/woocommerce/webhook`;
  const webhook = { topic: 'order.updated', status: 'disabled', delivery_url };
  const asked = [];
  const lists = { customers: [newest, ...withoutAddress, oldest], webhooks: [webhook] };
  const server = shopServer(lists, 'cs_right', asked);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const pagesAsked = () =>
    asked.splice(0).flatMap(({ resource, page }) => (resource === 'customers' ? Number(page) : []));
  try {
    expect(await catchUp(server, 'cs_right')).toMatchObject({
      fetch_error: null,
      disabled_webhooks: ['order.updated'],
    });
    expect(pagesAsked()).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    await accountIs(newest.id, { last_name: 'D’Arcy' });

    await succeeded(admin.patch(`${A}/customers/${newest.id}`, { last_name: 'Darcy' }));
    webhook.status = 'active';
    expect((await catchUp(server, 'cs_right')).disabled_webhooks).toEqual([]);
    expect(pagesAsked()).toEqual([1, 12]);
    await accountIs(oldest.id, { last_name: 'Old' });
    await accountIs(newest.id, { last_name: 'Darcy' });

    Object.assign(newest, { last_name: 'Bennet', date_modified_gmt: shopTime() });
    await catchUp(server, 'cs_right');
    expect(pagesAsked()).toEqual([1]);
    await accountIs(newest.id, { last_name: 'Bennet' });
  } finally {
    server.close();
  }
});
