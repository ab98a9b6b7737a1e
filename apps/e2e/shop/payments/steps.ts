import { A, admin, succeeded } from '../../src/harness';
import type { Books } from '../harness/books';
import { addToCart, blockCheckout, classicCheckout, orderPay } from '../harness/checkout';
import { product, type Shopper, shopper, woo } from '../harness/shop';

export const WHOLE: Books = { status: 'processing', total: 119, vat: 19, wallet: 119 };
export const PART: Books = { status: 'processing', total: 89, vat: 19, wallet: 30, card: 89 };
export const CARD: Books = { status: 'processing', total: 119, vat: 19, card: 119 };

export const CHANGED = /has changed, so nothing was charged/;
export const REFUSED = /could not pay this amount/;
export const UNREACHABLE = /cannot be reached/;

export const ordersOf = ({ id }: Shopper) =>
  woo('GET', `/orders?customer=${id}&orderby=id&order=asc`);

export const lastOrderOf = async (buyer: Shopper) => (await ordersOf(buyer)).at(-1);

export const setStatus = (orderId: number, status: string) =>
  woo('PUT', `/orders/${orderId}`, { status });

export const spendElsewhere = ({ id }: Shopper, amount: number) =>
  succeeded(admin.post(`${A}/wallets/${id}/debit`, { amount }));

export const available = async (buyer: Shopper) => (await buyer.wallet()).available;

/** A shopper with 119.00 in the cart. */
export async function readyToPay(balance: number) {
  const buyer = await shopper({ balance });
  await addToCart(buyer);
  return buyer;
}

/** An order of 119.00 that staff have made for the customer to pay. */
export const invoice = async ({ id, billing }: Shopper, fields = {}) =>
  woo('POST', '/orders', {
    customer_id: id,
    billing,
    line_items: [{ product_id: (await product()).id, quantity: 1 }],
    ...fields,
  });

/** A shopper who owes 119.00 in that checkout, and the function that opens its page. */
export async function inCheckout(name: string, balance: number) {
  if (name === 'order-pay') {
    const buyer = await shopper({ balance });
    const order = await invoice(buyer);
    return { buyer, open: (useBalance = false) => orderPay(buyer, order, useBalance) };
  }
  const buyer = await readyToPay(balance);
  const checkout = name === 'block' ? blockCheckout : classicCheckout;
  return { buyer, open: (useBalance = false) => checkout(buyer, useBalance) };
}

export const CHECKOUTS = ['block', 'classic', 'order-pay'];
