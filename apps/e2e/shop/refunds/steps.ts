import {
  A,
  admin,
  anonymous,
  C,
  nextToken,
  PASSWORD,
  settings,
  signIn,
  succeeded,
} from '../../src/harness';
import { ask, review } from '../../src/refund-requests/steps';
import { reportsOn } from '../harness/books';
import { placeOrder } from '../harness/checkout';
import { setStatus } from '../harness/refunds';
import { deliverWebhooks, runJobs, shopOrder, shopper } from '../harness/shop';

const BALANCES = { whole: 119, part: 30, card: 0 };

/** An order of 119.00 that has emptied its buyer's wallet. A part payment is 30.00. */
export async function paidOrder(way: keyof typeof BALANCES, items?: { id: number }[]) {
  const buyer = await shopper({ balance: BALANCES[way] });
  return { ...(await placeOrder(buyer, way, items)), buyer };
}

/** Where the money is once the jobs have run, by the shop, its tax report, the card and the ledger. */
export async function outcome({ id, buyer }) {
  await runJobs();
  const order = await shopOrder(id);
  const { problems } = await succeeded(admin.get(`${A}/orders/${id}`));
  return {
    status: order.status,
    refunds: order.refunds.sort((a, b) => a.id - b.id).map(({ total }) => -total),
    vat: Math.round((await reportsOn(id)).vat * 100) / 100 + 0,
    card: order.cardRefunded,
    wallet: (await buyer.wallet()).balance,
    flags: problems.map(({ flag }) => flag),
  };
}

export const UNTOUCHED = {
  status: 'processing',
  refunds: [],
  vat: 19,
  card: 0,
  wallet: 0,
  flags: [],
};
export const FIFTY_BACK = { ...UNTOUCHED, refunds: [50], vat: 11.02 };
export const ALL_BACK = { ...UNTOUCHED, status: 'refunded', refunds: [119], vat: 0 };

async function signedInToWallet({ email }) {
  await succeeded(anonymous.post(`${C}/password_reset`, { login: email }));
  const token = await nextToken(email);
  await succeeded(anonymous.post(`${C}/password_reset/confirm`, { token, password: PASSWORD }));
  return signIn(email, PASSWORD);
}

export async function approveRequest(order, amount: number) {
  await settings({ refund_requests: { enabled: true } });
  await setStatus(order, 'completed');
  await deliverWebhooks();
  const inWallet = await signedInToWallet(order.buyer);
  await succeeded(review(await succeeded(ask(inWallet, order, amount)), 'approve'));
}
