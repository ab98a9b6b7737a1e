/** Checks out over plain HTTP, sending what the three checkouts' pages send. */
import type { APIResponse } from 'playwright-core';
import { product, type Shopper, shopOrder } from './shop';

export type Buyer = Pick<Shopper, 'session' | 'billing'>;

export interface Outcome {
  readonly orderId?: number;
  /** What the shopper is told when the checkout fails. */
  readonly error?: string;
}

/** A checkout page as it was when it was opened. Submitting it twice is a double click. */
export interface CheckoutPage {
  readonly methods: string[];
  readonly offersBalance: boolean;
  /** On an order-pay page, `link` sends the form to another order's link. */
  submit(method: string, link?: string): Promise<Outcome>;
}

const CRASHED = { error: 'The shop did not answer.' };

const textOf = (html: string) =>
  html
    .replace(/<[^>]+>/g, '')
    .replace(/\s+/g, ' ')
    .trim();
const fieldIn = (html: string, name: string) =>
  new RegExp(`name="${name}"[^>]*value="([^"]*)"`).exec(html)?.[1] ?? '';
const methodsIn = (html: string) =>
  [...html.matchAll(/name="payment_method" value="(\w+)"/g)].map(([, method]) => method);
const orderIdIn = (url: string) => Number(/order-received\/(\d+)/.exec(url)[1]);

const nonces = new WeakMap<object, string>();

/** Calls the Store API, which the block cart and checkout use. */
export async function storeApi({ session }: Buyer, method: string, path: string, data?: object) {
  const base = '/wp-json/wc/store/v1';
  if (!nonces.has(session))
    nonces.set(session, (await session.http.get(`${base}/cart`)).headers().nonce);
  return session.http.fetch(base + path, { method, data, headers: { nonce: nonces.get(session) } });
}

async function jsonOf(pending: Promise<APIResponse>) {
  const answer = await pending;
  if (!answer.ok()) throw new Error(`${answer.url()}: ${answer.status()} ${await answer.text()}`);
  return answer.json();
}

let teapot: Promise<{ id: number }> | undefined;

/** Adds a product, which is one of 119.00 unless given. */
export async function addToCart(buyer: Buyer, item: { id?: number; quantity?: number } = {}) {
  const id = item.id ?? (await (teapot ??= product())).id;
  return jsonOf(storeApi(buyer, 'POST', '/cart/add-item', { quantity: 1, ...item, id }));
}

export async function blockCheckout(buyer: Buyer, useBalance = false): Promise<CheckoutPage> {
  const choice = { namespace: 'wallet-ledger', data: { use_balance: useBalance } };
  const cart = await jsonOf(storeApi(buyer, 'POST', '/cart/extensions', choice));
  const { terms, balance_label } = cart.extensions['wallet-ledger'];
  return {
    methods: cart.payment_methods,
    offersBalance: balance_label !== null,
    async submit(payment_method) {
      const answer = await storeApi(buyer, 'POST', '/checkout', {
        billing_address: buyer.billing,
        shipping_address: buyer.billing,
        payment_method,
        extensions: { 'wallet-ledger': { terms } },
      });
      if (answer.status() === 502) return CRASHED;
      const body = await answer.json();
      return answer.ok() ? { orderId: body.order_id } : { error: body.message };
    },
  };
}

export async function classicCheckout(buyer: Buyer, useBalance = false): Promise<CheckoutPage> {
  const { http } = buyer.session;
  const page = await (await http.get('/classic-checkout/')).text();
  const { fragments } = await jsonOf(
    http.post('/?wc-ajax=update_order_review', {
      form: {
        security: /"update_order_review_nonce":"(\w+)"/.exec(page)[1],
        country: buyer.billing.country,
        s_country: buyer.billing.country,
        post_data: `wallet_ledger_terms=&${useBalance ? 'wallet_ledger_use_balance=1' : ''}`,
      },
    }),
  );
  const review = Object.values(fragments).join('');
  const billing = Object.entries(buyer.billing).map(([name, value]) => [`billing_${name}`, value]);
  return {
    methods: methodsIn(review),
    offersBalance: review.includes('wallet_ledger_use_balance'),
    async submit(payment_method) {
      const answer = await http.post('/?wc-ajax=checkout', {
        form: {
          ...Object.fromEntries(billing),
          payment_method,
          wallet_ledger_terms: fieldIn(review, 'wallet_ledger_terms'),
          'woocommerce-process-checkout-nonce': fieldIn(page, 'woocommerce-process-checkout-nonce'),
        },
      });
      if (answer.status() === 502) return CRASHED;
      const { result, redirect, messages } = await answer.json();
      return result === 'success' ? { orderId: orderIdIn(redirect) } : { error: textOf(messages) };
    },
  };
}

/** The page behind an unpaid order's payment link. Without `useBalance`, it is left as it opens. */
export async function orderPay(
  { session: { http } }: Buyer,
  { payment_url }: { payment_url: string },
  useBalance?: boolean,
): Promise<CheckoutPage> {
  let page = await (await http.get(payment_url)).text();
  if (useBalance !== undefined) {
    const form = {
      wallet_ledger_nonce: fieldIn(page, 'wallet_ledger_nonce'),
      wallet_ledger_use_balance: useBalance ? '1' : '',
    };
    page = await (await http.post(payment_url, { form })).text();
  }
  return {
    methods: methodsIn(page),
    offersBalance: page.includes('name="wallet_ledger_use_balance"'),
    async submit(payment_method, link = payment_url) {
      const answer = await http.post(link, {
        form: {
          payment_method,
          woocommerce_pay: '1',
          wallet_ledger_terms: fieldIn(page, 'wallet_ledger_terms'),
          'woocommerce-pay-nonce': fieldIn(page, 'woocommerce-pay-nonce'),
        },
      });
      if (answer.status() === 502) return CRASHED;
      if (answer.url().includes('order-received')) return { orderId: orderIdIn(answer.url()) };
      const notices = /(?:woocommerce-error|notice-banner is-error)[^>]*>(.*?)<\/(?:ul|div)>/s;
      return { error: textOf(notices.exec(await answer.text())?.[1] ?? 'No notice') };
    },
  };
}

const WAYS_TO_PAY = {
  whole: { method: 'wallet', useBalance: false },
  part: { method: 'test_card', useBalance: true },
  card: { method: 'test_card', useBalance: false },
};

/**
 * Buys the items, or one product of 119.00, and gives the shop's order. `part` takes the buyer's
 * whole balance, which must be less than the total, and the rest by card.
 */
export async function placeOrder(
  buyer: Buyer,
  way: keyof typeof WAYS_TO_PAY,
  items: { id?: number; quantity?: number }[] = [{}],
) {
  await storeApi(buyer, 'DELETE', '/cart/items');
  for (const item of items) await addToCart(buyer, item);
  const { method, useBalance } = WAYS_TO_PAY[way];
  const { orderId, error } = await (await blockCheckout(buyer, useBalance)).submit(method);
  if (error) throw new Error(`The checkout failed: ${error}`);
  return shopOrder(orderId);
}
