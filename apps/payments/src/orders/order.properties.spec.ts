// The books that the rules are judged by are kept here, from what each call asked and answered.
import { DAY, HOUR } from '@wallet/platform';
import fc from 'fast-check';
import { PAID_STATUSES, Scenario } from '../testing/scenario';

const PRICE = 100;
const RUNS = { seed: Number(process.env.SEED ?? 20300101), numRuns: 1500 };
const STATUSES = [
  ...['pending', 'on-hold', 'failed', 'cancelled', 'refunded', 'trash', 'shipped'],
  ...PAID_STATUSES,
  ...PAID_STATUSES,
];

const checkouts = fc.constantFrom(
  { walletPart: 0, topUp: 0 },
  { walletPart: 0, topUp: 40 },
  { walletPart: PRICE, topUp: 0, paymentMethod: 'wallet' },
  { walletPart: 30, topUp: 0 },
  { walletPart: 30, topUp: 0, isInOrderTotal: false },
  { walletPart: 30, topUp: 40 },
);
const amount = fc.constantFrom(10, 30, 40, 70, PRICE);
const shopId = fc.integer({ min: 1, max: 3 });
const maybeId = fc.option(shopId, { nil: undefined });
const event = (name, ...parts) => fc.tuple(fc.constant(name), ...parts);
const events = fc.oneof(
  { weight: 5, arbitrary: event('report', fc.constantFrom(...STATUSES)) },
  { weight: 3, arbitrary: event('charge', fc.boolean()) },
  { weight: 2, arbitrary: event('refundInShop', shopId, amount) },
  { weight: 2, arbitrary: event('refund', amount, maybeId) },
  { weight: 2, arbitrary: event('refundCharge', amount, maybeId) },
  event('repeatReport', fc.nat()),
  event('deleteShopRefund'),
  event('capture'),
  event('void'),
  event('match', shopId),
  event('takeBack', amount, shopId),
  event('wait', fc.constantFrom(HOUR, 8 * DAY)),
);
const histories = fc.array(events, { maxLength: 14, size: 'max' });

const sum = (items, name = 'amount') => items.reduce((all, item) => all + Number(item[name]), 0);

/** A shop and its wallet. The shop always asks the wallet for the same part of the price. */
class Books {
  scenario;
  reports = [];
  /** The last one outside the trash. */
  status = '';
  hasBeenPaid = false;
  isChargebackLost = false;
  countsOnWallet = false;

  constructor(readonly checkout) {
    const total = checkout.isInOrderTotal === false ? PRICE - checkout.walletPart : PRICE;
    this.scenario = new Scenario({ ...checkout, total });
  }

  get shop() {
    return this.scenario.facts;
  }
  get wallet() {
    return this.scenario.order;
  }
  get holds() {
    return this.wallet.charges.filter(({ status }) => status === 'held');
  }
  get refunds() {
    return this.wallet.refunds.filter(({ source }) => source !== 'cancellation');
  }
  /** Taken from the wallet, and not returned as a payment that bought nothing. */
  get paidByWallet() {
    const taken = this.wallet.charges.filter(({ status }) => /captured|refunded/.test(status));
    return sum(taken) - sum(this.wallet.refunds) + sum(this.refunds);
  }
  get paidByCard() {
    if (!this.hasBeenPaid || ['pending', 'on-hold', 'failed'].includes(this.status)) return 0;
    if (this.isChargebackLost) return 0;
    const isShared = this.countsOnWallet && this.checkout.isInOrderTotal !== false;
    return Number(this.shop.total) - (isShared ? this.checkout.walletPart : 0);
  }
  get credit() {
    const funded = this.wallet.lines.filter(({ status }) => status === 'funded');
    return sum(funded, 'credited') - sum(funded, 'takenBack');
  }
  get ceiling() {
    return this.paidByCard + this.paidByWallet - this.checkout.topUp;
  }

  paidUnder(id) {
    return sum(this.refunds.filter(({ shopRefundId }) => shopRefundId === id));
  }

