/** What a test does to the shop as its merchant, and with the test aids. */
import { randomUUID } from 'node:crypto';
import { A, admin, eventually, PASSWORD, succeeded, uniqueEmail } from '../../src/harness';
import { shopAdmin, ShopSession } from './wordpress';

export const woo = async (method: string, path: string, data?: object) =>
  (await shopAdmin()).rest(method, `/wc/v3${path}`, data);

const aid = async (name: string, data = {}) =>
  (await shopAdmin()).rest('POST', `/test-aids/${name}`, data);

/** Sets WordPress options. Null deletes one. */
export const setOptions = (options: object) => aid('options', options);

export const shopOption = (name: string) => aid('option', { name }).then(({ value }) => value);

/** What WordPress's cron would do: the plugin's job, waiting webhooks and the reports' import. */
export const runJobs = () => aid('jobs');

export const deliverWebhooks = () => aid('jobs', { reconcile: false });

/** The shop's calls to the wallet since this was last asked. */
export const traffic = () => aid('traffic');

/** Marks an order as paid, as a gateway does when its money arrives. */
export const completePayment = (order_id: number) => aid('payment', { order_id });

export const declineCards = (declines = true) =>
  setOptions({ test_card_declines: declines || null });

/** Breaks one call to the wallet. `match` is a pattern for "METHOD path", and `skip` lets some pass. */
export const breakCall = (
  does: 'kill_before' | 'kill_after' | 'lose_reply',
  match = '.',
  skip = 0,
) => setOptions({ test_fault: { does, match, skip } });

/** Prices are without VAT, which is 19%, so the default product costs 119.00. */
export const product = (fields = {}) =>
  woo('POST', '/products', { name: 'Teapot', regular_price: '100', virtual: true, ...fields });

/** A customer of the shop, signed in there, whom the wallet knows under the same id. */
export async function shopper({ balance = 0, email = uniqueEmail() } = {}) {
  const name = { first_name: 'Ann', last_name: 'Example' };
  const address = { address_1: 'Beispielweg 1', city: 'Berlin', postcode: '10115', country: 'DE' };
  const billing = { ...name, ...address, state: 'DE-BE', email };
  const username = `shopper-${randomUUID().slice(0, 8)}`;
  const { id } = await woo('POST', '/customers', {
    ...name,
    email,
    username,
    password: PASSWORD,
    billing,
  });
  await deliverWebhooks();
  const wallet = () => succeeded(admin.get(`${A}/wallets/${id}`));
  await eventually(wallet);
  if (balance > 0) await succeeded(admin.post(`${A}/wallets/${id}/credit`, { amount: balance }));
  return { id, email, billing, wallet, session: await ShopSession.signIn(email, PASSWORD) };
}

export type Shopper = Awaited<ReturnType<typeof shopper>>;

/** An order as the shop has it, with what the card took and gave back. */
export async function shopOrder(id: number) {
  const order = await woo('GET', `/orders/${id}`);
  const sum = (name: string) =>
    order.meta_data.filter(({ key }) => key === name).reduce((all, { value }) => all + +value, 0);
  return {
    ...order,
    cardCharged: sum('test_card_charged'),
    cardRefunded: sum('test_card_refunded'),
  };
}

/** An order as the wallet has it, once the shop's webhooks have arrived. */
export async function walletOrder(id: number) {
  await deliverWebhooks();
  return succeeded(admin.get(`${A}/orders/${id}`));
}
