import type { Minor } from '@wallet/money';
import type { Actor, ServiceEvent, UserId } from '../common';
import type { TransferView } from '../ledger/ledger';
import type { GiftStatus, GiftSummary } from './gifts';

interface Giver {
  /** A first name. */
  readonly sender: string | null;
  /** The giver's id, until an erasure removes it together with their name. */
  readonly about: readonly (UserId | null)[];
}

/** A refund took `amount` of a gift back from the wallet of `userId`. */
export interface GiftTakenBack {
  readonly gift: GiftSummary;
  readonly userId: UserId;
  readonly amount: Minor;
  readonly shortfall: Minor | null;
  readonly expired: Minor | null;
}

interface GiftEvents {
  'gift.sent': Giver & { transfer: TransferView };
  'gift.scheduled': { gift: GiftSummary };
  'gift.held': { gift: GiftSummary };
  'gift.delivered': Giver & { gift: GiftSummary; userId: UserId; message: string | null };
  'gift.voided': { actor: Actor; gift: GiftSummary; previousStatus: GiftStatus };
  'gift.reduced': GiftTakenBack;
  'gift.reversed': GiftTakenBack;
  'gift.resent': { actor: Actor; id: number };
  'gift.readdressed': { actor: Actor; id: number; previousEmail: string; recipientEmail: string };
  'shortfall.written_off': { actor: Actor; userId: UserId; debtId: string; amount: Minor };
  /** What release 0.1.0 stored for a delivery. */
  'gift.fulfilled': { email: string; amount: Minor; orderId: number };
}

export type GiftsEvent = {
  [Type in keyof GiftEvents]: ServiceEvent<Type, GiftEvents[Type]>;
}[keyof GiftEvents];
