import {
  type Instruction,
  type Merge,
  ok,
  refuse,
  type Refused,
  type UserId,
} from '@wallet/contracts';
import type { Book } from './book';
import { WALLET_CLOSED } from './closure';
import type { Legs } from './legs';
import type { Decision } from './limits';
import type { Wallet } from './wallet';

type Conflict = Refused<'invalid_state'>;

const conflict = (message: string): Conflict => refuse('invalid_state', message);

export const mergedAway = (userId: UserId, intoId: UserId): Conflict =>
  conflict(`Customer ${userId} was merged into customer ${intoId}.`);

/** A merge must not let money escape a suspension, nor move it into a wallet that cannot spend it. */
function statusRefusal(userId: UserId, wallet: Wallet): Conflict | undefined {
  if (wallet.mergedInto !== undefined) return mergedAway(userId, wallet.mergedInto);
  if (wallet.closed) return conflict(WALLET_CLOSED.message);
  if (wallet.suspended) return conflict(`Customer ${userId} is suspended. Lift that first.`);
  return undefined;
}

/** Holds and debts belong to records in other services, which go on naming this wallet. */
function holdOrDebtRefusal(userId: UserId, { holds, debts }: Wallet): Conflict | undefined {
  if (holds.length > 0)
    return conflict(
      `Customer ${userId} has money on hold for a purchase or a withdrawal. Settle that first.`,
    );
  if (debts.length > 0)
    return conflict(`Customer ${userId} owes money. It must be repaid or written off first.`);
  return undefined;
}

/** Every lot moves as it is, even one that has expired and is waiting for the sweep. */
export function merge(legs: Legs, { userId, intoId }: Merge): Decision {
  if (userId === intoId) return conflict('An account cannot be merged into itself.');
  const [emptied, kept] = [legs.wallet(userId), legs.wallet(intoId)];
  const refused =
    statusRefusal(userId, emptied) ??
    statusRefusal(intoId, kept) ??
    holdOrDebtRefusal(userId, emptied);
  if (refused) return refused;

  const outId = legs.nextEntryId;
  legs.enter(userId, 'merge', 'out', emptied.free, outId + 1);
  legs.enter(intoId, 'merge', 'in', emptied.free, outId);
  legs.collectShortfalls(intoId);
  const merged = {
    userId,
    intoId,
    staffLock: emptied.staffLock || kept.staffLock,
    selfLock: emptied.selfLock || kept.selfLock,
  };
  return ok(legs.posting({ merged }));
}

function keptIdOf(book: Book, userId: UserId): UserId {
  const { mergedInto } = book.wallet(userId);
  return mergedInto === undefined ? userId : keptIdOf(book, mergedInto);
}

/** Orders and gifts go on naming a merged wallet. What they pay or take back follows its money. */
export function forwarded<Given extends Instruction>(book: Book, instruction: Given): Given {
  const given: Instruction = instruction;
  const isForwarded =
    given.do === 'refund' ||
    given.do === 'claw_back' ||
    (given.do === 'credit' && (given.type === 'gift' || given.type === 'topup'));
  if (!isForwarded) return instruction;
  const userId = keptIdOf(book, given.userId);
  return userId === given.userId ? instruction : { ...instruction, userId };
}

/** For what is not forwarded, such as an adjustment by staff. */
export function refusalIfMerged(book: Book, instruction: Instruction): Conflict | undefined {
  if (!('userId' in instruction)) return undefined;
  const { userId } = instruction;
  const keptId = keptIdOf(book, userId);
  return keptId === userId ? undefined : mergedAway(userId, keptId);
}
