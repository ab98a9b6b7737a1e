import type { Minor } from '@wallet/money';
import type { ShopOverrides } from '../accounts/pairing';
import type { RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call, NoArguments } from '../common/call';
import type { Page, Search, Slice } from '../common/lists';
import type { Result } from '../common/results';
import type { Charge } from './charges';
import type { OrderRefund, ShopRefund } from './order-refunds';

export const PRODUCT_KINDS = ['gift', 'topup'] as const;
export type ProductKind = (typeof PRODUCT_KINDS)[number];

/** A product of the shop that sells wallet credit. */
export interface Product {
  readonly id: number;
  readonly kind: ProductKind;
  readonly minAmount: Minor | null;
  readonly maxAmount: Minor | null;
  readonly url: string | null;
  /** The keys of the line meta that hold a gift's fields. */
  readonly recipientKey: string;
  readonly messageKey: string;
  readonly deliveryDateKey: string;
}

/** Why a paid line has credited nothing. */
export const LINE_FLAGS = [
  'before_start',
  'paid_by_wallet',
  'currency_differs',
  'invalid_amount',
  'underpaid',
  'line_replaced',
  'no_valid_address',
  'unknown_customer',
  'credit_refused',
  'unknown_status',
  'invalid_delivery_date',
  'take_back_refused',
] as const;
export type LineFlag = (typeof LINE_FLAGS)[number];

export const ORDER_FLAGS = [
  ...LINE_FLAGS,
  'partial_refund',
  'over_refunded',
  'order_revived',
  'payment_lost',
  'line_changed',
  'take_back_not_recorded',
  'hold_abandoned',
  'hold_uncaptured',
  'payment_missing',
  'payment_kept',
  'overpaid',
  'refund_refused',
  'refund_not_recorded',
] as const;
export type OrderFlag = (typeof ORDER_FLAGS)[number];

export const ORDER_ACTIONS = [
  'reprocess',
  'dismiss',
  'fund',
  'dismiss_line',
  'take_back',
  'capture',
  'void',
  'refund_charge',
  'charge_again',
  'match',
] as const;

/** One way to resolve a problem: a call and its arguments. */
export interface OrderAction {
  readonly action: (typeof ORDER_ACTIONS)[number];
  readonly lineId?: number;
  readonly chargeId?: number;
  readonly refundId?: number;
  readonly shopRefundId?: number;
  readonly amount?: Minor;
}

/** A difference between the shop's account of an order and what the wallet did. */
export interface OrderProblem {
  readonly flag: OrderFlag;
  readonly message: string;
  readonly actions: readonly OrderAction[];
}

/** Only a top-up passes through `credit_due`, `crediting`, `reversal_due` and `reversing`. */
export const LINE_STATUSES = [
  'waiting',
  'flagged',
  'dismissed',
  'cancelled',
  'credit_due',
  'crediting',
  'funded',
  'reversal_due',
  'reversing',
  'reversed',
] as const;
export type LineStatus = (typeof LINE_STATUSES)[number];

/** A line of one of the shop's orders, by the shop's own ids. */
export interface OrderLine {
  readonly orderId: number;
  readonly lineId: number;
}

/** A gift or top-up line. No other line of an order is kept. */
export interface CreditLine extends OrderLine {
  readonly productId: number;
  readonly kind: ProductKind;
  /** In the order's currency. */
  readonly total: Minor;
  /** In the store's currency, once the line is funded. */
  readonly credited: Minor | null;
  readonly takenBack: Minor;
  readonly status: LineStatus;
  readonly flag: LineFlag | null;
  /** Whose wallet a top-up went to. */
  readonly userId: UserId | null;
  /** As the buyer typed it, so it may be no address at all. */
  readonly recipientEmail: string | null;
  readonly message: string | null;
  readonly deliveryDate: string | null;
}

/** Its amounts are in its own currency, which need not be the store's. */
export interface Order {
  readonly id: number;
  readonly number: string;
  readonly status: string;
  readonly currency: string;
  /** The shop's id, which may name nobody here. Null for a guest. */
  readonly customerId: UserId | null;
  readonly paymentMethod: string;
  readonly total: Minor;
  /** Of its gift and top-up lines. */
  readonly creditTotal: Minor;
  readonly shopRefunded: Minor;
  readonly paidAt: Timestamp | null;
  readonly completedAt: Timestamp | null;
  readonly modifiedAt: Timestamp;
  readonly receivedAt: Timestamp;
  readonly flags: readonly OrderFlag[];
}

