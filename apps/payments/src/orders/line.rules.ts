// The state machine of a gift or top-up line.
import {
  type Funding,
  invalidParams,
  isErasedAddress,
  type LineFlag,
  type LineTakeBack,
  ok,
  refuse,
  type Refused,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { type Currency, type Minor, minor, sumOf } from '@wallet/money';
import { isEmail } from 'class-validator';
import type { Line, ReportedOrder } from './order';
import { isCalledOff, isCustomStatus, isDiscarded, showsPayment } from './status.rules';
import { type Ceilings, creditOf, isCaptured, isHeld, isMissed } from './worth.rules';

/** The settings and the buyer that decide whether a line is funded. They come from accounts. */
export interface Policy {
  readonly paidStatuses: readonly string[];
  /** Orders paid before it were the previous plugin's to deliver. */
  readonly startAt: Date;
  /** The order's customer, if the wallet knows them. */
  readonly buyerId: UserId | null;
}

export type LineStep = { readonly line: Line } & (
  | { readonly do: 'flag'; readonly flag: LineFlag }
  | { readonly do: 'cancel' | 'dismiss' }
  | { readonly do: 'fund_top_up'; readonly amount: Minor; readonly userId: UserId }
  | {
      readonly do: 'fund_gift';
      readonly amount: Minor;
      readonly recipientEmail: string;
      readonly deliveryDate: string | null;
      readonly buyerId: UserId | null;
    }
  | { readonly do: 'take_back'; readonly amount: Minor; readonly shopRefundId?: number }
);

export const STILL_HELD = refuse(
  'invalid_state',
  "Capture or void this order's held charge first.",
);

export function validAddress(typed: string | null): string | undefined {
  // In lower case it would be an ordinary address, and be sent the gift's code.
  if (typed !== null && isErasedAddress(typed)) return typed;
  const address = typed?.trim().toLowerCase();
  return isEmail(address, { blacklisted_chars: '\\x00-\\x20"' }) ? address : undefined;
}

/** A hold that the shop counted on still counts, or voiding it would let the lines through unpaid. */
const isPaidByWallet = ({ shop, charges }: ReportedOrder): boolean =>
  shop.isWalletPaid ||
  charges.some((charge) => isCaptured(charge) || isHeld(charge) || isMissed(charge, shop));

/** Each line may be rounded by one minor unit. A negative fee is no rounding: it books points or credit. */
export const roundingIn = ({ shop, lines }: ReportedOrder): bigint =>
  shop.hasNegativeFee ? 0n : BigInt(lines.length);

/** Whether a line that has credited somebody is still able to give that credit back. */
export const canTakeBack = (line: Line): boolean =>
  ['funded', 'reversal_due', 'reversing'].includes(line.status) && creditOf(line) > 0n;

/** The shop calls the order paid after it reversed it. */
export const isRevived = ({ shop }: ReportedOrder): boolean =>
  (shop.isReversed || shop.isReopened) && showsPayment(shop) && !isDiscarded(shop);

/** A line makes one gift at most, so a gift that was taken back stays so. */
export const canFundAgain = ({ status, kind }: Line): boolean =>
  status === 'cancelled' || (status === 'reversed' && kind === 'topup');

/** Why a line of a paid order must wait for staff, whoever it is for. */
function flagFor(
  order: ReportedOrder,
  line: Line,
  currency: Currency,
  { startAt }: Policy,
): LineFlag | undefined {
  const { shop, lines } = order;
  if (shop.paidAt && shop.paidAt < startAt) return 'before_start';
  if (!shop.isPaid) return 'unknown_status';
  if (isPaidByWallet(order)) return 'paid_by_wallet';
  if (shop.currency !== currency.code) return 'currency_differs';
  if (line.total === '0') return 'invalid_amount';
  const sold = sumOf(lines, (one) => one.reportedTotal ?? 0n);
  if (BigInt(shop.total) + roundingIn(order) < sold) return 'underpaid';
  if (lines.some((one) => one.reportedTotal === null && creditOf(one) > 0n)) return 'line_replaced';
  return undefined;
}

function stepFor(order: ReportedOrder, line: Line, currency: Currency, policy: Policy): LineStep {
  const flagged = (flag: LineFlag): LineStep => ({ do: 'flag', line, flag });
  const flag = flagFor(order, line, currency, policy);
  if (flag) return flagged(flag);
  const { total: amount, deliveryDate } = line;
  const { buyerId } = policy;
  if (line.kind === 'topup')
    return buyerId === null
      ? flagged('unknown_customer')
      : { do: 'fund_top_up', line, amount, userId: buyerId };
  const recipientEmail = validAddress(line.recipientEmail);
  if (!recipientEmail) return flagged('no_valid_address');
  if (line.unreadableDate !== null) return flagged('invalid_delivery_date');
  return { do: 'fund_gift', line, amount, recipientEmail, deliveryDate, buyerId };
}

/** A top-up that is being credited is taken back once the ledger has answered. */
function reversalOf(line: Line): LineStep[] {
  if (['waiting', 'flagged', 'credit_due'].includes(line.status)) return [{ do: 'cancel', line }];
  if (line.flag === 'take_back_refused') return [];
  return canTakeBack(line) ? [{ do: 'take_back', line, amount: minor(creditOf(line)) }] : [];
}

/** Without a policy, waiting lines go on waiting. */
export function dueLineSteps(
  order: ReportedOrder,
  currency: Currency,
  policy?: Policy,
): LineStep[] {
  const { shop, lines, charges } = order;
  if (shop.isReversed) return lines.flatMap(reversalOf);
  const mayBePaid =
    shop.isPaid || (shop.statusesAfterPayment.includes(shop.status) && isCustomStatus(shop.status));
  const isInDoubt = shop.status === 'on-hold' || shop.status === 'failed' || isDiscarded(shop);
  // The ledger's answer to that charge decides whether a wallet paid for the order.
  const isBeingCharged = charges.some(({ status }) => status === 'opening');
  if (!policy || !mayBePaid || isInDoubt || isBeingCharged) return [];
  return lines
    .filter(({ status }) => status === 'waiting')
    .map((line) => stepFor(order, line, currency, policy));
}

/** What a step changes in its line. */
export function changesBy(step: LineStep, now: Date): Partial<Line> {
  const { line } = step;
  switch (step.do) {
    case 'flag':
      return { status: 'flagged', flag: step.flag };
    case 'cancel':
      return { status: 'cancelled', flag: null };
    case 'dismiss':
      return { status: 'dismissed' };
    case 'fund_top_up': {
      const { amount: credited, userId } = step;
      return {
        status: 'credit_due',
        flag: null,
        credited,
        userId,
        takenBack: '0',
        clawedBack: '0',
      };
    }
    case 'fund_gift': {
      const { amount: credited, recipientEmail, deliveryDate } = step;
      return { status: 'funded', flag: null, credited, recipientEmail, deliveryDate };
    }
    case 'take_back': {
      const { amount, shopRefundId } = step;
      const named = shopRefundId ? [{ shopRefundId, amount, at: now.toISOString() }] : [];
      const giftStatus = BigInt(amount) === creditOf(line) ? 'reversed' : 'funded';
      const topUpStatus = line.status === 'reversing' ? 'reversing' : 'reversal_due';
      return {
        status: line.kind === 'gift' ? giftStatus : topUpStatus,
        flag: null,
        takenBack: minor(BigInt(line.takenBack) + BigInt(amount)),
        isReversalAwaited: line.kind === 'gift',
        takeBacks: [...line.takeBacks, ...named],
      };
    }
  }
}

/** The credit stands, and only staff can try again. */
export const afterRefusedTakeBack = ({ clawedBack }: Line): Partial<Line> => ({
  status: 'funded',
  flag: 'take_back_refused',
  takenBack: clawedBack,
});

const lineIs = ({ status }: Line, wanted: string): Refused =>
  refuse('invalid_state', `This line is ${status}, not ${wanted}.`);

export const decideDismissal = (line: Line): Result<LineStep> =>
  line.status === 'flagged' ? ok({ do: 'dismiss', line }) : lineIs(line, 'flagged');

export interface FundingTerms {
  readonly currency: Currency;
  readonly ceilings: Ceilings;
  readonly buyerId: UserId | null;
}

/** Staff fund a line in spite of its flag. */
export function decideFunding(
  order: ReportedOrder,
  line: Line,
  asked: Pick<Funding, 'amount' | 'userId' | 'recipientEmail' | 'deliveryDate'>,
  { currency, ceilings, buyerId }: FundingTerms,
): Result<LineStep> {
  const { shop } = order;
  const isOpen = line.status === 'flagged' || line.status === 'dismissed';
  if (!isOpen && !(isRevived(order) && canFundAgain(line)))
    return lineIs(line, 'flagged or dismissed');
  if (isCalledOff(shop) || (shop.isReversed && !isRevived(order)))
    return refuse('invalid_state', 'This order was refunded or cancelled.');
  const paid = shop.currency === currency.code && line.total !== '0' ? line.total : null;
  const amount = asked.amount ?? paid;
  if (amount === null)
    return invalidParams({ amount: `amount must say what to credit, in ${currency.code}` });
  if (paid !== null && BigInt(amount) > BigInt(paid))
    return refuse('amount_above_maximum', `Only ${currency.display(paid)} was paid.`);
  // Wallet money that has gone back, or was only ever held, buys no credit.
  if (isPaidByWallet(order)) {
    const left = ceilings.funding;
    if (order.charges.some(isHeld)) return STILL_HELD;
    if (left !== null && BigInt(amount) > left)
      return refuse(
        'amount_above_maximum',
        `${currency.display(left)} is left of this order's payment.`,
      );
  }

  if (line.kind === 'topup') {
    const userId = asked.userId ?? buyerId;
    if (userId === null) return invalidParams({ user_id: 'user_id must say whom to credit' });
    return ok({ do: 'fund_top_up', line, amount, userId });
  }
  const recipientEmail = validAddress(asked.recipientEmail ?? line.recipientEmail);
  if (!recipientEmail)
    return invalidParams({ recipient_email: 'recipient_email must say who gets the gift' });
  const deliveryDate = asked.deliveryDate ?? line.deliveryDate;
  return ok({ do: 'fund_gift', line, amount, recipientEmail, deliveryDate, buyerId });
}

/** Null if the shop's refund needs nothing more from this line. */
export function decideTakeBack(
  line: Line,
  { amount, shopRefundId }: Pick<LineTakeBack, 'amount' | 'shopRefundId'>,
  currency: Currency,
): Result<LineStep | null> {
  const earlier = line.takeBacks.find((one) => one.shopRefundId === shopRefundId);
  if (earlier)
    return (amount ?? earlier.amount) === earlier.amount
      ? ok(null)
      : refuse(
          'invalid_state',
          `That refund has already taken back ${currency.display(earlier.amount)}.`,
        );
  if (!canTakeBack(line)) {
    // The report of a full refund may have come first.
    const isGone = ['cancelled', 'reversal_due', 'reversing', 'reversed'].includes(line.status);
    return isGone && shopRefundId !== undefined ? ok(null) : lineIs(line, 'funded');
  }
  const left = creditOf(line);
  if (amount !== undefined && BigInt(amount) > left)
    return refuse('amount_above_maximum', `${currency.display(left)} is left to take back.`);
  return ok({ do: 'take_back', line, amount: amount ?? minor(left), shopRefundId });
}
