/** The check that the shop and the wallet tell the same story about an order. */
import { A, admin, eventually, succeeded } from '../../src/harness';
import { runJobs, shopOrder } from './shop';
import { shopAdmin } from './wordpress';

/** What an order has come to, after any refunds. Whatever is left out is expected to be 0. */
export interface Books {
  readonly status: string;
  /** The total that the shop shows, which a part payment lowers and a refund does not. */
  readonly total: number;
  /** The VAT in WooCommerce Analytics, which leaves out unpaid and cancelled orders. */
  readonly vat?: number;
  /** What the card took and has not given back. */
  readonly card?: number;
  /** What the ledger took from the buyer for the order, less what it gave back. */
  readonly wallet?: number;
  readonly held?: number;
}

const sum = (amounts: number[]) => Math.round(amounts.reduce((a, b) => a + b, 0) * 100) / 100 + 0;

const itemsOf = async (path: string, order_id: number) =>
  (await succeeded(admin.get(A + path, { query: { order_id, per_page: 100 } }))).items;

export const chargesOf = (orderId: number) => itemsOf('/charges', orderId);

/** What the order adds to WooCommerce Analytics: its `vat`, and its `sales` with VAT. */
export const reportsOn = async (order_id: number) =>
  (await shopAdmin()).rest('POST', '/test-aids/reports', { order_id });

/**
 * Runs the shop's jobs, and expects its order, its tax report and the ledger to agree with these
 * figures, and the wallet to have no flag on the order. Gives the shop's order.
 */
export async function expectBooks(orderId: number, expected: Books) {
  await runJobs();
  const order = await shopOrder(orderId);
  const shop = {
    status: order.status,
    total: Number(order.total),
    vat: sum([(await reportsOn(orderId)).vat]),
    card: sum([order.cardCharged, -order.cardRefunded]),
  };
  // The wallet acts on a report a moment after it has answered.
  await eventually(async () => {
    const entries = (await itemsOf('/transactions', orderId)).filter(({ type }) =>
      ['purchase', 'refund'].includes(type),
    );
    const holds = (await chargesOf(orderId)).filter(({ status }) => status === 'held');
    const { status, problems = [], flags } = await succeeded(admin.get(`${A}/orders/${orderId}`));
    expect({
      ...shop,
      wallet: sum(entries.map(({ amount }) => -amount)),
      held: sum(holds.map(({ amount }) => amount)),
      inWallet: { status, flags, problems },
    }).toEqual({
      ...{ vat: 0, card: 0, wallet: 0, held: 0, ...expected },
      inWallet: { status: expected.status, flags: [], problems: [] },
    });
  });
  return order;
}

/** The order's notes, oldest first, that are about the wallet. */
export async function walletNotes(orderId: number) {
  const notes = await (await shopAdmin()).rest('GET', `/wc/v3/orders/${orderId}/notes`);
  return notes
    .sort((a, b) => a.id - b.id)
    .map(({ note }) => note.replace(/charge \d+/, 'charge N'))
    .filter((note) => /wallet|charge N/.test(note));
}
