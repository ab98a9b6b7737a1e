/** A few days of a small shop, in which every feature is used and every webhook is sent. */
import { WEBHOOK_EVENTS } from '@wallet/contracts';
import { buyGift } from '../../src/gifts/steps';
import {
  A,
  C,
  DAY,
  eventually,
  HOUR,
  P,
  type Store,
  succeeded,
  webhookReceiver,
} from '../../src/harness';
import { PAYOUT } from '../../src/known-faults/steps';
import { submitted } from '../../src/kyc/steps';
import { ask, cancel, decline, REQUESTS } from '../../src/money-requests/steps';
import { buildOrder, later, line, markProduct, sendOrder, shopTime } from '../../src/orders/shop';

const SETTINGS = {
  transfers: { enabled: true, step_up: false, fee_type: 'fixed', fee_amount: 0.5 },
  qr_pay: { enabled: true },
  withdrawals: { enabled: true },
  refund_requests: { enabled: true },
  money_requests: { expiry_days: 1 },
  bnpl: { enabled: true, debt_cap: 100, due_days: 30 },
};

/** The store, its people, and short ways to act in it. */
async function castOf(store: Store) {
  const person = (first_name: string, balance = 0) =>
    store.customer({ first_name, balance, email: `${first_name.toLowerCase()}@example.com` });
  const staff = (path: string, body = {}, method = 'POST') =>
    succeeded(store.admin.request(method, `${A}/${path}`, body));
  return {
    store,
    staff,
    inDays: (days: number) => new Date(store.clock.now() + days * DAY).toISOString(),
    reaches: (who, balance: number) =>
      eventually(async () => expect(await who.balance()).toBe(balance)),
    ann: await person('Ann', 500),
    bob: await person('Bob', 20),
    cleo: await person('Cleo'),
    dev: await person('Dev'),
  };
}

type Cast = Awaited<ReturnType<typeof castOf>>;

async function lettingTimePass({ store, staff, inDays, reaches, ann, bob }: Cast) {
  await staff(`wallets/${ann.id}/credit`, { amount: 3, expires_at: inDays(1) });
  await staff(`wallets/${ann.id}/credit`, { amount: 200, expires_at: inDays(5) });
  await ask(bob, ann);
  await store.clock.advance(DAY + 2 * HOUR);
  await reaches(ann, 700);
  await staff('money-requests/expire-overdue');
}

async function paying({ ann, bob }: Cast) {
  await succeeded(ann.post(`${C}/send`, { recipient_id: bob.id, amount: 12.34, note: 'Café 🎁' }));
  await succeeded(ann.post(`${P}/gifts`, { recipient_email: bob.email, amount: 5 }));
  const { code } = await succeeded(bob.post(`${C}/qr_codes`, { amount: 2 }));
  await succeeded(ann.post(`${C}/qr_pay`, { code }));
  await succeeded(ann.post(`${REQUESTS}/${(await ask(bob, ann, { message: 'Rent' })).id}/accept`));
  await succeeded(decline(ann, await ask(bob, ann)));
  await succeeded(cancel(bob, await ask(bob, ann)));
  await ask(ann, bob, { message: 'Tickets' });
}

async function buyingCredit({ store, staff, reaches, cleo }: Cast) {
  const now = () => shopTime(store.clock.now());
  const paid = () => ({ date_modified_gmt: now(), date_paid_gmt: now() });
  const product = await markProduct('topup', {}, store.admin);
  const topUp = buildOrder([line(product, 30)], { customer_id: cleo.id, ...paid() });
  await sendOrder(topUp, store.admin);
  await reaches(cleo, 30);
  await staff(`wallets/${cleo.id}/debit`, { amount: 20, note: 'Spent at the till' });
  await sendOrder(later(topUp, 'refunded'), store.admin);
  await reaches(cleo, 0);
  await eventually(() => staff(`wallets/${cleo.id}/write_off`));

  const gift = (email, fields = {}) => buyGift(email, { staff: store.admin, ...fields });
  const delivered = await gift(cleo.email, { message: 'Happy birthday' });
  await delivered.reaches({ status: 'delivered' });
  await staff(`wallets/${cleo.id}/debit`, { amount: 10 });
  await delivered.refund();
  await delivered.reaches({ status: 'reversed', shortfall: 10 });
  const scheduled = await gift('later@example.com', { date: '2999-01-01' });
  await staff(`gifts/${(await scheduled.reaches({ status: 'scheduled' })).id}/void`);
  await (await gift('stranger@example.com')).reaches({ status: 'held' });
}

