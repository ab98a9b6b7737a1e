import { Type } from '@sinclair/typebox';
import {
  ENTRY_TYPES,
  type NotedTransfer,
  transferId,
  type User,
  type UserId,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Shape, type Wire } from './shapes';

/** A transfer in the A namespace. */
export const StaffTransfer = Type.Object({
  id: Type.Integer(),
  transfer_id: Type.String(),
  type: Shape.choice(ENTRY_TYPES),
  sender_id: Type.Integer(),
  sender_email: Shape.nullable(Type.String()),
  recipient_id: Type.Integer(),
  recipient_email: Shape.nullable(Type.String()),
  amount: Shape.amount,
  fee: Shape.amount,
  currency: Shape.currency,
  note: Shape.nullable(Type.String()),
  reference: Shape.nullable(Type.String()),
  sender_entry_id: Type.Integer(),
  recipient_entry_id: Type.Integer(),
  created_at: Shape.time,
});

export const staffTransferOf = (
  transfer: NotedTransfer,
  users: ReadonlyMap<UserId, User>,
  currency: Currency,
): Wire<typeof StaffTransfer> => ({
  id: transfer.number,
  transfer_id: transferId(transfer.number),
  type: transfer.type,
  sender_id: transfer.senderId,
  sender_email: users.get(transfer.senderId)?.email ?? null,
  recipient_id: transfer.recipientId,
  recipient_email: users.get(transfer.recipientId)?.email ?? null,
  amount: currency.toNumber(transfer.amount),
  fee: currency.toNumber(transfer.fee),
  currency: currency.code,
  note: transfer.note,
  reference: transfer.reference,
  sender_entry_id: transfer.senderEntryId,
  recipient_entry_id: transfer.recipientEntryId,
  created_at: transfer.createdAt,
});
