/**
 * Plays an order through the rules, with a ledger that accepts everything.
 *
 *     const order = new Scenario({ total: 8900 });
 *     order.charge(3000, { isInOrderTotal: false });
 *     order.report('processing');
 *     expect(order.assessment.totals.worth).toBe(11900n);
 */
import { Currency } from '@wallet/money';
import { DAY, SECOND } from '@wallet/platform';
import {
  changesOnRefund,
  changesOnRelease,
  decideCapture,
  decideChargeRefund,
  decideRelease,
  newChargeRefusal,
  replacedBy,
} from '../charges/charge.rules';
import { decideRefund, matchRefusal } from '../order-refunds/order-refund.rules';
import { changesBy, decideTakeBack } from '../orders/line.rules';
import { assess, dismissalsWith } from '../orders/order.rules';
import { linesAfter, stateAfter } from '../orders/report.rules';

export const ANN = 1;
export const PAID_STATUSES = ['processing', 'completed'];

const currency = Currency.of('USD');
const TOP_UP = { id: 900, kind: 'topup' };
const policy = { paidStatuses: PAID_STATUSES, startAt: new Date(0), buyerId: ANN };

const add = (a, b) => `${BigInt(a) + BigInt(b)}`;

export class Scenario {
  now = new Date('2030-01-01T00:00:00Z');
  order = { id: 1, shop: null, lines: [], charges: [], refunds: [], dismissed: {} };
  /** What the shop would report now. */
  facts;

  constructor({ total = 10_000, topUp = 0, paymentMethod = 'stripe' } = {}) {
    const line = { id: 1, productId: TOP_UP.id, variationId: 0, meta: new Map() };
    this.facts = {
      ...{ id: 1, number: '1', status: 'pending', currency: 'USD', customerId: ANN, paymentMethod },
      ...{ total: `${total}`, refunds: [], hasNegativeFee: false, buyerFirstName: null },
      ...{ paidAt: null, completedAt: null },
      lines: topUp ? [{ ...line, total: `${topUp}` }] : [],
    };
  }

  get assessment() {
    return assess(this.order, { now: this.now, currency, policy });
  }

  get flags() {
    return this.assessment.flags;
  }

  wait(ms) {
    this.now = new Date(this.now.getTime() + ms);
    this.reconcile();
  }

  /** Gives the report, so that a copy can be delivered again. */
  report(status = this.facts.status, changes = {}) {
    this.wait(SECOND);
    const isPaid = [...PAID_STATUSES, 'shipped'].includes(status);
    const paidAt = this.facts.paidAt ?? (isPaid ? this.now : null);
    this.facts = { ...this.facts, status, paidAt, modifiedAt: this.now, ...changes };
    this.deliver(this.facts);
    return this.facts;
  }

  deliver(report) {
    const lines = linesAfter(this.order, report, [TOP_UP], this.now);
    this.order = { ...this.order, lines, shop: stateAfter(this.order, report, this.now) };
    this.reconcile();
  }

  refundInShop(id, amount) {
    return this.report(undefined, {
      refunds: [...this.facts.refunds, { id, amount: `${amount}` }],
    });
  }

  charge(amount, { isHold = false, isInOrderTotal = true } = {}) {
    this.wait(SECOND);
    if (newChargeRefusal(this.order, this.assessment)) return undefined;
    for (const { id, unreplaced } of replacedBy(this.order, `${amount}`))
      this.change(id, { unreplaced });
    const id = this.order.charges.length + 1;
    this.order.charges.push({
      ...{ id, userId: ANN, status: isHold ? 'held' : 'captured', amount: `${amount}` },
      ...{ refunded: '0', restored: '0', owed: '0', unreplaced: '0', expiring: [] },
      ...{ isInOrderTotal, isCountedOn: false, isReturnRefused: false, releasedAt: null },
      lapsesAt: isHold ? new Date(this.now.getTime() + 7 * DAY) : null,
      createdAt: this.now,
    });
    this.reconcile();
    return id;
  }

  capture(id) {
    return this.carryOut(decideCapture(this.chargeOf(id), this.now), () =>
      this.change(id, { status: 'captured', lapsesAt: null }),
    );
  }

  release(id, status = 'voided') {
    const charge = this.chargeOf(id);
    return this.carryOut(decideRelease(charge, status), () =>
      this.change(id, changesOnRelease(this.order, charge, status, this.now)),
    );
  }

  refundCharge(id, amount?, shopRefundId?) {
    const charge = this.chargeOf(id);
    const asked = { amount: amount && `${amount}`, shopRefundId };
    return this.carryOut(decideChargeRefund(this.order, charge, asked, this.terms), (step) => {
      this.change(id, changesOnRefund(charge, step));
      this.record({ ...step, chargeId: id });
    });
  }

  refund(amount, shopRefundId?) {
    const asked = { userId: ANN, amount: `${amount}`, shopRefundId };
    return this.carryOut(decideRefund(this.order, asked, this.terms), (payout) =>
      this.record({ ...asked, ...payout, source: 'order' }),
    );
  }

  match(refundId, shopRefundId) {
    const refund = this.order.refunds[refundId - 1];
    const refused = matchRefusal(this.order, refund, shopRefundId, currency);
    return this.carryOut(refused ?? { ok: true }, () => (refund.shopRefundId = shopRefundId));
  }

  takeBack(amount, shopRefundId?) {
    const asked = { amount: `${amount}`, shopRefundId };
    const decision = decideTakeBack(this.order.lines[0], asked, currency);
    return this.carryOut(decision, (step) => step && this.apply(step));
  }

  dismiss() {
    this.order.dismissed = dismissalsWith(this.order, this.assessment.problems);
  }

  private get terms() {
    return { assessment: this.assessment, currency };
  }

  /** Gives `ok`, or the refusal's code. */
  private carryOut(decision, effect) {
    if (!decision.ok) return decision.refusal.code;
    effect(decision.value);
    this.reconcile();
    return 'ok';
  }

  private chargeOf(id) {
    return this.order.charges[id - 1];
  }

  private change(id, changes) {
    this.order.charges[id - 1] = { ...this.chargeOf(id), ...changes };
  }

  private record({ amount, source, restorations, chargeId = null, shopRefundId = null }) {
    const id = this.order.refunds.length + 1;
    const refund = { id, userId: ANN, amount, source, chargeId, shopRefundId };
    this.order.refunds.push({ ...refund, isPresumedRecorded: false, createdAt: this.now });
    for (const { id, part } of restorations)
      this.change(id, { restored: add(this.chargeOf(id).restored, part) });
  }

  private apply(step) {
    const line = { ...step.line, ...changesBy(step, this.now) };
    if (['credit_due', 'reversal_due'].includes(line.status))
      line.status = line.takenBack === line.credited ? 'reversed' : 'funded';
    this.order.lines = this.order.lines.map((one) => (one.lineId === line.lineId ? line : one));
  }

  private reconcile() {
    const { isPaid, due } = this.assessment;
    if (this.order.shop) this.order.shop = { ...this.order.shop, isPaid };
    for (const step of due.lines) this.apply(step);
    const { dismissed, due: later } = this.assessment;
    this.order.dismissed = dismissed;
    const [step] = later.charges;
    if (step?.do === 'return') this.refundCharge(step.charge.id, step.amount);
    else if (step) this.release(step.charge.id, step.do === 'lapse' ? 'lapsed' : 'voided');
  }
}
