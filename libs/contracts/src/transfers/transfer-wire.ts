import type { Currency } from '@wallet/money';
import type { Timestamp } from '../common/actor';
import { transferId, type TransferView } from '../ledger/ledger';

/** A transfer in the answers of `/wp-json/walletpro/v1` and in the webhook `transfer.completed`. */
export interface WireTransfer {
  readonly transfer_id: string;
  readonly sender_transaction_id: string;
  readonly recipient_transaction_id: string;
  readonly amount: string;
  readonly fee: string;
  readonly sender_balance_after: string;
  readonly currency: string;
  readonly created_at: Timestamp;
}

export function transferOnWire(transfer: TransferView, currency: Currency): WireTransfer {
  const id = transferId(transfer.number);
  return {
    transfer_id: id,
    sender_transaction_id: `${id}_debit`,
    recipient_transaction_id: `${id}_credit`,
    amount: currency.format(transfer.amount),
    fee: currency.format(transfer.fee),
    sender_balance_after: currency.format(transfer.senderBalanceAfter),
    currency: currency.code,
    created_at: transfer.createdAt,
  };
}