  /** One with an id counts once, at the larger amount. What the shop repaid for credit does not count. */
  get refunded() {
    const byShop = this.shop.refunds.map(({ id, amount }) => ({
      amount: Math.max(0, amount - this.paidUnder(id)),
    }));
    return sum(this.refunds) + Math.max(0, sum(byShop) - sum(this.wallet.lines, 'takenBack'));
  }

  play([name, ...parts]) {
    const { scenario, wallet, checkout } = this;
    const last = wallet.charges.at(-1)?.id;
    const hasShownPayment = this.shop.paidAt !== null;
    switch (name) {
      case 'report':
        if (parts[0] !== 'trash') this.status = parts[0];
        if (!['cancelled', 'refunded', 'trash'].includes(parts[0]))
          this.isChargebackLost = parts[0] === 'failed' && hasShownPayment;
        this.hasBeenPaid ||= PAID_STATUSES.includes(parts[0]);
        return this.reports.push(scenario.report(parts[0]));
      case 'repeatReport':
        return (
          this.reports.length && scenario.deliver(this.reports[parts[0] % this.reports.length])
        );
      case 'refundInShop': {
        const fits = sum(this.shop.refunds) + parts[1] <= Number(this.shop.total);
        const isNew = !this.shop.refunds.some(({ id }) => id === parts[0]);
        return (
          hasShownPayment && fits && isNew && this.reports.push(scenario.refundInShop(...parts))
        );
      }
      case 'deleteShopRefund': {
        const refunds = this.shop.refunds.slice(1);
        return hasShownPayment && this.reports.push(scenario.report(undefined, { refunds }));
      }
      case 'charge': {
        // Only a whole payment can be told from its double.
        const isCovered = this.paidByWallet + sum(this.holds) > 0 && checkout.walletPart < PRICE;
        if (checkout.walletPart === 0 || isCovered) return undefined;
        const terms = { isHold: parts[0], isInOrderTotal: checkout.isInOrderTotal };
        if (scenario.charge(checkout.walletPart, terms)) this.countsOnWallet = true;
        return undefined;
      }
      case 'void':
        // A shop that voids a part payment before it is paid asks for the money in another way.
        if (last && scenario.release(last) === 'ok' && !hasShownPayment) this.withdrawOffer();
        return undefined;
      case 'wait': {
        const held = this.holds.length;
        scenario.wait(parts[0]);
        const isInTotal = checkout.isInOrderTotal !== false;
        if (this.holds.length < held && !hasShownPayment && isInTotal) this.withdrawOffer();
        return undefined;
      }
      case 'capture':
        return last && scenario.capture(last);
      case 'refundCharge':
        return last && scenario.refundCharge(last, ...parts);
      case 'refund':
        return wallet.shop && scenario.refund(...parts);
      case 'match':
        return wallet.refunds.length && scenario.match(wallet.refunds.length, parts[0]);
      case 'takeBack':
        return wallet.lines.length && scenario.takeBack(...parts);
    }
  }

  private withdrawOffer() {
    this.countsOnWallet = this.checkout.walletPart === PRICE;
  }

