import type { Minor } from '@wallet/money';
import type { RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call } from '../common/call';
import type { Page, Search } from '../common/lists';
import type { Refusal, Result } from '../common/results';

/** A charge stays `captured` until all of it is refunded. */
export const CHARGE_STATUSES = ['held', 'captured', 'refunded', 'voided', 'lapsed'] as const;
export type ChargeStatus = (typeof CHARGE_STATUSES)[number];

export const DEFAULT_HOLD_SECONDS = 7 * 86_400;
export const LONGEST_HOLD_SECONDS = 30 * 86_400;

/** A payment from a wallet for an order of the shop. */
export interface Charge {
  readonly id: number;
  readonly userId: UserId;
  readonly orderId: number;
  readonly status: ChargeStatus;
  /** What was held or, once captured, what was taken. */
  readonly amount: Minor;
  readonly refunded: Minor;
  /** What was lent to make up the amount at first. */
  readonly borrowed: Minor;
  /** False if the shop has lowered the order's total by this charge. */
  readonly isInOrderTotal: boolean;
  /** Null unless it is held. */
  readonly lapsesAt: Timestamp | null;
  readonly createdAt: Timestamp;
}

export interface NewCharge extends RequestContext, Pick<Charge, 'userId' | 'orderId' | 'amount'> {
  readonly capture: boolean;
  readonly allowPartial: boolean;
  readonly bnpl: boolean;
  /** True unless given. */
  readonly isInOrderTotal?: boolean;
  readonly currency?: string;
  readonly holdSeconds?: number;
}

export interface ChargeChange extends RequestContext {
  readonly id: number;
  /** All that is left, unless given. */
  readonly amount?: Minor;
}

export type ChargeRefund = ChargeChange & { readonly shopRefundId?: number };

export type ChargeSearch = Search<Charge, 'userId' | 'orderId' | 'status'>;

export const LOAN_STATUSES = ['open', 'overdue', 'settled'] as const;

/** What a charge lent. It has the charge's id. */
export interface Loan extends Pick<Charge, 'id' | 'userId' | 'orderId' | 'createdAt'> {
  readonly status: (typeof LOAN_STATUSES)[number];
  readonly borrowed: Minor;
  readonly owed: Minor;
  readonly dueAt: Timestamp;
}

export type LoanSearch = Search<Loan, 'userId' | 'status'>;

export interface Repayment extends RequestContext {
  readonly userId: UserId;
  readonly amount?: Minor;
  readonly loanId?: number;
}

export interface ChargesCalls {
  'payments.create_charge': Call<NewCharge, Result<Charge>>;
  'payments.capture_charge': Call<ChargeChange, Result<Charge>>;
  'payments.void_charge': Call<Omit<ChargeChange, 'amount'>, Result<Charge>>;
  'payments.refund_charge': Call<ChargeRefund, Result<Charge>>;
  'payments.charge': Call<{ readonly id: number }, Charge | null>;
  'payments.charges': Call<ChargeSearch, Page<Charge>>;

  'payments.loans': Call<LoanSearch, Page<Loan>>;
  'payments.repay': Call<
    Repayment,
    Result<{ readonly amount: Minor; readonly balanceAfter: Minor }>
  >;
  /** Why the customer may not borrow, or null. */
  'payments.bnpl_refusal': Call<{ readonly userId: UserId }, Refusal | null>;
}