export interface OrderDetails extends Order {
  /** What was collected. This and the next two are in the store's currency. */
  readonly worth: Minor;
  /** What a refund to its customer's wallet would take now. */
  readonly refundable: Minor;
  /** What wallets paid and have not had back. */
  readonly walletRefundable: Minor;
  readonly problems: readonly OrderProblem[];
  readonly lines: readonly CreditLine[];
  readonly charges: readonly Charge[];
  readonly refunds: readonly OrderRefund[];
  readonly shopRefunds: readonly ShopRefund[];
}

export interface OrderSearch extends Search<Order, 'status'> {
  readonly flagged?: boolean;
  readonly flag?: OrderFlag;
  readonly customerId?: UserId;
}

export interface ShopStatus {
  readonly lastOrderAt: Timestamp | null;
  readonly flaggedOrders: number;
  readonly hasWebhookSecret: boolean;
  readonly fetchesOrders: boolean;
  readonly lastFetchAt: Timestamp | null;
  readonly fetchError: string | null;
  /** Topics such as `order.updated`, as of the last catch-up. */
  readonly disabledWebhooks: readonly string[];
}

/** An order must fit in one bus message, in base64. */
export const LARGEST_ORDER_BYTES = 5 * 1024 * 1024;

/** The shop's bytes as they came, in base64. */
export interface RawBody {
  readonly body: string;
}

export type ShopWebhook = RawBody & { readonly signature: string; readonly topic?: string };

export interface OrderDecision extends RequestContext {
  readonly orderId: number;
}

export interface Funding extends OrderDecision, OrderLine {
  readonly recipientEmail?: string;
  readonly userId?: UserId;
  readonly amount?: Minor;
  readonly deliveryDate?: string;
}

export interface LineTakeBack extends OrderDecision, OrderLine {
  /** All that is left, unless given. */
  readonly amount?: Minor;
  /** Each of the shop's refunds takes credit back from a line only once. */
  readonly shopRefundId?: number;
}

export interface Dismissal extends OrderDecision {
  /** All of them, unless given. */
  readonly flag?: OrderFlag;
}

export interface OrdersCalls {
  'payments.put_product': Call<RequestContext & { readonly product: Product }, Result<Product>>;
  'payments.delete_product': Call<RequestContext & { readonly id: number }, Result<null>>;
  'payments.product': Call<{ readonly id: number }, Product | null>;
  'payments.products': Call<
    { readonly kind?: ProductKind; readonly linkedOnly?: boolean; readonly slice: Slice },
    Page<Product>
  >;
  /** The nearest amount between the product's minimum and maximum. */
  'payments.price': Call<{ readonly id: number; readonly amount: Minor }, Minor | null>;

  /** Answers once the order is stored, and a refund has been tried. The rest takes effect afterwards. */
  'payments.receive_order': Call<RawBody, Result<{ readonly orderId: number }>>;
  'payments.receive_webhook': Call<
    ShopWebhook,
    Result<{ readonly isStored: boolean }, 'invalid_credentials' | 'rest_invalid_param'>
  >;
  /** False only if every stored report that takes money back has reached the ledger. */
  'payments.has_unsettled_orders': Call<NoArguments, boolean>;
  /** Answers once the ledger knows of every stored report that takes money from this wallet. */
  'payments.settle_refunds': Call<{ readonly userId: UserId }, null>;
  'payments.shop_status': Call<NoArguments, ShopStatus>;
  'payments.shop_overrides': Call<NoArguments, ShopOverrides>;

  'payments.orders': Call<OrderSearch, Page<Order>>;
  'payments.order': Call<{ readonly orderId: number }, OrderDetails | null>;
  'payments.reprocess_order': Call<OrderDecision, Result<OrderDetails>>;
  'payments.dismiss_order': Call<Dismissal, Result<OrderDetails>>;
  'payments.fund_line': Call<Funding, Result<OrderDetails>>;
  'payments.take_back_line': Call<LineTakeBack, Result<OrderDetails>>;
  'payments.dismiss_line': Call<OrderDecision & OrderLine, Result<OrderDetails>>;
}
