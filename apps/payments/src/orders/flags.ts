import { type CreditLine, isErasedAddress, type LineFlag } from '@wallet/contracts';
import { isEmail } from 'class-validator';
import type { OrderRow } from './order-rows';

/** What a line is judged by, beside its order. */
export interface Circumstances {
  readonly currency: string;
  readonly startAt: Date;
  /** The order's customer, if the wallet knows them. */
  readonly buyerId: number | null;
}

export function validAddress(typed: string | null): string | undefined {
  // In lower case it would be an ordinary address, and be sent the gift's code.
  if (typed !== null && isErasedAddress(typed)) return typed;
  const address = typed?.trim().toLowerCase();
  return isEmail(address, { blacklisted_chars: '\\x00-\\x20"' }) ? address : undefined;
}

/** Why a line of a paid order must wait for staff, if it must. */
export function flagFor(
  order: OrderRow,
  line: CreditLine,
  { currency, startAt, buyerId }: Circumstances,
): LineFlag | undefined {
  if (order.paidAt && order.paidAt < startAt) return 'before_start';
  if (order.isWalletPaid) return 'paid_by_wallet';
  if (order.currency !== currency) return 'currency_differs';
  if (line.total === '0') return 'invalid_amount';
  // Plugins book a part paid by points or credit as a negative fee, which no line's total shows.
  if (order.hasNegativeFee && BigInt(order.total) < BigInt(order.creditTotal)) return 'underpaid';
  if (order.hasLostLine) return 'line_replaced';
  if (line.kind === 'topup') return buyerId === null ? 'unknown_customer' : undefined;
  return validAddress(line.recipientEmail) ? undefined : 'no_valid_address';
}
