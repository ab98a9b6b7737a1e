import { Currency } from '@wallet/money';
import { ANN, Scenario } from '../testing/scenario';
import { decideApproval, requestRefusal } from './refund-request.rules';

const currency = Currency.of('USD');
const windowStart = new Date('2029-12-18T00:00:00Z');

function completed(changes) {
  const scenario = new Scenario({ total: 100 });
  scenario.report('completed', changes);
  return scenario;
}

it.each([
  [{}, '100', 0, undefined],
  [{}, '101', 0, 'amount_above_maximum'],
  [{}, '70', 30, undefined],
  [{}, '71', 30, 'amount_above_maximum'],
  [{ refunds: [{ id: 7, amount: '20' }] }, '81', 0, 'amount_above_maximum'],
  [{ customerId: 99 }, '1', 0, 'not_found'],
  [{ customerId: null }, '1', 0, 'not_found'],
  [{ status: 'processing' }, '1', 0, 'order_not_refundable'],
  [{ paidAt: null }, '1', 0, 'order_not_refundable'],
  [{ currency: 'EUR' }, '1', 0, 'order_not_refundable'],
  [{ completedAt: windowStart }, '1', 0, 'refund_window_closed'],
  [{ completedAt: new Date('2029-12-18T00:00:01Z') }, '1', 0, undefined],
])(
  'gives an order with %j, asked for %s with %s pending, the refusal %s',
  (changes, amount, pending, code) => {
    const { order, assessment } = completed(changes);
    const terms = { assessment, pending: BigInt(pending), currency, windowStart };
    expect(requestRefusal(order, { customerIds: [ANN], amount }, terms)?.refusal.code).toBe(code);
  },
);

it.each([
  [{}, '40', undefined],
  [{}, '25', undefined],
  [{}, '41', 'amount_above_maximum'],
  [{ refunds: [{ id: 7, amount: '70' }] }, '31', 'amount_above_maximum'],
  [{ status: 'cancelled' }, '1', 'amount_above_maximum'],
  [{ status: 'refunded' }, '1', 'amount_above_maximum'],
])(
  'gives a request for 40 of an order with %j, approved at %s, the refusal %s',
  (changes, amount, code) => {
    const { order, assessment } = completed(changes);
    const payout = decideApproval(order, { userId: ANN, requested: '40' }, amount, {
      assessment,
      currency,
    });
    expect(payout.refusal?.code).toBe(code);
    expect(payout.value?.instruction.amount).toBe(code ? undefined : amount);
  },
);
