/** Refunds over plain HTTP, sending what the order screen sends. */
import { A, admin, succeeded } from '../../src/harness';
import { shopOrder, woo } from './shop';
import { shopAdmin } from './wordpress';

type Order = { id: number };

/** The plugin's two buttons, and WooCommerce's "via" and "manually". */
export type Button = 'source' | 'wallet' | 'gateway' | 'manual';

export const orderScreenPath = ({ id }: Order) =>
  `/wp-admin/admin.php?page=wc-orders&action=edit&id=${id}`;

export const orderScreenHtml = async (order: Order) =>
  (await (await shopAdmin()).http.get(orderScreenPath(order))).text();

let nonce: string | undefined;

export async function screenAction(order: Order, action: string, fields: object) {
  nonce ??= /"order_item_nonce":"(\w+)"/.exec(await orderScreenHtml(order))[1];
  const form = { action, security: nonce, order_id: order.id, ...fields };
  return (await shopAdmin()).http.post('/wp-admin/admin-ajax.php', { form });
}

/** An amount with VAT, as the net amount and the tax of one of the order's lines. */
export function partOfLine({ total, total_tax, taxes }, amount: number) {
  const tax = ((amount * total_tax) / (Number(total) + Number(total_tax))).toFixed(2);
  return {
    net: (amount - Number(tax)).toFixed(2),
    taxes: Object.fromEntries(taxes.map(({ id }) => [id, tax])),
  };
}

/**
 * The refund form, filled in with an amount for one line. It gives a function that clicks the
 * button, and that gives the error which staff see, if any.
 */
export async function refundForm(order: Order, button: Button, amount: number, lineIndex = 0) {
  const { line_items, refunds } = await shopOrder(order.id);
  const line = line_items[lineIndex];
  const { net, taxes } = partOfLine(line, amount);
  const form = {
    refund_amount: amount.toFixed(2),
    refunded_amount: refunds.reduce((sum, { total }) => sum - total, 0).toFixed(2),
    line_item_totals: JSON.stringify({ [line.id]: net }),
    line_item_tax_totals: JSON.stringify({ [line.id]: taxes }),
    refund_reason: 'The lid was chipped.',
    api_refund: String(button === 'gateway'),
  };
  if (button === 'source' || button === 'wallet') {
    const { data } = await (await screenAction(order, 'wallet_ledger_refund_choices', form)).json();
    const shown = new RegExp(`data-destination="${button}" data-to-wallet="(\\d+)"`).exec(data);
    Object.assign(form, {
      wallet_ledger_destination: button,
      wallet_ledger_to_wallet: shown?.[1] ?? '0',
    });
  }
  return async (): Promise<string | undefined> => {
    const answer = await screenAction(order, 'woocommerce_refund_line_items', form);
    return answer.status() === 502 ? 'The shop did not answer.' : (await answer.json()).data.error;
  };
}

export const tryRefund = async (...form: Parameters<typeof refundForm>) =>
  (await refundForm(...form))();

export async function refund(...form: Parameters<typeof refundForm>) {
  const error = await tryRefund(...form);
  if (error) throw new Error(`The refund failed: ${error}`);
}

export const setStatus = ({ id }: Order, status: string) => woo('PUT', `/orders/${id}`, { status });

/** A refund that begins in the wallet, of which the shop knows nothing. */
export const refundInWallet = ({ id }: Order, amount: number) =>
  succeeded(admin.post(`${A}/orders/${id}/refunds`, { amount }));
