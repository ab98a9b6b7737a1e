import {
  type Actor,
  expiredIn,
  giftReference,
  type GiftsEvent,
  type Instruction,
  type Receipt,
} from '@wallet/contracts';
import { minor } from '@wallet/money';
import type { GiftChanges, GiftEntity } from './gift.entity';
import { type MoneyStep, summaryOf } from './gift.rules';

const UNCLAIMED = 'unclaimed_gifts';

export function instructionFor(
  { id, amount }: GiftEntity,
  step: MoneyStep,
  lifetimeDays?: number,
): Instruction {
  const debtId = giftReference(id);
  switch (step.do) {
    case 'book':
      return { do: 'reclassify', type: 'gift', from: 'funding', to: UNCLAIMED, amount };
    case 'void':
      return { do: 'reclassify', type: 'gift_reversal', from: UNCLAIMED, to: 'funding', amount };
    case 'deliver': {
      const { userId } = step;
      return { do: 'credit', type: 'gift', from: UNCLAIMED, userId, amount, lifetimeDays };
    }
    case 'reverse':
      return { do: 'claw_back', type: 'gift_reversal', userId: step.userId, amount, debtId };
    case 'reduce': {
      const part = { type: 'gift_reversal', amount: step.amount } as const;
      return step.userId === null
        ? { do: 'reclassify', ...part, from: UNCLAIMED, to: 'funding' }
        : { do: 'claw_back', ...part, userId: step.userId, debtId, isPart: true };
    }
  }
}

/** What becomes of the gift once the ledger has posted the step. */
export function changesAfter(gift: GiftEntity, step: MoneyStep, { at }: Receipt): GiftChanges {
  switch (step.do) {
    case 'book':
      return { isBooked: true };
    case 'void':
      return { status: 'voided' };
    case 'deliver':
      return { status: 'delivered', recipientId: step.userId, deliveredAt: new Date(at) };
    case 'reverse':
      return { status: 'reversed' };
    case 'reduce':
      return { amount: minor(BigInt(gift.amount) - BigInt(step.amount)) };
  }
}

/** Reducing a gift that nobody has yet is no event. */
export function eventAfter(
  before: GiftEntity,
  { step, actor }: { readonly step: MoneyStep; readonly actor: Actor },
  receipt: Receipt,
): GiftsEvent | undefined {
  const gift = summaryOf({ ...before, ...changesAfter(before, step, receipt) });
  const debts = receipt.type === 'Posted' ? receipt.debts : undefined;
  const shortfall = debts?.find(({ id }) => id === giftReference(gift.id))?.amount ?? null;
  const reversal = { gift, shortfall, expired: expiredIn(receipt) };
  switch (step.do) {
    case 'book':
      return { type: 'gift.scheduled', gift };
    case 'void':
      return { type: 'gift.voided', gift, actor, previousStatus: before.status };
    case 'deliver': {
      const { buyerFirstName: sender, message, buyerId } = before;
      const { userId } = step;
      return { type: 'gift.delivered', gift, userId, sender, message, about: [buyerId] };
    }
    case 'reverse':
      return { type: 'gift.reversed', ...reversal, userId: step.userId, amount: gift.amount };
    case 'reduce':
      if (step.userId === null) return undefined;
      return { type: 'gift.reduced', ...reversal, userId: step.userId, amount: step.amount };
  }
}
