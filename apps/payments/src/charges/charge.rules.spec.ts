import { Currency } from '@wallet/money';
import { DAY } from '@wallet/platform';
import { Scenario } from '../testing/scenario';
import { changesOnPayment, decideChange, newChargeRefusal, replacedBy } from './charge.rules';

/** How a charge of 60 reaches each state. None of them lets the due steps run. */
const STATES = {
  held: () => undefined,
  overdue: (scenario) => (scenario.now = new Date(scenario.now.getTime() + 7 * DAY)),
  voided: (scenario) => scenario.release(1),
  captured: (scenario) => scenario.capture(1),
  'partly refunded': (scenario) => [scenario.capture(1), scenario.refundCharge(1, 20, 7)],
  refunded: (scenario) => [scenario.capture(1), scenario.refundCharge(1)],
};

function decide(state, command, shopStatus?) {
  const scenario = new Scenario({ total: 100 });
  scenario.charge(60, { isHold: true });
  scenario.report('pending');
  STATES[state](scenario);
  if (shopStatus) scenario.order.shop.status = shopStatus;
  const terms = { assessment: scenario.assessment, currency: Currency.of('USD') };
  const step = decideChange(scenario.order, { id: 1, ...command }, terms, scenario.now);
  return step.ok
    ? [step.value.is, step.value.amount, step.value.source].join(' ').trim()
    : step.refusal.code;
}

it.each([
  ['held', { do: 'capture' }, 'captured'],
  ['held', { do: 'void' }, 'voided'],
  ['held', { do: 'refund' }, 'invalid_state'],
  ['overdue', { do: 'capture' }, 'invalid_state'],
  ['overdue', { do: 'void' }, 'voided'],
  ['voided', { do: 'capture' }, 'invalid_state'],
  ['voided', { do: 'void' }, 'invalid_state'],
  ['captured', { do: 'capture' }, 'invalid_state'],
  ['captured', { do: 'void' }, 'invalid_state'],
  ['captured', { do: 'refund' }, 'refunded 60 charge'],
  ['captured', { do: 'refund', amount: '61' }, 'amount_above_maximum'],
  ['partly refunded', { do: 'refund' }, 'refunded 40 charge'],
  ['partly refunded', { do: 'refund', amount: '41' }, 'amount_above_maximum'],
  ['partly refunded', { do: 'refund', amount: '20', shopRefundId: 7 }, 'already_refunded'],
  ['partly refunded', { do: 'refund', amount: '21', shopRefundId: 7 }, 'invalid_state'],
  ['refunded', { do: 'refund' }, 'invalid_state'],
])('answers for a %s charge and %j: %s', (state, command, expected) => {
  expect(decide(state, command)).toBe(expected);
});

it.each([
  ['held', 'pending', 'invalid_state'],
  ['overdue', 'pending', 'lapsed'],
  ['held', 'cancelled', 'voided'],
  ['held', 'refunded', 'voided'],
  ['captured', 'cancelled', 'refunded 60 cancellation'],
  ['partly refunded', 'cancelled', 'refunded 40 cancellation'],
  ['captured', 'refunded', 'invalid_state'],
])('finds the due step of a %s charge whose order is %s: %s', (state, shopStatus, expected) => {
  expect(decide(state, { do: 'due_step' }, shopStatus)).toBe(expected);
});

it.each([
  ['pending', 0, undefined],
  ['processing', 0, undefined],
  ['pending', 20, undefined],
  ['processing', 20, 'invalid_state'],
  ['cancelled', 0, 'invalid_state'],
  ['refunded', 0, 'invalid_state'],
])(
  'gives a new charge for a %s order with a top-up of %s the refusal %s',
  (status, topUp, code) => {
    const scenario = new Scenario({ topUp });
    scenario.report(status);
    expect(newChargeRefusal(scenario.order, scenario.assessment)?.refusal.code).toBe(code);
  },
);

it.each([
  [undefined, '2030-01-08T00:00:00Z'],
  [86_400, '2030-01-02T00:00:00Z'],
])('lets a hold for %s seconds lapse at %s', (seconds, lapsesAt) => {
  const posting = { at: '2030-01-01T00:00:00Z', holdPlaced: { amount: '30' } };
  expect(changesOnPayment(posting, seconds)).toEqual({
    status: 'held',
    amount: '30',
    expiring: [],
    lapsesAt: new Date(lapsesAt),
  });
});

it('replaces the charges that ended, the latest first', () => {
  const charges = [1, 2, 3].map((id) => ({ id, unreplaced: '10' }));
  expect(replacedBy({ charges }, '15')).toEqual([
    { id: 3, unreplaced: '0' },
    { id: 2, unreplaced: '5' },
  ]);
});
