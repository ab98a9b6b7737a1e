import type { Timestamp, UserId } from '../common/actor';
import type { GiftStatus } from '../gifts/gifts';
import type { KycStatus } from '../kyc/kyc';
import type { EntryType } from '../ledger/ledger-events';
import type { WireMoneyRequest } from '../money-requests/money-requests';
import type { RefundRequest } from '../payments/refund-requests';
import type { WithdrawalBody } from '../payments/withdrawals';
import type { WireTransfer } from '../transfers/transfer-wire';
import type { WebhookEvent } from './webhooks';

/** A decimal with the currency's number of places, such as `12.50`. */
type Amount = string;

export interface TransferBody extends WireTransfer {
  readonly sender_email: string | null;
  readonly recipient_email: string | null;
}

export interface BalanceChangeBody {
  readonly transaction_id: number;
  readonly user_id: UserId;
  readonly type: EntryType;
  readonly amount: Amount;
  readonly balance_after: Amount;
  readonly currency: string;
  readonly reference: string | null;
  readonly order_id: number | null;
  readonly created_at: Timestamp;
}

export interface WalletGiftBody {
  readonly transfer_id: string;
  readonly sender_id: UserId;
  readonly recipient_id: UserId;
  readonly amount: Amount;
  readonly fee: Amount;
  readonly currency: string;
  readonly timestamp: Timestamp;
}

export interface BoughtGiftBody {
  readonly id: number;
  readonly order_id: number;
  readonly line_id: number;
  readonly status: GiftStatus;
  readonly recipient_email: string;
  readonly recipient_id: UserId | null;
  readonly amount: Amount;
  readonly currency: string;
  readonly delivery_date: string | null;
  readonly timestamp: Timestamp;
  /** Only with `gift.reversed`: what the wallet could not give back. */
  readonly shortfall?: Amount;
}

export interface RefundRequestBody {
  readonly id: number;
  readonly user_id: UserId;
  readonly order_id: number;
  readonly status: RefundRequest['status'];
  readonly amount: Amount;
  readonly approved_amount: Amount | null;
  readonly currency: string;
  readonly created_at: Timestamp;
  readonly reviewed_at: Timestamp | null;
}

export interface KycBody {
  readonly id: number;
  readonly user_id: UserId;
  readonly status: KycStatus;
  readonly timestamp: Timestamp;
}

export interface LedgerHeadBody {
  readonly head: string;
  readonly events: number;
  readonly timestamp: Timestamp;
}

interface BodiesByFamily {
  ledger: LedgerHeadBody;
  transfer: TransferBody;
  wallet: BalanceChangeBody;
  gift: BoughtGiftBody;
  money_request: WireMoneyRequest;
  withdrawal: WithdrawalBody;
  refund_request: RefundRequestBody;
  kyc: KycBody;
}

/** What a delivery of an event carries, beside `event` itself. */
export type WebhookBody<Event extends WebhookEvent> = Event extends 'gift.sent'
  ? WalletGiftBody
  : Event extends `${infer Family extends keyof BodiesByFamily}.${string}`
    ? BodiesByFamily[Family]
    : never;
