// How a report of the shop changes an order. Reports may repeat, overlap and come in any order.
import type { Product } from '@wallet/contracts';
import { type Minor, total } from '@wallet/money';
import { DateTime } from 'luxon';
import type { Line, Order } from './order';
import type { ShopFacts, ShopState } from './order.entity';
import {
  hasShownPayment,
  hasWalletMethod,
  isCalledOff,
  isCustomStatus,
  shownStatus,
  showsPayment,
} from './status.rules';

export interface ReportedLine {
  readonly id: number;
  readonly productId: number;
  /** Zero without one. */
  readonly variationId: number;
  readonly total: Minor;
  readonly meta: ReadonlyMap<string, string>;
}

export interface OrderReport extends ShopFacts {
  readonly id: number;
  readonly lines: readonly ReportedLine[];
}

const PROGRESS = ['on-hold', 'processing', 'custom', 'completed', 'cancelled', 'refunded', 'trash'];
const LONGEST_TYPED_DATE = 40;

const progressOf = (status: string): number =>
  PROGRESS.indexOf(status !== '' && isCustomStatus(status) ? 'custom' : status);

const lastRefundId = ({ refunds }: ShopFacts): number =>
  refunds.reduce((last, { id }) => Math.max(last, id ?? 0), 0);

/** The shop's dates are whole seconds. Within one, the state that is further along is the later. */
function isStale(report: ShopFacts, known: ShopState): boolean {
  const lead =
    report.modifiedAt.getTime() - known.modifiedAt.getTime() ||
    Number(report.paidAt !== null) - Number(known.paidAt !== null) ||
    progressOf(report.status) - progressOf(shownStatus(known)) ||
    lastRefundId(report) - lastRefundId(known) ||
    Number(total(report.refunds) - total(known.refunds));
  return lead < 0;
}

/** A shop also cancels an order that stays unpaid, and revives it if the payment arrives after all. */
const reverses = ({ status, paidAt }: Pick<ShopFacts, 'status' | 'paidAt'>): boolean =>
  status === 'refunded' || (status === 'cancelled' && paidAt !== null);

/** An order of which only the id is known. */
export const blankState = (id: number, currency: string, now: Date): ShopState => ({
  number: String(id),
  status: '',
  currency,
  customerId: null,
  buyerFirstName: null,
  paymentMethod: '',
  total: '0',
  refunds: [],
  hasNegativeFee: false,
  paidAt: null,
  completedAt: null,
  modifiedAt: new Date(0),
  receivedAt: now,
  isTrashed: false,
  statusesAfterPayment: [],
  isPaid: false,
  isWalletPaid: false,
  isPaymentLost: false,
  isReversed: false,
  isReopened: false,
});

export function stateAfter(order: Order, report: OrderReport, now: Date): ShopState {
  const { id, lines, ...facts } = report;
  const known = order.shop ?? blankState(id, facts.currency, now);
  const isLate = isStale(facts, known);
  const [older, newer] = isLate ? [facts, known] : [known, facts];
  const paidAt = newer.paidAt ?? older.paidAt;
  const status = [newer.status, older.status].find((one) => one !== 'trash' && one !== '') ?? '';
  const isReversal = reverses({ status, paidAt }) || (reverses(facts) && !known.isReopened);
  // A cancellation can overtake the report of the payment.
  const wasPaid = showsPayment(facts) || (isCalledOff(facts) && facts.paidAt !== null);
  const paidIn = showsPayment(facts) ? [facts.status] : [];
  return {
    ...known,
    ...newer,
    status,
    paidAt,
    completedAt: newer.completedAt ?? older.completedAt,
    receivedAt: facts.modifiedAt > known.modifiedAt ? now : known.receivedAt,
    isTrashed: isLate ? known.isTrashed : facts.status === 'trash',
    statusesAfterPayment: [...new Set([...known.statusesAfterPayment, ...paidIn])],
    isWalletPaid: known.isWalletPaid || (wasPaid && hasWalletMethod(facts)),
    isPaymentLost:
      status === 'failed' ? paidAt !== null : known.isPaymentLost && isCalledOff({ status }),
    isReversed: known.isReversed || isReversal,
    isReopened: known.isReopened && !isReversal,
  };
}

type GiftFields = Pick<Line, 'recipientEmail' | 'message' | 'deliveryDate' | 'unreadableDate'>;

function giftFields({ meta }: ReportedLine, product: Product): GiftFields {
  const field = (key: string): string | null => (product.kind === 'gift' && meta.get(key)) || null;
  const typed = field(product.deliveryDateKey);
  const day = DateTime.fromFormat(typed?.slice(0, 10) ?? '', 'yyyy-MM-dd', { zone: 'utc' });
  const shortened = typed && [...typed].slice(0, LONGEST_TYPED_DATE).join('');
  return {
    recipientEmail: field(product.recipientKey),
    message: field(product.messageKey),
    deliveryDate: day.toISODate(),
    unreadableDate: day.isValid ? null : shortened,
  };
}

const newLine = (orderId: number, reported: ReportedLine, product: Product): Line => ({
  orderId,
  lineId: reported.id,
  productId: product.id,
  kind: product.kind,
  total: reported.total,
  reportedTotal: reported.total,
  ...giftFields(reported, product),
  addressedAt: null,
  status: 'waiting',
  flag: null,
  credited: null,
  userId: null,
  takenBack: '0',
  takeBacks: [],
  clawedBack: '0',
  isReversalAwaited: false,
});

/** The shop may edit or remove a line until it has taken effect, and each report has it assessed again. */
export function linesAfter(
  { shop, lines }: Order,
  report: OrderReport,
  products: readonly Product[],
  now: Date,
): Line[] {
  const isOpen = ({ status }: Line): boolean => status === 'waiting' || status === 'flagged';
  const reopened = (line: Line): Line =>
    isOpen(line) ? { ...line, status: 'waiting', flag: null } : line;
  // A failed order keeps its paid date, and gets new lines at each checkout. Only paid ones count.
  const isDecisive =
    !shop ||
    (showsPayment(report) === hasShownPayment(shop)
      ? !isStale(report, shop)
      : showsPayment(report));
  if (!isDecisive) return lines.map(reopened);

  const productsById = new Map(products.map((product) => [product.id, product]));
  const totals = new Map(report.lines.map((line) => [line.id, line.total]));
  const result = new Map<number, Line>();
  for (const line of lines) {
    const reportedTotal = totals.get(line.lineId) ?? null;
    if (reportedTotal !== null || !isOpen(line))
      result.set(line.lineId, { ...reopened(line), reportedTotal });
  }
  for (const reported of report.lines) {
    const product = productsById.get(reported.variationId) ?? productsById.get(reported.productId);
    const known = result.get(reported.id);
    if (!product || (known && !isOpen(known))) continue;
    const line = newLine(report.id, reported, product);
    const addressedAt = known?.recipientEmail === line.recipientEmail ? known.addressedAt : now;
    result.set(reported.id, { ...line, addressedAt });
  }
  return [...result.values()];
}
