import assert from 'node:assert';
import {
  DEFAULT_HOLD_SECONDS,
  type Instruction,
  type Posted,
  ok,
  type RefundSource,
  refuse,
  type Refused,
  type Result,
} from '@wallet/contracts';
import { atLeastZero, least, type Minor, minor } from '@wallet/money';
import { SECOND } from '@wallet/platform';
import {
  onlyLeft,
  payoutOf,
  type RefundTerms,
  repeatRefusal,
  type Restoration,
} from '../order-refunds/order-refund.rules';
import { chargeReference, type Order, type OrderCharge } from '../orders/order';
import { type Assessment, hasLapsed } from '../orders/order.rules';
import { hasShownPayment, isCalledOff, isDiscarded } from '../orders/status.rules';

interface RefundStep {
  readonly is: 'refunded';
  readonly amount: Minor;
  readonly restorations: readonly Restoration[];
  readonly source?: RefundSource;
  readonly shopRefundId?: number;
  /** The part of a returned payment that the shop may go on counting on. */
  readonly unreplaced?: Minor;
}

/** One thing that happens to a charge. It is stored in a claim, so a new field must be optional. */
export type ChargeStep = { readonly id: number; readonly instruction: Instruction } & (
  | { readonly is: 'created'; readonly timezone: string; readonly holdSeconds?: number }
  | { readonly is: 'captured' | 'voided' | 'lapsed' }
  | RefundStep
);

/** A change to a charge that exists. `due_step` is whatever its order's assessment asks for. */
export type ChargeCommand = { readonly id: number } & (
  | { readonly do: 'capture'; readonly amount?: Minor }
  | {
      readonly do: 'refund';
      readonly amount?: Minor;
      readonly shopRefundId?: number;
      readonly lifetimeDays?: number;
    }
  | { readonly do: 'void' | 'due_step' }
);

const NOT_DUE = refuse('invalid_state', 'Nothing is due for this charge.');

const alreadyIs = (status: string): Refused => refuse('invalid_state', `This charge is ${status}.`);

export function newChargeRefusal({ shop }: Order, { totals }: Assessment): Refused | undefined {
  if (shop && isCalledOff(shop)) return refuse('invalid_state', `This order is ${shop.status}.`);
  if (totals.creditGiven === 0n) return undefined;
  return refuse(
    'invalid_state',
    "This order's gift or top-up has been credited, so a wallet cannot pay for it.",
  );
}

export function decideCapture(charge: OrderCharge, now: Date, amount?: Minor): Result<ChargeStep> {
  const { id, userId, status } = charge;
  if (status !== 'held') return alreadyIs(status);
  if (hasLapsed(charge, now)) return alreadyIs('lapsed');
  const holdId = chargeReference(id);
  return ok({ is: 'captured', id, instruction: { do: 'capture', userId, holdId, amount } });
}

export function decideRelease(charge: OrderCharge, is: 'voided' | 'lapsed'): Result<ChargeStep> {
  const { id, userId, status } = charge;
  if (status !== 'held') return alreadyIs(status);
  return ok({ is, id, instruction: { do: 'release', userId, holdId: chargeReference(id) } });
}

export function decideChargeRefund(
  order: Order,
  charge: OrderCharge,
  asked: { readonly amount?: Minor; readonly shopRefundId?: number },
  { assessment: { ceilings, totals }, currency, lifetimeDays }: RefundTerms,
): Result<ChargeStep> {
  const { id, userId, status } = charge;
  const { shopRefundId } = asked;
  const repeat = repeatRefusal(order, { ...asked, userId }, currency);
  if (repeat) return repeat;
  if (status !== 'captured') return alreadyIs(status);
  const left = ceilings.charge(charge, shopRefundId);
  const amount = asked.amount ?? minor(left);
  if (BigInt(amount) > left) return onlyLeft(left, currency);
  if (left === 0n) return refuse('invalid_state', 'This order has been paid back already.');

  const payout = payoutOf(order, { userId, amount, lifetimeDays }, id);
  const step = { is: 'refunded', id, amount, ...payout } as const;
  // Money that bought nothing is returned, and the shop has no sale to record a refund of.
  const { shop } = order;
  const isVoid = shop && (['cancelled', 'failed'].includes(shop.status) || isDiscarded(shop));
  const excess = shop?.isPaid && charge.isInOrderTotal ? totals.excess : 0n;
  const returnable = isVoid ? ceilings.cancellation(charge) : excess;
  if (shopRefundId !== undefined || BigInt(amount) > returnable)
    return ok({ ...step, source: 'charge', shopRefundId });
  const unreplaced = minor(atLeastZero(BigInt(amount) - excess));
  return ok({ ...step, source: 'cancellation', unreplaced });
}

