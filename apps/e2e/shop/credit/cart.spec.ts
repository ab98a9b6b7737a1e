import { A, admin, DAY, eventually, succeeded, uniqueEmail } from '../../src/harness';
import { addToCart, blockCheckout, classicCheckout, storeApi } from '../harness/checkout';
import { product, setOptions, shopper, type Shopper, woo } from '../harness/shop';
import { shopAdmin, ShopSession } from '../harness/wordpress';
import {
  addCredit,
  cartOf,
  creditProduct,
  kindMeta,
  payByCard,
  submitForm,
  watchSales,
} from './steps';

const recipient = 'bea@example.com';
const inDays = (days: number) => new Date(Date.now() + days * DAY).toISOString().slice(0, 10);
const pricesIn = ({ items }) => items.map(({ totals }) => totals.line_total / 100);

let ann: Shopper, gift, topup;
beforeEach(async () => {
  ann ??= await shopper();
  gift ??= await creditProduct('gift');
  topup ??= await creditProduct('topup');
  await storeApi(ann, 'DELETE', '/cart/items');
});

it('clamps the amount, and adds no tax or shipping', async () => {
  expect(await submitForm(ann, topup, { amount: '3' })).toContain(
    'The amount was changed to $10.00',
  );
  await addCredit(ann, gift.id, { amount: 5000, recipient });
  const cart = await addCredit(ann, gift.id, { amount: '33.33', recipient: 'cy@example.com' });
  expect(pricesIn(cart)).toEqual([10, 200, 33.33]);
  expect(cart).toMatchObject({
    needs_shipping: false,
    totals: { total_tax: '0', total_price: '24333' },
  });
});

it('lets no way into the cart skip the fields', async () => {
  const { http } = ann.session;
  for (const [fields, problem] of [
    [{}, 'valid amount'],
    [{ amount: '-20', recipient }, 'valid amount'],
    [{ amount: '20', recipient: 'bea' }, 'valid email'],
    [{ amount: '20', recipient, date: inDays(-2) }, 'delivery date within'],
  ] as const)
    expect((await addCredit(ann, gift.id, fields)).message).toContain(problem);
  const refused = await submitForm(ann, gift, { amount: '20', message: 'For "you"' });
  expect(refused).toContain('valid email');
  expect(refused).toContain('For &quot;you&quot;</textarea>');
  expect(await (await http.get(`/shop/?add-to-cart=${topup.id}`)).text()).toContain('valid amount');
  await http.post('/?wc-ajax=add_to_cart', { form: { product_id: gift.id } });
  await storeApi(ann, 'POST', '/cart/items', { id: gift.id, quantity: 1 });
  expect((await cartOf(ann)).items).toEqual([]);

  const list = await (await http.get('/shop/?orderby=date')).text();
  expect(list).toContain('Choose amount');
  expect(list).not.toContain(`add-to-cart=${gift.id}`);
});

it('stops the checkout of an item that became a gift while it lay in the cart', async () => {
  const { id } = await product();
  await addToCart(ann, { id });
  await woo('PUT', `/products/${id}`, { meta_data: kindMeta('gift') });
  expect((await (await blockCheckout(ann)).submit('test_card')).error).toContain('add it again');
});

it('sells a guest a gift, even without a suggested price, but no top-up', async () => {
  const guest = {
    session: await ShopSession.guest(),
    billing: { ...ann.billing, email: uniqueEmail() },
  };
  expect((await addCredit(guest, topup.id, { amount: '20' })).code).toBe(
    'wallet_ledger_login_required',
  );
  const bob = await shopper();
  const { id } = await creditProduct('gift', { regular_price: '' });
  await addCredit(guest, id, { amount: '20', recipient: bob.email });
  await payByCard(guest);
  await eventually(async () => expect((await bob.wallet()).balance).toBe(20));
});

it('holds one credit in a line, and follows a band that changes', async () => {
  const { id } = await creditProduct('topup');
  const [{ key, quantity }] = (await addCredit(ann, id, { amount: '200' }, 3)).items;
  expect(quantity).toBe(1);
  expect((await storeApi(ann, 'POST', '/cart/update-item', { key, quantity: 2 })).status()).toBe(
    400,
  );
  await woo('PUT', `/products/${id}`, {
    meta_data: [{ key: '_wallet_ledger_max_amount', value: '80' }],
  });
  expect(pricesIn(await cartOf(ann))).toEqual([80]);
});

it('sells a variation at its own price, whatever amount is sent', async () => {
  const attributes = [{ name: 'Value', variation: true, options: ['Large'] }];
  const { id } = await creditProduct('gift', { type: 'variable', attributes });
  const large = await woo('POST', `/products/${id}/variations`, {
    regular_price: '500',
    attributes: [{ name: 'Value', option: 'Large' }],
  });
  expect((await addCredit(ann, large.id)).message).toContain('valid email');
  const bob = await shopper();
  await addCredit(ann, large.id, { amount: '10', recipient: bob.email });
  expect(await payByCard(ann)).toMatchObject({ total: '500.00', total_tax: '0.00' });
  await eventually(async () => expect((await bob.wallet()).balance).toBe(500));
});

