import { Type } from '@sinclair/typebox';
import {
  type Actor,
  type Payee,
  type Quote,
  transferOnWire,
  type TransferView,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Shape, type Wire } from '../kit';

export const LONGEST_NOTE = 200;

export const Price = Type.Object({
  amount: Shape.amount,
  fee: Shape.amount,
  total: Shape.amount,
  currency: Shape.currency,
});

export const priceOf = ({ amount, fee, total }: Quote, currency: Currency): Wire<typeof Price> => ({
  amount: currency.toNumber(amount),
  fee: currency.toNumber(fee),
  total: currency.toNumber(total),
  currency: currency.code,
});

export const Recipient = Type.Object({
  user_id: Type.Integer(),
  first_name: Shape.nullable(Type.String()),
  masked_email: Type.String({ examples: ['b***@example.com'] }),
});

export const recipientOf = (payee: Payee): Wire<typeof Recipient> => ({
  user_id: payee.userId,
  first_name: payee.firstName,
  masked_email: payee.maskedEmail,
});

/** A transfer in the C namespace. */
export const Confirmation = Type.Object({
  success: Type.Literal(true),
  transfer_id: Type.Integer(),
  balance_after: Shape.amount,
});

export const confirmationOf = (
  transfer: TransferView,
  currency: Currency,
): Wire<typeof Confirmation> => ({
  success: true,
  transfer_id: transfer.number,
  balance_after: currency.toNumber(transfer.senderBalanceAfter),
});

/** A transfer in the P namespace. */
export const Transfer = Type.Object({
  transfer_id: Type.String({ examples: ['txn_000004d2'] }),
  sender_transaction_id: Type.String(),
  recipient_transaction_id: Type.String(),
  amount: Shape.decimal,
  fee: Shape.decimal,
  sender_balance_after: Type.Optional({
    ...Shape.decimal,
    description: 'For the sender and staff.',
  }),
  currency: Shape.currency,
  created_at: Shape.time,
});

export function transferOf(
  transfer: TransferView,
  viewer: Actor,
  currency: Currency,
): Wire<typeof Transfer> {
  const wire = transferOnWire(transfer, currency);
  const seesBalance = Boolean(viewer.staff) || viewer.userId === transfer.senderId;
  return seesBalance ? wire : { ...wire, sender_balance_after: undefined };
}