async function checkingOut({ store, staff, ann, dev }: Cast) {
  const charge = (who, order_id, amount, fields = {}) =>
    staff('charges', { user_id: who.id, order_id, amount, ...fields });
  const hold = (order, amount) => charge(ann, order, amount, { capture: false });
  await staff(`charges/${(await charge(ann, 1001, 20)).id}/refund`, { amount: 5 });
  await staff(`charges/${(await hold(1002, 9)).id}/capture`, { amount: 7 });
  await staff(`charges/${(await hold(1003, 8)).id}/void`);
  await hold(1004, 15);

  await staff(`customers/${dev.id}`, { bnpl_eligible: true }, 'PATCH');
  await charge(dev, 1005, 40, { bnpl: true });
  await staff(`wallets/${dev.id}/credit`, { amount: 15 });
  await succeeded(dev.post(`${C}/bnpl_repay`, { amount: 10 }));

  const completed = { status: 'completed', date_completed_gmt: shopTime(store.clock.now()) };
  const order = buildOrder([line(1, 100)], { customer_id: ann.id, ...completed });
  await sendOrder(order, store.admin);
  for (const verdict of ['reject', 'approve']) {
    const request = { order_id: order.id, amount: 6, reason: 'It came broken.' };
    const { id } = await succeeded(ann.post(`${C}/refund_requests`, request));
    await staff(`refund_requests/${id}/${verdict}`, { note: 'Checked' });
  }
}

async function beingReviewed({ staff, ann, bob }: Cast) {
  const withdraw = async () =>
    (await succeeded(ann.post(`${C}/withdrawals`, { amount: 10, ...PAYOUT }))).id;
  await staff(`withdrawals/${await withdraw()}/approve`, { payout_reference: 'SEPA-7' });
  await staff(`withdrawals/${await withdraw()}/reject`);
  await succeeded(ann.post(`${C}/withdrawals/${await withdraw()}/cancel`));
  await withdraw();
  await staff(`kyc/${await submitted(bob)}/reject`, { note: 'Blurred' });
  await staff(`kyc/${await submitted(ann)}/approve`);
}

/** Gives the cast, and the body of every webhook that the story caused. */
async function mergingAccounts({ store, staff }: Cast) {
  const [duplicate, kept] = await store.customers(2, { balance: 5 });
  await staff(`customers/${duplicate.id}/merge`, { into_user_id: kept.id });
}

export async function liveThrough(store: Store) {
  await store.reset();
  await store.settings(SETTINGS);
  const receiver = await webhookReceiver(['*'], {}, store);
  const cast = await castOf(store);
  for (const chapter of [
    lettingTimePass,
    paying,
    buyingCredit,
    checkingOut,
    beingReviewed,
    mergingAccounts,
  ])
    await chapter(cast);

  const webhooks = () => receiver.received.map(({ body }) => body);
  await eventually(async () => {
    const query = { status: 'pending' };
    expect((await succeeded(store.admin.get(`${receiver.path}/deliveries`, { query }))).total).toBe(
      0,
    );
    expect(new Set(webhooks().map(({ event }) => event))).toEqual(
      new Set(Object.keys(WEBHOOK_EVENTS)),
    );
  });
  await succeeded(store.admin.delete(receiver.path));
  return { ...cast, webhooks: webhooks() };
}