it('keeps coupons to the goods', async () => {
  const apply = async (fields) => {
    await storeApi(ann, 'DELETE', '/cart/coupons');
    const { code } = await woo('POST', '/coupons', {
      code: uniqueEmail().split('@')[0],
      amount: '10',
      ...fields,
    });
    return (await storeApi(ann, 'POST', '/cart/apply-coupon', { code })).json();
  };
  await addCredit(ann, topup.id, { amount: '100' });
  expect((await apply({ discount_type: 'percent' })).message).toContain('do not apply');
  await addToCart(ann);
  for (const discount_type of ['percent', 'fixed_cart', 'fixed_product'])
    expect(pricesIn(await apply({ discount_type, minimum_amount: '100' }))).toEqual([100, 90]);
  expect((await apply({ minimum_amount: '150' })).message).toContain('minimum spend');
});

it.each([
  ['block', blockCheckout],
  ['classic', classicCheckout],
])(
  'carries a message as text through the %s checkout, and orders it again',
  async (_, checkout) => {
    const message = '<a href="//x.example">Hi</a> &lt; 100%beef \\o/ [wallet_balance]\nLove, Ann';
    const date = inDays(30);
    await submitForm(ann, gift, { amount: '40', recipient, message, date });
    const cartPage = await (await ann.session.http.get('/classic-cart/')).text();
    const order = await payByCard(ann, checkout);
    const read = async ({ http }: ShopSession, path: string) => (await http.get(path)).text();
    for (const html of [
      cartPage,
      await read(ann.session, `/checkout/order-received/${order.id}/?key=${order.order_key}`),
      await read(ann.session, `/my-account/view-order/${order.id}/`),
      await read(
        await shopAdmin(),
        `/wp-admin/admin.php?page=wc-orders&action=edit&id=${order.id}`,
      ),
    ]) {
      expect(html).toContain(recipient);
      expect(html).toContain('Hi&lt;/a&gt; &amp;lt; 100%beef \\o/');
      expect(html).not.toMatch(/<a href="\/\/x\.example|class="wallet-ledger-balance/);
    }
    await eventually(async () =>
      expect((await succeeded(admin.get(`${A}/gifts?order_id=${order.id}`))).items).toMatchObject([
        {
          status: 'scheduled',
          amount: 40,
          recipient_email: recipient,
          message,
          delivery_date: date,
        },
      ]),
    );

    const orderPage = await read(ann.session, `/my-account/view-order/${order.id}/`);
    await ann.session.http.get(
      /href="([^"]*order_again[^"]*)"/.exec(orderPage)[1].replace(/&#038;|&amp;/g, '&'),
    );
    const again = await cartOf(ann);
    expect(pricesIn(again)).toEqual([40]);
    expect(again.items[0].item_data.map(({ key }) => key)).toEqual(['Recipient', 'Message']);
  },
);

it("erases a gift's recipient and message with the order's personal data", async () => {
  await setOptions({ woocommerce_allow_bulk_remove_personal_data: 'yes' });
  await addCredit(ann, gift.id, { amount: '20', recipient, message: 'For Bea' });
  const { id } = await payByCard(ann);
  const { http } = await shopAdmin();
  const list = '/wp-admin/admin.php?page=wc-orders';
  const nonce = /name="_wpnonce" value="(\w+)"/.exec(await (await http.get(list)).text())[1];
  await http.get(`${list}&action=remove_personal_data&id[]=${id}&_wpnonce=${nonce}`, {
    maxRedirects: 0,
  });
  const [line] = (await woo('GET', `/orders/${id}`)).line_items;
  expect(line.meta_data.map(({ key }) => key)).toEqual(['_wallet_ledger_kind']);
});

it('counts neither credit nor its refund as sales', async () => {
  const grown = await watchSales();
  await addCredit(ann, topup.id, { amount: '50' });
  await addToCart(ann);
  const order = await payByCard(ann);
  const goods = { total: 119, net: 100, tax: 19 };
  expect([order.total, await grown()]).toEqual(['169.00', goods]);
  const report = `/wc-analytics/reports/products?products=${topup.id}&after=2020-01-01T00:00:00&before=2099-01-01T00:00:00`;
  expect(await (await shopAdmin()).rest('GET', report)).toMatchObject([{ net_revenue: 0 }]);

  const line_items = [{ id: order.line_items[0].id, refund_total: 20 }];
  await woo('POST', `/orders/${order.id}/refunds`, { amount: '20', line_items });
  expect(await grown()).toEqual(goods);
  await woo('PUT', `/orders/${order.id}`, { status: 'refunded' });
  expect((await grown()).total).toBe(0);
});
