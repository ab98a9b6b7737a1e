import {
  ok,
  refuse,
  type Refused,
  restrictionRefusal,
  type Result,
  type Settings,
  type User,
} from '@wallet/contracts';
import type { Minor } from '@wallet/money';

/** Why a customer cannot send any gift. The ledger checks locks again, so a race cannot pass one. */
export function senderRefusal({ gifts }: Settings, sender: User): Refused | undefined {
  if (!gifts.enabled) return refuse('feature_disabled', 'Gifts are currently disabled.');
  return restrictionRefusal(sender);
}

/** Gives the recipient. Clients rely on the order and the wording of these checks. */
export function checkGift(sender: User, recipient: User | null, amount: Minor): Result<User> {
  if (!recipient || recipient.suspended)
    return refuse('recipient_invalid', 'No customer was found with that email.');
  if (recipient.id === sender.id)
    return refuse('recipient_invalid', 'You cannot send a gift to yourself.');
  if (BigInt(amount) <= 0n)
    return refuse('amount_below_minimum', 'Please enter an amount greater than zero.');
  return ok(recipient);
}

export const wordedForGifts = (refused: Refused): Refused =>
  refused.refusal.code === 'insufficient_balance' && !refused.refusal.byPlugin
    ? refuse('insufficient_balance', 'Your balance is not sufficient for this gift.')
    : refused;
