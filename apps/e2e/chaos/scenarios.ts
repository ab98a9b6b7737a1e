// What customers and staff do. Each scenario tells the model what the answers that it got mean.
import { A, C, P } from '../src/harness';
import { newId } from '../src/orders/shop';
import { FEE } from './fixtures';
import type { SeededRandom } from './seeded-random';
import { boughtGift, topUp } from './order-scenarios';
import { type ScenarioContext, someCents } from './scenario-context';

async function transfer({ random, model, traders, post }: ScenarioContext) {
  const [[from, to], amount] = [random.shuffle(traders), someCents(random)];
  const body = { recipient_email: to.email, amount: amount / 100 };
  const sent = await post('transfer', from, `${P}/transfers`, body);
  if (!sent) return;
  model.move(from, to, 'transfer', amount, sent.transfer_id);
  model.enter(from, 'transfer_fee', -FEE, sent.transfer_id);
  model.expectWebhook('transfer.completed', sent.transfer_id);
  model.latestMove = `${P}/transfers/${sent.transfer_id}`;
}

async function gift({ random, model, circle, post }: ScenarioContext) {
  const [[from, to], amount] = [random.shuffle(circle), random.between(100, 8000)];
  const body = { recipient_email: to.email, amount: amount / 100 };
  const sent = await post('gift', from, `${P}/gifts`, body);
  if (!sent) return;
  model.move(from, to, 'gift', amount, sent.transfer_id);
  model.expectWebhook('gift.sent', sent.transfer_id);
}

/** The ending that a scenario is about, and sometimes its rival at the same moment. */
const race = (random: SeededRandom, ending: () => Promise<void>, rival: () => Promise<void>) =>
  Promise.all([ending(), random.chance(25) && rival()]);

const request = (isPaid: boolean) => async (context: ScenarioContext) => {
  const { random, model, traders, post } = context;
  const [[asker, payer], amount] = [random.shuffle(traders), someCents(random)];
  const body = { recipient_email: payer.email, amount: amount / 100 };
  const { id } = (await post('request', asker, `${P}/money-requests`, body)) ?? {};
  if (!id) return;
  model.record('money-requests', id, { status: 'pending', transfer_id: null });
  model.expectWebhook('money_request.created', id);

  const accept = async () => {
    const paid = await post('request: accept', payer, `${P}/money-requests/${id}/accept`);
    if (!paid) return;
    const { transfer_id } = paid;
    model.record('money-requests', id, { status: 'accepted', transfer_id });
    model.move(payer, asker, 'transfer_request', amount, transfer_id);
    model.enter(payer, 'transfer_fee', -FEE, transfer_id);
    model.expectWebhook('money_request.accepted', id);
    model.expectWebhook('transfer.completed', transfer_id);
  };
  const decline = async () => {
    if (!(await post('request: decline', payer, `${P}/money-requests/${id}/decline`))) return;
    model.record('money-requests', id, { status: 'declined' });
    model.expectWebhook('money_request.declined', id);
  };
  await (isPaid ? race(random, accept, decline) : race(random, decline, accept));
};

const charge = (plan: 'pay' | 'capture' | 'void') => async (context: ScenarioContext) => {
  const { random, model, traders, admin, post } = context;
  const [buyer, amount, order_id] = [random.pick(traders), someCents(random), newId()];
  const body = { user_id: buyer.id, amount: amount / 100, order_id, capture: plan === 'pay' };
  const { id } = (await post('charge', admin, `${A}/charges`, body)) ?? {};
  if (!id) return;
  const step = (verb: 'capture' | 'void' | 'refund', part?: number) =>
    post(`charge: ${verb}`, admin, `${A}/charges/${id}/${verb}`, part && { amount: part / 100 });

  const takeThenRefundSome = async (taken: number) => {
    model.record('charges', id, { status: 'captured', amount: taken / 100, refunded: 0 });
    model.enter(buyer, 'purchase', -taken, order_id);
    const part = random.between(1, taken - 1);
    if (!(await step('refund', part))) return;
    model.record('charges', id, { refunded: part / 100 });
    model.enter(buyer, 'refund', part, order_id);
  };
  if (plan === 'pay') return takeThenRefundSome(amount);

  model.record('charges', id, { status: 'held' });
  model.hold(buyer, amount);
  const part = random.between(100, amount);
  const capture = async () => {
    if (!(await step('capture', part))) return;
    model.hold(buyer, -amount);
    await takeThenRefundSome(part);
  };
  const release = async () => {
    if (!(await step('void'))) return;
    model.hold(buyer, -amount);
    model.record('charges', id, { status: 'voided' });
  };
  await (plan === 'capture' ? race(random, capture, release) : race(random, release, capture));
};

const withdrawal = (isPaid: boolean) => async (context: ScenarioContext) => {
  const { random, model, traders, admin, post } = context;
  const [owner, amount] = [random.pick(traders), someCents(random)];
  const body = { amount: amount / 100, method: 'bank', details: 'DE89370400440532013000' };
  const { id } = (await post('withdrawal', owner, `${C}/withdrawals`, body)) ?? {};
  if (!id) return;
  model.record('withdrawals', id, { status: 'pending', amount: amount / 100 });
  model.hold(owner, amount);
  model.expectWebhook('withdrawal.requested', id);

  const end = (status: string) => {
    model.record('withdrawals', id, { status });
    model.hold(owner, -amount);
    model.expectWebhook(`withdrawal.${status}`, id);
  };
  const approve = async () => {
    if (!(await post('withdrawal: approve', admin, `${A}/withdrawals/${id}/approve`))) return;
    end('approved');
    model.enter(owner, 'withdrawal', -amount, `withdrawal:#${id}`);
  };
  const cancel = async () => {
    if (await post('withdrawal: cancel', owner, `${C}/withdrawals/${id}/cancel`)) end('cancelled');
  };
  await (isPaid ? race(random, approve, cancel) : race(random, cancel, approve));
};

export const SCENARIOS: ((context: ScenarioContext) => Promise<void>)[] = [
  transfer,
  transfer,
  gift,
  gift,
  request(true),
  request(false),
  charge('pay'),
  charge('capture'),
  charge('void'),
  withdrawal(true),
  withdrawal(false),
  topUp(false),
  topUp(true),
  boughtGift(false),
  boughtGift(true),
];
