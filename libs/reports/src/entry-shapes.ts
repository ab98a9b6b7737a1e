import { Type } from '@sinclair/typebox';
import {
  ENTRY_TYPES,
  type EntryType,
  type EntryView,
  transferId,
  type User,
  type UserId,
} from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { Shape, type Wire } from './shapes';

/** One label, or one for each direction. */
const LABELS: Record<EntryType, string | { readonly in: string; readonly out: string }> = {
  credit: 'Credit',
  debit: 'Debit',
  transfer: { in: 'Transfer received', out: 'Transfer sent' },
  transfer_fee: 'Transfer fee',
  transfer_request: { in: 'Requested money received', out: 'Money request paid' },
  gift: { in: 'Gift received', out: 'Gift sent' },
  gift_reversal: 'Gift reversed',
  topup: 'Top-up',
  topup_reversal: 'Top-up reversed',
  purchase: 'Purchase',
  refund: 'Refund',
  withdrawal: 'Withdrawal',
  qr_pay: { in: 'QR payment received', out: 'QR payment sent' },
  bnpl: 'Pay-later loan',
  bnpl_repay: 'Pay-later repayment',
  expiry: 'Credit expired',
  opening_balance: 'Opening balance',
  merge: { in: 'Moved from a merged account', out: 'Moved to the kept account' },
};

function labelOf({ type, amount }: EntryView): string {
  const label = LABELS[type];
  return typeof label === 'string' ? label : label[BigInt(amount) < 0n ? 'out' : 'in'];
}

/** One event holds both sides of a wallet gift, so it cannot store a note for each. */
function giftNoteOf({ type, amount, counterpartyId }: EntryView): string | null {
  if (type !== 'gift' || counterpartyId === null) return null;
  return `Gift ${BigInt(amount) < 0n ? 'to' : 'from'} user #${counterpartyId}`;
}

/** An entry as its own customer sees it. */
export const Entry = Type.Object({
  id: Type.Integer(),
  user_id: Type.Integer(),
  amount: { ...Shape.amount, description: 'Negative when money leaves the wallet.' },
  balance_after: Shape.amount,
  currency: Shape.currency,
  type: Shape.choice(ENTRY_TYPES),
  label: Type.String({ examples: ['Transfer received'] }),
  order_id: Shape.nullable(Type.Integer()),
  reference: Shape.nullable(Type.String()),
  note: Shape.nullable(Type.String()),
  related_transaction_id: Shape.nullable(Type.Integer()),
  transfer_id: Shape.nullable(Type.String({ examples: ['txn_000004d2'] })),
  counterparty_name: Shape.nullable(Type.String({ description: "The other party's first name." })),
  created_at: Shape.time,
});

export const entryOf = (
  entry: EntryView,
  counterparty: User | undefined,
  currency: Currency,
): Wire<typeof Entry> => ({
  id: entry.id,
  user_id: entry.userId,
  amount: currency.toNumber(entry.amount),
  balance_after: currency.toNumber(entry.balanceAfter),
  currency: currency.code,
  type: entry.type,
  label: labelOf(entry),
  order_id: entry.orderId,
  reference: entry.reference,
  note: entry.note ?? giftNoteOf(entry),
  related_transaction_id: entry.pairId,
  transfer_id: entry.transferNumber === null ? null : transferId(entry.transferNumber),
  counterparty_name: counterparty?.firstName ?? null,
  created_at: entry.createdAt,
});

export const StaffEntry = Type.Object({
  ...Entry.properties,
  email: Shape.nullable(Type.String()),
  counterparty_id: Shape.nullable(Type.Integer()),
});

export const staffEntryOf = (
  entry: EntryView,
  users: ReadonlyMap<UserId | null, User>,
  currency: Currency,
): Wire<typeof StaffEntry> => ({
  ...entryOf(entry, users.get(entry.counterpartyId), currency),
  email: users.get(entry.userId)?.email ?? null,
  counterparty_id: entry.counterpartyId,
});
