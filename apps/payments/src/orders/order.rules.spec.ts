import { DAY, HOUR } from '@wallet/platform';
import { ANN, Scenario } from '../testing/scenario';

const HOLD = { isHold: true };
const ON_TOP = { isInOrderTotal: false };

function paid({ charge = 0, terms = {}, ...order } = {}) {
  const scenario = new Scenario(order);
  if (charge) scenario.charge(charge, terms);
  scenario.report('processing');
  return scenario;
}

const worthOf = ({ assessment }) => Number(assessment.totals.worth);
const refundableOf = ({ assessment }) => Number(assessment.ceilings.refund(ANN));
const actionsOf = ({ assessment }) => assessment.problems.flatMap(({ actions }) => actions);

describe('worth', () => {
  it.each([
    ['all from the wallet', { total: 119, charge: 119, paymentMethod: 'wallet' }],
    ['30 from the wallet, on top of the total', { total: 89, charge: 30, terms: ON_TOP }],
    ['30 from the wallet, within the total', { total: 119, charge: 30 }],
  ])('is 119 with %s', (_, order) => expect(worthOf(paid(order))).toBe(119));

  it.each([
    [119, HOLD],
    [89, { ...HOLD, ...ON_TOP }],
  ])('leaves a hold out of a total of %i until a charge takes its place', (total, terms) => {
    const order = paid({ total, charge: 30, terms });
    expect(worthOf(order)).toBe(89);
    order.wait(7 * DAY);
    expect([worthOf(order), order.flags]).toEqual([89, ['payment_missing']]);
    order.charge(30, { ...terms, isHold: false });
    expect([worthOf(order), order.flags]).toEqual([119, []]);
  });

  it.each([
    ['wallet', 0, ['payment_missing']],
    ['stripe', 119, []],
  ])('follows a cancelled wallet order that is revived as paid by %s', (method, worth, flags) => {
    const order = paid({ total: 119, charge: 119, paymentMethod: 'wallet' });
    order.report('cancelled');
    order.report('processing', { paymentMethod: method });
    expect([worthOf(order), order.flags]).toEqual([worth, flags]);
  });

  it('loses the card to a chargeback, and has it again if the dispute is won', () => {
    const order = paid({ total: 100, charge: 30 });
    order.report('on-hold');
    expect(worthOf(order)).toBe(30);
    order.report('processing');
    expect(worthOf(order)).toBe(100);
  });
});

describe('the ceiling', () => {
  it('counts a refund with an id once, at the larger amount', () => {
    const order = paid({ total: 100, charge: 30 });
    order.refund(30, 7);
    expect(refundableOf(order)).toBe(70);
    order.refundInShop(7, 50);
    expect([refundableOf(order), order.flags]).toEqual([50, []]);
  });

  it('counts a refund without one apart, until it is matched', () => {
    const order = paid({ total: 100, charge: 50 });
    order.refundCharge(1, 20);
    order.refundInShop(7, 20);
    expect(refundableOf(order)).toBe(60);
    expect(order.match(1, 7)).toBe('ok');
    expect(refundableOf(order)).toBe(80);
  });

  it('lets a charge give back what it took, unless that is known to be one refund too many', () => {
    const order = paid({ total: 100, charge: 50 });
    order.refundInShop(7, 100);
    expect([order.refund(1), order.refundCharge(1, 50, 8)]).toEqual(
      Array(2).fill('amount_above_maximum'),
    );
    expect(order.refundCharge(1, 50)).toBe('ok');
  });

  it("keeps the wallet's part refundable after all of the card's has gone back", () => {
    const order = paid({ total: 89, charge: 30, terms: ON_TOP });
    order.refundInShop(7, 89);
    expect([refundableOf(order), order.flags]).toEqual([30, []]);
  });

  it('does not count what the shop refunded for credit that was taken back', () => {
    const order = paid({ total: 100, topUp: 40 });
    order.refundInShop(7, 15);
    order.takeBack(15, 7);
    expect([refundableOf(order), order.flags]).toEqual([60, []]);
  });

  it('returns of a cancelled order only what the shop cannot have repaid', () => {
    const order = paid({ total: 100, charge: 100, paymentMethod: 'wallet' });
    order.refundInShop(7, 30);
    order.report('cancelled');
    expect(order.order.refunds).toMatchObject([{ amount: '70', source: 'cancellation' }]);
    expect(actionsOf(order)[0]).toEqual({
      action: 'refund_charge',
      chargeId: 1,
      amount: '30',
      shopRefundId: 7,
    });
  });
});