  /** What it means for the shop and the wallet to agree. Gives the statements that are false. */
  disagreements() {
    const { status, shop, wallet, holds, refunds, checkout, credit } = this;
    const isDiscarded = shop.status === 'trash' && status !== 'completed';
    const isPaid =
      !isDiscarded && this.hasBeenPaid && [...PAID_STATUSES, 'shipped'].includes(status);
    const hasEnded = isDiscarded || ['failed', 'cancelled', 'refunded'].includes(status);
    const takeBacks = wallet.lines.flatMap((line) => line.takeBacks);
    const inShop = (id) => sum(shop.refunds.filter((refund) => refund.id === id));
    const kept = this.paidByWallet - sum(refunds);
    const isBought = isPaid || (status === 'shipped' && !isDiscarded);
    const statements = {
      'money is held only for an order that may still need it':
        holds.length === 0 || !(hasEnded || status === 'completed'),
      'a paid order has had the wallet part that it counts on':
        !isPaid || !this.countsOnWallet || this.paidByWallet + sum(holds) >= checkout.walletPart,
      'the wallet keeps no more than the price': !isPaid || kept <= PRICE,
      'the wallet keeps nothing for an order that has ended': !hasEnded || kept <= 0,
      'credit stands as far as it is paid for': isBought
        ? credit === checkout.topUp - sum(takeBacks)
        : credit === 0,
      'each take-back has its refund': takeBacks.every(({ shopRefundId }) => inShop(shopRefundId)),
      'each refund beside standing credit is explained':
        credit === 0 ||
        shop.refunds.every(
          ({ id }) =>
            this.paidUnder(id) >= inShop(id) || takeBacks.some((one) => one.shopRefundId === id),
        ),
      "the shop shows each of the wallet's refunds":
        !this.hasBeenPaid ||
        refunds.every(({ shopRefundId: id }) => id && inShop(id) >= this.paidUnder(id)),
      'the wallet has paid what the shop refunded beyond the card':
        kept <= 0 || sum(shop.refunds) <= this.paidByCard + sum(refunds),
      'the wallet has refunded only what was collected':
        sum(refunds) <= this.paidByCard + this.paidByWallet,
    };
    return Object.keys(statements).filter((statement) => !statements[statement]);
  }
}

it('either agrees with the shop or flags the order, after any history', () => {
  const endings = { agreed: 0, flagged: 0 };
  fc.assert(
    fc.property(checkouts, histories, (checkout, history) => {
      const books = new Books(checkout);
      for (const step of history) books.play(step);
      fc.pre(books.reports.length > 0);
      books.play(['wait', 2 * HOUR]);
      const { problems } = books.scenario.assessment;
      endings[problems.length > 0 ? 'flagged' : 'agreed']++;
      if (problems.length === 0) expect(books.disagreements()).toEqual([]);
      for (const { actions } of problems) expect(actions).not.toEqual([]);
    }),
    RUNS,
  );
  // Flagging every order would satisfy the property too.
  expect(Math.min(endings.agreed, endings.flagged)).toBeGreaterThan(RUNS.numRuns / 5);
});

it('never pays a refund that passes the ceiling', () => {
  fc.assert(
    fc.property(checkouts, histories, (checkout, history) => {
      const books = new Books(checkout);
      for (const step of history) {
        const before = { count: books.refunds.length, refunded: books.refunded };
        const taken = books.wallet.charges.filter(({ status }) => /captured|refunded/.test(status));
        const owed = sum(taken) - sum(taken, 'restored');
        books.play(step);
        if (books.refunds.length === before.count) continue;
        // A charge can give back what it took, whatever the shop has refunded without naming it.
        const paid = sum(books.refunds);
        const isGivenBack = step[0] === 'refundCharge' && step[1] <= owed;
        expect(paid).toBeLessThanOrEqual(books.paidByCard + books.paidByWallet - books.credit);
        // The wallet cannot stop the shop from passing the ceiling, but it never adds to that.
        const most = Math.max(books.ceiling, before.refunded);
        if (!isGivenBack) expect(books.refunded).toBeLessThanOrEqual(most);
      }
    }),
    RUNS,
  );
});

it('lets the refunds of a paid order reach the ceiling, to the cent', () => {
  fc.assert(
    fc.property(checkouts, histories, (checkout, history) => {
      const books = new Books(checkout);
      for (const step of [...history, ['report', 'completed']]) books.play(step);
      for (const { id } of books.holds) books.scenario.capture(id);
      const left = Math.max(0, books.ceiling - books.refunded);
      expect(books.scenario.refund(left + 1)).toBe('amount_above_maximum');
      if (left > 0) expect(books.scenario.refund(left)).toBe('ok');
    }),
    RUNS,
  );
});
