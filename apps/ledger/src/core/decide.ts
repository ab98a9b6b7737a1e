import {
  type EventHeader,
  type Instruction,
  isAllowanceSpent,
  type LedgerCommand,
  type LedgerEvent,
  refusalKeyOf,
  type Refuse,
  type Restrict,
  type SealedNote,
  type SetTimeBack,
} from '@wallet/contracts';
import type { Book } from './book';
import { closureRefusal, WALLET_CLOSED } from './closure';
import { clawBack, repay, writeOff } from './debts';
import { Legs } from './legs';
import type { Decision } from './limits';
import { forwarded, merge, refusalIfMerged } from './merge';
import { credit, debit, expire, reclassify, transfer } from './moves';
import { capture, refund, release, spend } from './payments';
import { isCrowded } from './wallet';
import { assertIndexable, assertWellFormed, walletsNamedBy } from './well-formed';

/** A command as the core sees it: its note is already encrypted. */
export interface Command extends Omit<LedgerCommand, 'note'> {
  readonly currency: string;
  readonly note?: SealedNote;
}

/** The one event that a command becomes. It reads the book and changes nothing. */
export function decide(book: Book, command: Command, clockTime: number): LedgerEvent {
  const { key, request, actor, currency, instruction, orderId, note, quiet } = command;
  assertWellFormed(instruction);
  assertIndexable(command);
  const now = book.timeAt(clockTime);
  const header: EventHeader = {
    version: 1,
    at: new Date(now).toISOString(),
    currency,
    key,
    request,
    actor,
  };

  if (instruction.do === 'refuse')
    return { type: 'Refused', ...header, refusal: instruction.refusal };
  if (instruction.do === 'set_time_back') {
    const times = { at: new Date(clockTime).toISOString(), timeSetBackFrom: header.at };
    return { type: 'Posted', ...header, ...times, entries: [], storeLegs: [] };
  }
  if (instruction.do === 'restrict') {
    const wallet = book.wallet(instruction.userId);
    const {
      userId,
      staffLock = wallet.staffLock,
      selfLock = wallet.selfLock,
      suspended = wallet.suspended,
    } = instruction;
    const refusal = instruction.close && closureRefusal(wallet);
    if (refusal) return { type: 'Refused', ...header, refusal };
    const closed = instruction.close ?? wallet.closed;
    const status = closed ? { suspended: true, closed } : { suspended };
    return { type: 'Restricted', ...header, userId, staffLock, selfLock, ...status };
  }

  const move = forwarded(book, instruction);
  const decision = refusalIfMerged(book, move) ?? decidePosting(new Legs(book, now), move);
  if (!decision.ok) {
    const refusalKey = isAllowanceSpent(decision) ? refusalKeyOf(instruction) : undefined;
    return { type: 'Refused', ...header, key: refusalKey ?? key, refusal: decision.refusal };
  }
  const { transferNumber, entries } = decision.value;
  if (entries.some(({ userId }) => book.wallet(userId).closed))
    return { type: 'Refused', ...header, refusal: WALLET_CLOSED };
  const reference =
    command.reference ?? (transferNumber === undefined ? undefined : `transfer:#${transferNumber}`);
  return { type: 'Posted', ...header, ...decision.value, reference, orderId, note, quiet };
}

function decidePosting(
  legs: Legs,
  instruction: Exclude<Instruction, Refuse | Restrict | SetTimeBack>,
): Decision {
  for (const userId of walletsNamedBy(instruction))
    if (isCrowded(legs.wallet(userId))) legs.roundDates(userId);

  switch (instruction.do) {
    case 'credit':
      return credit(legs, instruction);
    case 'debit':
      return debit(legs, instruction);
    case 'transfer':
      return transfer(legs, instruction);
    case 'reclassify':
      return reclassify(legs, instruction);
    case 'expire':
      return expire(legs, instruction);
    case 'merge':
      return merge(legs, instruction);
    case 'charge':
    case 'hold':
      return spend(legs, instruction);
    case 'capture':
      return capture(legs, instruction);
    case 'release':
      return release(legs, instruction);
    case 'refund':
      return refund(legs, instruction);
    case 'repay':
      return repay(legs, instruction);
    case 'claw_back':
      return clawBack(legs, instruction);
    case 'write_off':
      return writeOff(legs, instruction);
  }
}