export function decideChange(
  order: Order,
  command: ChargeCommand,
  terms: RefundTerms,
  now: Date,
): Result<ChargeStep> {
  const charge = order.charges.find(({ id }) => id === command.id);
  assert(charge, 'A charge is gone');
  switch (command.do) {
    case 'capture':
      return decideCapture(charge, now, command.amount);
    case 'void':
      return decideRelease(charge, 'voided');
    case 'refund':
      return decideChargeRefund(order, charge, command, {
        ...terms,
        lifetimeDays: command.lifetimeDays,
      });
    case 'due_step': {
      const due = terms.assessment.due.charges.find((step) => step.charge.id === charge.id);
      if (!due) return NOT_DUE;
      if (due.do === 'return')
        return decideChargeRefund(order, charge, { amount: due.amount }, terms);
      return decideRelease(charge, due.do === 'lapse' ? 'lapsed' : 'voided');
    }
  }
}

/** What the ledger held or took, which may be less than was asked. */
export function changesOnPayment(
  posting: Posted,
  holdSeconds = DEFAULT_HOLD_SECONDS,
): Pick<OrderCharge, 'status' | 'amount' | 'expiring' | 'lapsesAt'> {
  if (posting.holdPlaced) {
    const { amount, expiring = [] } = posting.holdPlaced;
    const lapsesAt = new Date(Date.parse(posting.at) + holdSeconds * SECOND);
    return { status: 'held', amount, expiring, lapsesAt };
  }
  const purchase = posting.entries.find(({ type }) => type === 'purchase');
  assert(purchase, 'A payment made no entry');
  const amount = minor(-BigInt(purchase.amount));
  return { status: 'captured', amount, expiring: purchase.expiring ?? [], lapsesAt: null };
}

/** Until an order is paid or called off, the shop can still take the money in another way. */
export const changesOnRelease = (
  { shop }: Order,
  { amount }: OrderCharge,
  status: 'voided' | 'lapsed',
  now: Date,
): Partial<OrderCharge> => ({
  status,
  lapsesAt: null,
  unreplaced: amount,
  isCountedOn: shop !== null && (hasShownPayment(shop) || isCalledOff(shop)),
  releasedAt: now,
});

export function changesOnRefund(
  charge: OrderCharge,
  { amount, unreplaced = '0' }: Pick<RefundStep, 'amount' | 'unreplaced'>,
): Partial<OrderCharge> {
  const refunded = minor(BigInt(charge.refunded) + BigInt(amount));
  return {
    refunded,
    status: refunded === charge.amount ? 'refunded' : 'captured',
    unreplaced: minor(BigInt(charge.unreplaced) + BigInt(unreplaced)),
    isCountedOn: charge.isCountedOn || unreplaced !== '0',
    isReturnRefused: false,
  };
}

/** A new charge takes the place of those that ended, the latest first. */
export function replacedBy(
  { charges }: Order,
  amount: Minor,
): Pick<OrderCharge, 'id' | 'unreplaced'>[] {
  let left = BigInt(amount);
  return charges.toReversed().flatMap(({ id, unreplaced }) => {
    const part = least(left, BigInt(unreplaced));
    left -= part;
    return part === 0n ? [] : [{ id, unreplaced: minor(BigInt(unreplaced) - part) }];
  });
}
