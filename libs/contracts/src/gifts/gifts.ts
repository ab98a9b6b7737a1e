import type { Minor } from '@wallet/money';
import type { RequestContext, Timestamp, UserId } from '../common/actor';
import type { Call } from '../common/call';
import type { Page, Search } from '../common/lists';
import type { Refusal, Result } from '../common/results';
import type { TransferView } from '../ledger/ledger';
import type { RefundedGiftLine } from '../payments/events';
import type { OrderLine } from '../payments/orders';

export const GIFT_STATUSES = ['scheduled', 'held', 'delivered', 'voided', 'reversed'] as const;
export type GiftStatus = (typeof GIFT_STATUSES)[number];

/** A gift from the actor's own wallet. */
export interface WalletGift extends RequestContext {
  readonly recipientEmail: string;
  /** It may be zero or negative, which is refused only after the other checks. */
  readonly amount: Minor;
  readonly code?: string;
}

/** A gift that was paid for in the shop. */
export interface BoughtGift extends OrderLine {
  readonly id: number;
  readonly status: GiftStatus;
  readonly amount: Minor;
  readonly recipientEmail: string;
  /** Whose wallet got it. A code can be redeemed under another address. */
  readonly recipientId: UserId | null;
  readonly buyerId: UserId | null;
  readonly buyerFirstName: string | null;
  readonly message: string | null;
  /** `YYYY-MM-DD`, a day in the store's time zone. */
  readonly deliveryDate: string | null;
  readonly createdAt: Timestamp;
  readonly deliveredAt: Timestamp | null;
  /** What its reversal could not take back, and is still owed. */
  readonly shortfall: Minor;
}

/** A bought gift in an event. It leaves out the buyer's name and message. */
export type GiftSummary = Omit<
  BoughtGift,
  'buyerFirstName' | 'message' | 'shortfall' | `${string}At`
>;

/** Names a gift in the ledger's entries, in its shortfall and in the audit log. */
export const giftReference = (id: number): string => `gift:#${id}`;

export type UnreversedGift = Pick<BoughtGift, 'orderId' | 'lineId' | 'recipientId'>;

export interface GiftSearch extends Search<BoughtGift, 'id' | 'orderId' | 'status'> {
  readonly recipientEmail?: string;
  /** The buyer, or whoever got the money. */
  readonly userId?: UserId;
}

type OnGift = RequestContext & { readonly id: number };

export interface GiftsCalls {
  'gifts.send': Call<WalletGift, Result<TransferView>>;
  /** Why this customer cannot send a gift now, or null. */
  'gifts.refusal': Call<{ readonly userId: UserId }, Refusal | null>;
  'gifts.list': Call<GiftSearch, Page<BoughtGift>>;
  'gifts.redeem': Call<
    RequestContext & { readonly userId: UserId; readonly code: string },
    Result<{ readonly amount: Minor; readonly balanceAfter: Minor }>
  >;
  /** Mails a new code, which voids the older one. */
  'gifts.resend': Call<OnGift, Result<null>>;
  'gifts.readdress': Call<OnGift & { readonly recipientEmail: string }, Result<null>>;
  'gifts.void': Call<OnGift, Result<null>>;
  /** Reverses the gifts of these refunded lines at once, and gives those for which it could not. */
  'gifts.take_back': Call<readonly RefundedGiftLine[], readonly UnreversedGift[]>;
  /** Forgives all that reversed gifts and top-ups left a customer owing, and gives the sum. */
  'gifts.write_off': Call<RequestContext & { readonly userId: UserId }, Result<Minor>>;
}