describe('what is only in passing', () => {
  it.each(['hold, report, capture', 'report, hold, capture', 'hold, capture, report'])(
    'raises no flag at any point of: %s',
    (steps) => {
      const order = new Scenario({ total: 89 });
      const play = {
        hold: () => order.charge(30, { ...HOLD, ...ON_TOP }),
        report: () => order.report('processing'),
        capture: () => order.capture(1),
      };
      for (const step of steps.split(', ')) {
        play[step]();
        expect(order.flags).toEqual([]);
      }
    },
  );

  it('gives the retry of a failed order an hour to be reported', () => {
    const order = new Scenario();
    order.report('failed');
    order.charge(30, HOLD);
    expect(order.flags).toEqual([]);
    order.wait(order.assessment.reassessAt - order.now);
    expect(order.flags).toEqual(['hold_abandoned']);
  });

  it('lets a paid order keep its hold until the last day', () => {
    const order = paid({ charge: 30, terms: HOLD });
    order.wait(5 * DAY);
    expect(order.flags).toEqual([]);
    order.wait(DAY);
    expect(order.flags).toEqual(['hold_uncaptured']);
  });

  it('gives the shop an hour to record a refund', () => {
    const order = paid();
    order.refund(10);
    expect(order.flags).toEqual([]);
    order.wait(HOUR);
    expect(order.flags).toEqual(['refund_not_recorded']);
  });
});

describe('a top-up', () => {
  it.each([
    [39, 'funded'],
    [38, 'flagged'],
  ])('of 40 in a total of %i is %s', (total, status) =>
    expect(paid({ total, topUp: 40 }).order.lines[0].status).toBe(status),
  );

  it('is funded when the payment arrives in the second of its cancellation', () => {
    const order = new Scenario({ topUp: 40 });
    const { modifiedAt } = order.report('cancelled');
    order.report('processing', { modifiedAt });
    expect(order.order.lines[0].status).toBe('funded');
  });

  it.each([
    ['line_changed', { lines: [] }],
    ['underpaid', { total: '25' }],
  ])('raises %s when the shop edits the order afterwards', (flag, changes) => {
    const order = paid({ topUp: 40 });
    order.report('processing', changes);
    expect([order.flags, actionsOf(order)[0].action]).toEqual([[flag], 'take_back']);
  });
});

it('returns a double payment without asking the shop to record a refund', () => {
  const order = paid({ total: 100, charge: 100, paymentMethod: 'wallet' });
  order.charge(100);
  expect(order.flags).toEqual(['overpaid']);
  order.refundCharge(2);
  order.wait(DAY);
  expect([order.flags, refundableOf(order)]).toEqual([[], 100]);
});

it('raises a dismissed flag again when the difference changes, or goes and comes back', () => {
  const order = paid({ topUp: 40 });
  const flagsAfter = (status) => {
    order.dismiss();
    order.report(status);
    return order.flags;
  };
  expect(['on-hold', 'on-hold', 'failed', 'processing', 'failed'].map(flagsAfter)).toEqual([
    ['payment_lost'],
    [],
    ['payment_lost'],
    [],
    ['payment_lost'],
  ]);
});

it.each(['cancelled', 'refunded'])(
  'refunds nothing of a lost chargeback once the order is %s',
  (status) => {
    const order = new Scenario();
    for (const step of ['processing', 'on-hold', 'failed', status]) order.report(step);
    order.refundInShop(7, 10_000);
    expect([order.assessment.totals.worth, order.refund(100, 7)]).toEqual([
      0n,
      'amount_above_maximum',
    ]);
    order.report('processing');
    expect(order.assessment.totals.worth).toBe(10_000n);
  },
);

it.each(['pending', 'processing', 'completed'])(
  'keeps an order in the trash that was %s within the same second',
  (status) => {
    const order = new Scenario();
    const earlier = order.report(status);
    order.deliver({ ...earlier, status: 'trash' });
    order.deliver(earlier);
    expect(order.order.shop).toMatchObject({ status, isTrashed: true });
  },
);

it('counts a card that replaces a wallet payment which was first reported as cancelled', () => {
  const order = new Scenario({ paymentMethod: 'wallet' });
  order.charge(10_000);
  order.report('cancelled', { paidAt: order.now });
  order.report('processing', { paymentMethod: 'stripe' });
  expect([order.assessment.totals.worth, order.flags]).toEqual([10_000n, []]);
});
