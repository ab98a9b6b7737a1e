import type { Minor } from '@wallet/money';
import type { User, UserQuery } from '../accounts/user';
import type { AboutUser, RequestContext, Actor, Timestamp, UserId } from '../common/actor';
import type { Call } from '../common/call';
import type { TransferView } from '../ledger/ledger';
import type { Spend, Transfer } from '../ledger/ledger-commands';
import type { Refusal, Result } from '../common/results';

export interface TransferRequest extends RequestContext {
  /** Honoured for staff alone; anyone else sends their own money. */
  readonly senderId?: UserId;
  readonly recipient: UserQuery;
  readonly amount: Minor;
  readonly note?: string;
}

export interface Quote {
  readonly amount: Minor;
  readonly fee: Minor;
  readonly total: Minor;
}

export interface CodeSent extends Quote {
  readonly recipientId: UserId;
  readonly expiresAt: Timestamp;
  readonly resendAfterSeconds: number;
}

/** A move that another service owns, and that falls under the transfer rules. */
export interface MoveToPlan {
  readonly type: 'transfer_request';
  readonly senderId: UserId;
  readonly recipientId: UserId;
  readonly amount: Minor;
  readonly note?: string;
}

export interface PlannedMove {
  /** To post with a code, or for staff. It uses none of the allowance. */
  readonly instruction: Transfer;
  /** To post without a code. Null if the move needs one whatever is left of the allowance. */
  readonly withoutCode: Transfer | null;
  /** The recipient, as a code's mail names them. */
  readonly recipientLabel: string;
}

/** What a one-time code is bound to. It is wrong for a payment that differs in any of these. */
export interface CodeTerms {
  readonly type: Transfer['type'] | 'withdrawal';
  readonly senderId: UserId;
  /** A withdrawal has none. */
  readonly recipientId?: UserId;
  readonly amount: Minor;
  readonly fee: Minor;
  /** What else makes it this one payment, such as the money request that it pays. */
  readonly subject?: string;
}

export interface PaymentToConfirm {
  readonly terms: CodeTerms;
  /** No code is mailed while the ledger would refuse this. */
  readonly instruction: Transfer | Spend;
  readonly recipientLabel: string;
  readonly note?: string;
}

/** As much as one customer may learn of another. */
export interface Payee {
  readonly userId: UserId;
  readonly firstName: string | null;
  /** Such as `b***@example.com`. */
  readonly maskedEmail: string;
}

export interface QrCode {
  readonly code: string;
  /** Null leaves the amount to the payer. */
  readonly amount: Minor | null;
  readonly url: string;
}

export interface QrPayment extends RequestContext {
  readonly qrCode: string;
  readonly amount?: Minor;
  readonly note?: string;
  readonly code?: string;
}

/** Refusals are not narrowed where a key's outcome may be any refusal that the ledger recorded. */
export interface TransfersCalls {
  /** Checks every rule and mails a code for exactly this transfer. */
  'transfers.send_code': Call<TransferRequest, Result<CodeSent>>;
  /** Needs the code whatever the settings say. */
  'transfers.confirm': Call<TransferRequest & { readonly code: string }, Result<TransferView>>;
  /** If a code is needed and none is given, mails one and refuses with `otp_required`. */
  'transfers.send': Call<TransferRequest & { readonly code?: string }, Result<TransferView>>;
  /** A wallet gift that has passed the gift rules. Asks for a code as `transfers.send` does. */
  'transfers.send_gift': Call<
    Omit<TransferRequest, 'senderId'> & { readonly code?: string },
    Result<TransferView>
  >;
  'transfers.quote': Call<
    RequestContext & { readonly amount: Minor; readonly recipientId?: UserId },
    Result<Quote>
  >;
  /**
   * The ledger's instructions for a move that passes every rule and filter. It moves and records
   * nothing, and the ledger still decides the balance and the limits. A refusal with
   * `service_unavailable` means that kyc, payments or a plugin failed, and is worth another try.
   */
  'transfers.plan': Call<MoveToPlan, Result<PlannedMove>>;
  /**
   * For a payment that another service posts. Checks the code, or without one mails it and refuses
   * with `otp_required`. It does not spend the code, so the terms need a `subject` that can be paid
   * only once.
   */
  'transfers.confirm_payment': Call<
    RequestContext & PaymentToConfirm & { readonly code?: string },
    Result<null>
  >;
  /** Why this customer cannot pay in each way now, or null. */
  'transfers.sender_refusals': Call<
    { readonly userId: UserId },
    Readonly<Record<'transfer' | 'qr_pay', Refusal | null>>
  >;
  /** Completes a recipient, as far as `transfers.recipient_lookup` allows. */
  'transfers.recipients': Call<
    { readonly actor: Actor; readonly userId: UserId; readonly search: string },
    Result<readonly Payee[], 'too_many_requests'>
  >;
  /** The only way to look up somebody whom a customer names, since it limits their guesses. */
  'transfers.find_recipient': Call<
    { readonly actor: Actor; readonly recipient: UserQuery },
    Result<User | null, 'too_many_requests'>
  >;
  /** Voids the customer's older code. */
  'transfers.create_qr_code': Call<AboutUser & { readonly amount?: Minor }, Result<QrCode>>;
  'transfers.read_qr_code': Call<
    { readonly qrCode: string },
    Result<QrCode & { readonly owner: Payee }>
  >;
  /** Asks for a one-time code as `transfers.send` does. */
  'transfers.qr_pay': Call<QrPayment, Result<TransferView>>;
  /** Lifts the block that a day's wrong guesses put on new codes. */
  'transfers.forgive_guesses': Call<AboutUser, Result<null, 'not_found'>>;
}
