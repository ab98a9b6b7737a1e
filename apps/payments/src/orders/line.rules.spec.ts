import { Currency } from '@wallet/money';
import { ANN, PAID_STATUSES, Scenario } from '../testing/scenario';
import { changesBy, decideFunding, dueLineSteps } from './line.rules';

const currency = Currency.of('USD');
const NOW = new Date('2030-01-01T00:00:00Z');
const GIFT = { kind: 'gift', recipientEmail: ' Bob@Example.com' };

/** A paid order with one waiting top-up of 30, and the given differences. */
function orderWith({ shop = {}, line = {} }) {
  const scenario = new Scenario({ total: 30, topUp: 30 });
  scenario.report('pending');
  const { order } = scenario;
  return {
    ...order,
    shop: { ...order.shop, status: 'processing', paidAt: NOW, isPaid: true, ...shop },
    lines: [{ ...order.lines[0], ...line }],
  };
}

function stepFor({ policy = {}, ...order }) {
  const usual = { paidStatuses: PAID_STATUSES, startAt: new Date(0), buyerId: ANN };
  return dueLineSteps(orderWith(order), currency, { ...usual, ...policy })[0];
}

it.each([
  ['before_start', { policy: { startAt: new Date('2031-01-01') } }],
  ['paid_by_wallet', { shop: { isWalletPaid: true } }],
  ['currency_differs', { shop: { currency: 'EUR' } }],
  ['invalid_amount', { line: { total: '0' } }],
  ['underpaid', { shop: { total: '28' } }],
  ['underpaid', { shop: { total: '29', hasNegativeFee: true } }],
  ['unknown_customer', { policy: { buyerId: null } }],
  ['no_valid_address', { line: { ...GIFT, recipientEmail: 'bob' } }],
  ['invalid_delivery_date', { line: { ...GIFT, unreadableDate: 'Christmas' } }],
])('flags %s for %j', (flag, differences) => {
  expect(stepFor(differences)).toMatchObject({ do: 'flag', flag });
});

it.each([
  [{}, { do: 'fund_top_up', amount: '30', userId: ANN }],
  [{ shop: { total: '29' } }, { do: 'fund_top_up', amount: '30' }],
  [{ line: GIFT }, { do: 'fund_gift', amount: '30', recipientEmail: 'bob@example.com' }],
])('funds %j', (differences, step) => expect(stepFor(differences)).toMatchObject(step));

it.each([
  [{ shop: { currency: 'EUR' } }, {}, 'rest_invalid_param'],
  [{ shop: { currency: 'EUR' } }, { amount: '28' }, '28'],
  [{ shop: { isWalletPaid: true } }, { amount: '28' }, '28'],
  [{}, { amount: '31' }, 'amount_above_maximum'],
  [{ shop: { status: 'refunded' } }, {}, 'invalid_state'],
])('answers staff who fund a flagged line of %j with %j: %s', (differences, asked, answer) => {
  const order = orderWith({ ...differences, line: { status: 'flagged' } });
  const terms = { currency, ceilings: { funding: null }, buyerId: ANN };
  const step = decideFunding(order, order.lines[0], asked, terms);
  expect(step.value?.amount ?? step.refusal.code).toBe(answer);
});

it.each([
  ['gift', { status: 'reversed', isReversalAwaited: true }],
  ['topup', { status: 'reversal_due', isReversalAwaited: false }],
])('records that a refunded %s is still to be taken back', (kind, changes) => {
  const [line] = orderWith({ line: { kind, status: 'funded', credited: '30' } }).lines;
  expect(changesBy({ do: 'take_back', line, amount: '30' }, NOW)).toMatchObject(changes);
});

it('forgets what was clawed back of a top-up that is funded again', () => {
  const [line] = orderWith({
    line: { status: 'reversed', takenBack: '30', clawedBack: '30' },
  }).lines;
  const changes = changesBy({ do: 'fund_top_up', line, amount: '30', userId: ANN }, NOW);
  expect(changes).toMatchObject({ takenBack: '0', clawedBack: '0' });
});
