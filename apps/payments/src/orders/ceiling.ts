import type { Session } from '@wallet/database';
import { least, type Minor } from '@wallet/money';
import { UNCOLLECTED } from './uncollected';

/** What has been paid for an order, and what has gone back by each way. */
export interface Tally {
  /** Less the holds that the shop counted on and never captured. */
  readonly paid: Minor;
  readonly hasUncollected: boolean;
  /** Of its gift and top-up lines. */
  readonly creditSold: Minor;
  /** Of those lines whose credit somebody has, or is about to get. */
  readonly creditGiven: Minor;
  readonly approved: Minor;
  readonly pending: Minor;
  readonly chargeRefunds: Minor;
  readonly shopRefunds: Minor;
}

const sum = (column: string, table: string, condition: string): string =>
  `(SELECT coalesce(sum(${column}), 0) FROM payments.${table}
    WHERE order_id = orders.id AND ${condition})`;

const CAPTURED = "status IN ('captured', 'refunded')";

export const TALLY_COLUMNS = `
  greatest(total - ${UNCOLLECTED}, ${sum('amount', 'charges', CAPTURED)})::text paid,
  ${UNCOLLECTED} > 0 "hasUncollected",
  credit_total::text "creditSold",
  ${sum('credited', 'order_lines', "NOT is_reversed AND status IN ('credit_due', 'crediting', 'funded')")}::text "creditGiven",
  approved_refunds::text approved,
  ${sum('requested', 'refund_requests', "status = 'pending'")}::text pending,
  ${sum('refunded', 'charges', CAPTURED)}::text "chargeRefunds",
  shop_refunds::text "shopRefunds"`;

/** Undefined until the shop has reported the order. */
export const tallyOf = async (session: Session, orderId: number): Promise<Tally | undefined> =>
  session.first<Tally>(`SELECT ${TALLY_COLUMNS} FROM payments.orders WHERE id = $1`, [orderId]);

const beyond = (whole: bigint, part: Minor): bigint => whole - least(whole, BigInt(part));

/** A shop records a charge's refund among its own, so only the greater of the two counts. */
export function leftToApprove(tally: Tally): bigint {
  const room = beyond(beyond(BigInt(tally.paid), tally.creditSold), tally.approved);
  return least(beyond(room, tally.chargeRefunds), beyond(room, tally.shopRefunds));
}

export const leftToRequest = (tally: Tally): bigint => beyond(leftToApprove(tally), tally.pending);

/** Wallet money that paid for a line which credited nobody may go back too. */
export function leftForCharges(tally: Tally): bigint {
  const room = beyond(beyond(BigInt(tally.paid), tally.creditGiven), tally.approved);
  const isOverRefunded = tally.approved !== '0' && BigInt(tally.shopRefunds) > room;
  return isOverRefunded ? 0n : beyond(room, tally.chargeRefunds);
}

/** What an order that a wallet paid for can still buy. Undefined while all of its payment stands. */
export function leftToFund(tally: Tally): bigint | undefined {
  const { paid, hasUncollected, creditGiven, approved, chargeRefunds, shopRefunds } = tally;
  if (!hasUncollected && [approved, chargeRefunds, shopRefunds].every((back) => back === '0'))
    return undefined;
  const room = beyond(beyond(BigInt(paid), creditGiven), approved);
  return least(beyond(room, chargeRefunds), beyond(room, shopRefunds));
}
