import type { BoughtGift, GiftStatus, UserId } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import type { Minor } from '@wallet/money';

export interface Gift {
  readonly id: number;
  readonly order_id: string;
  readonly line_id: string;
  readonly amount: Minor;
  readonly recipient_email: string;
  /** When it was paid for, or when staff last gave it an address. */
  readonly addressed_at: Date;
  /** The account for which the address was last mailed a link to prove the mailbox. */
  readonly asked_user_id: UserId | null;
  readonly recipient_id: UserId | null;
  readonly buyer_id: UserId | null;
  readonly buyer_first_name: string | null;
  readonly message: string | null;
  readonly delivery_date: string | null;
  readonly status: GiftStatus;
  readonly code_hash: string | null;
  /** Its money has reached the account of unclaimed gifts. */
  readonly is_booked: boolean;
  readonly is_refunded: boolean;
  /** What part refunds have left of it. `amount` falls to this once their money has moved. */
  readonly remaining: Minor | null;
  /** A move is on its way to the ledger, and no other may start. */
  readonly is_claimed: boolean;
  /** Rises with every change, so that a decision made on older facts is dropped. */
  readonly version: number;
  /** When the courier must look at it next. */
  readonly attend_at: Date | null;
  readonly created_at: Date;
  readonly delivered_at: Date | null;
}

export type Changes = Partial<Omit<Gift, 'id' | 'version'>>;

export const isUndelivered = ({ status }: Gift): boolean =>
  status === 'scheduled' || status === 'held';

/** The part that was refunded, and has yet to be taken back. */
export const refundedPartOf = ({ amount, remaining }: Gift): bigint =>
  remaining ? BigInt(amount) - BigInt(remaining) : 0n;

/** Whether it can be redeemed, or changed by staff, just now. */
export const isWaiting = (gift: Gift): boolean =>
  isUndelivered(gift) &&
  gift.is_booked &&
  !gift.is_claimed &&
  !gift.is_refunded &&
  refundedPartOf(gift) === 0n;

/** Names the gift in the ledger's entries, its shortfall, and the audit log. */
export const referenceOf = ({ id }: Pick<Gift, 'id'>): string => `gift:#${id}`;

export const lockGift = (transaction: Transaction, id: number): Promise<Gift | undefined> =>
  transaction.first<Gift>('SELECT * FROM gifts.gifts WHERE id = $1 FOR UPDATE', [id]);

export async function change(
  transaction: Transaction,
  id: number,
  changes: Changes,
): Promise<Gift> {
  const assignments = Object.keys(changes).map((column, index) => `${column} = $${index + 2}`);
  const gift = await transaction.first<Gift>(
    `UPDATE gifts.gifts SET ${assignments.join(', ')}, version = version + 1
     WHERE id = $1 RETURNING *`,
    [id, ...Object.values(changes)],
  );
  if (!gift) throw new Error(`Gift ${id} is gone`);
  return gift;
}

export const viewOf = (gift: Gift): BoughtGift => ({
  id: gift.id,
  orderId: Number(gift.order_id),
  lineId: Number(gift.line_id),
  status: gift.status,
  amount: gift.amount,
  recipientEmail: gift.recipient_email,
  recipientId: gift.recipient_id,
  buyerId: gift.buyer_id,
  buyerFirstName: gift.buyer_first_name,
  message: gift.message,
  deliveryDate: gift.delivery_date,
  createdAt: gift.created_at.toISOString(),
  deliveredAt: gift.delivered_at?.toISOString() ?? null,
});
