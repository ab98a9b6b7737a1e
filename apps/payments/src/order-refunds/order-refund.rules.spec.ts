import { ANN, Scenario } from '../testing/scenario';
import { payoutOf } from './order-refund.rules';

function completed(changes = {}) {
  const scenario = new Scenario({ total: 100 });
  scenario.report('completed', changes);
  return scenario;
}

it.each([
  [{}, 100, 'ok'],
  [{}, 101, 'amount_above_maximum'],
  [{ refunds: [{ id: 7, amount: '30' }] }, 71, 'amount_above_maximum'],
  [{ status: 'pending', paidAt: null }, 1, 'order_not_refundable'],
  [{ currency: 'EUR' }, 1, 'currency_differs'],
])('answers for an order of 100 with %j and a refund of %s: %s', (changes, amount, expected) => {
  expect(completed(changes).refund(amount)).toBe(expected);
});

it('refunds nothing while a charge is held', () => {
  const scenario = completed();
  scenario.charge(5, { isHold: true });
  expect(scenario.refund(1)).toBe('invalid_state');
});

it.each([
  [20, 7, 'already_refunded'],
  [21, 7, 'invalid_state'],
  [20, 8, 'ok'],
])("after 20 for the shop's refund 7, answers %s for its refund %s: %s", (amount, id, expected) => {
  const scenario = completed();
  scenario.refund(20, 7);
  expect(scenario.refund(amount, id)).toBe(expected);
});

it.each([
  [undefined, 7, 'ok'],
  [undefined, 8, 'amount_above_maximum'],
  [undefined, 9, 'ok'],
  [7, 7, 'ok'],
  [7, 9, 'invalid_state'],
  [9, 7, 'ok'],
])(
  "answers for a refund matched with %s and a match with the shop's %s: %s",
  (from, to, expected) => {
    const scenario = completed();
    scenario.refund(40, from);
    scenario.refundInShop(7, 40);
    scenario.refundInShop(8, 5);
    expect(scenario.match(1, to)).toBe(expected);
  },
);

it.each([
  ['the oldest charge', {}, undefined, ['1:30', '2:10']],
  ['the named charge', {}, 2, ['2:30', '1:10']],
  ['the largest loan', { owed: '5' }, 1, ['2:30', '1:10']],
  ["the customer's own charges", { userId: 99 }, 2, ['1:30']],
])('restores %s first', (_, second, namedId, expected) => {
  const scenario = completed();
  scenario.charge(30);
  scenario.charge(30);
  Object.assign(scenario.order.charges[1], second);
  const { restorations } = payoutOf(scenario.order, { userId: ANN, amount: '40' }, namedId);
  expect(restorations.map(({ id, part }) => `${id}:${part}`)).toEqual(expected);
});
