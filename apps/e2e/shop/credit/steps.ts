import { A, admin } from '../../src/harness';
import { type Buyer, blockCheckout, storeApi } from '../harness/checkout';
import { product, runJobs, shopOrder, woo } from '../harness/shop';
import { shopAdmin } from '../harness/wordpress';

export const kindMeta = (value: string) => [{ key: '_wallet_ledger_kind', value }];

/** From 10 to 200. It is set up as taxable goods that ship, which the plugin must overrule. */
export const creditProduct = (kind: 'gift' | 'topup', fields = {}) =>
  product({
    name: kind === 'gift' ? 'Gift of credit' : 'Wallet top-up',
    regular_price: '25',
    virtual: false,
    meta_data: [
      ...kindMeta(kind),
      { key: '_wallet_ledger_min_amount', value: '10' },
      { key: '_wallet_ledger_max_amount', value: '200' },
    ],
    ...fields,
  });

export const markOf = async (id: number) => {
  const { status, body } = await admin.get(`${A}/products/${id}`);
  return status === 404 ? null : body;
};

export const isOnSale = async (id: number) => (await woo('GET', `/products/${id}`)).purchasable;

const named = (fields: object) =>
  Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [`wallet_ledger_${name}`, value]),
  );

/** Through the Store API. Gives the cart, or the refusal. */
export const addCredit = async (buyer: Buyer, id: number, fields = {}, quantity = 1) =>
  (await storeApi(buyer, 'POST', '/cart/add-item', { id, quantity, ...named(fields) })).json();

/** As the product's page sends it. Gives the page that follows. */
export const submitForm = async ({ session }: Buyer, { id, permalink }, fields = {}) =>
  (await session.http.post(permalink, { form: { 'add-to-cart': id, ...named(fields) } })).text();

export const cartOf = async (buyer: Buyer) => (await storeApi(buyer, 'GET', '/cart')).json();

export async function payByCard(buyer: Buyer, checkout = blockCheckout) {
  const { orderId, error } = await (await checkout(buyer)).submit('test_card');
  if (error) throw new Error(`The checkout failed: ${error}`);
  return shopOrder(orderId);
}

/** WooCommerce Analytics' totals for all orders so far, in cents. */
export async function sales() {
  await runJobs();
  const query =
    'after=2020-01-01T00:00:00&before=2099-01-01T00:00:00&interval=year&force_cache_refresh=true';
  const { totals } = await (
    await shopAdmin()
  ).rest('GET', `/wc-analytics/reports/revenue/stats?${query}`);
  const cents = (amount: number) => Math.round(amount * 100);
  return {
    total: cents(totals.total_sales),
    net: cents(totals.net_revenue),
    tax: cents(totals.taxes),
  };
}

/** Gives a function that tells by how much those totals have grown since. */
export async function watchSales() {
  const before = await sales();
  return async () => {
    const now = await sales();
    const grown = (name: keyof typeof now) => (now[name] - before[name]) / 100;
    return { total: grown('total'), net: grown('net'), tax: grown('tax') };
  };
}
