// Services validate what users type, so a failure here is a bug, and must not reach the stream.
import assert from 'node:assert';
import {
  type Instruction,
  type LedgerCommand,
  LONGEST_WINDOW_SECONDS,
  refusalKeyOf,
  type UserId,
} from '@wallet/contracts';
import { MAX_AMOUNT } from '@wallet/money';

/** PostgreSQL indexes values of up to about 2,700 bytes. */
const LONGEST_INDEXED_BYTES = 2000;

const isIndexable = (text: string): boolean =>
  !text.includes('\0') &&
  !/\p{Surrogate}/u.test(text) &&
  Buffer.byteLength(text) <= LONGEST_INDEXED_BYTES;

/** Events cannot be deleted, so one that the read model cannot store would block it for good. */
export function assertIndexable({
  key,
  reference = '',
  orderId = 0,
}: Pick<LedgerCommand, 'key' | 'reference' | 'orderId'>): void {
  assert(isIndexable(key), 'The key cannot be indexed');
  assert(isIndexable(reference), 'The reference cannot be indexed');
  assert(Number.isSafeInteger(orderId), 'The order id cannot be indexed');
}

export const isUserId = (id: number): boolean => Number.isInteger(id) && id > 0 && id < 2 ** 31;

export function walletsNamedBy(instruction: Instruction): UserId[] {
  if (instruction.do === 'transfer') return [instruction.senderId, instruction.recipientId];
  if (instruction.do === 'merge') return [instruction.userId, instruction.intoId];
  return 'userId' in instruction ? [instruction.userId] : [];
}

/** Whether the command's keys can be looked up, and even a refusal of it could be stored. */
export function isRecordable({
  key,
  request,
  actor,
  instruction,
}: Pick<LedgerCommand, 'key' | 'request' | 'actor' | 'instruction'>): boolean {
  try {
    const texts = [key, refusalKeyOf(instruction) ?? '', request ?? '', JSON.stringify(actor)];
    return texts.every(isIndexable) && typeof actor.via === 'string';
  } catch {
    // A part is missing, or has the wrong type.
    return false;
  }
}

export function assertWellFormed(instruction: Instruction): void {
  if ('amount' in instruction && instruction.amount !== undefined) {
    const amount = BigInt(instruction.amount);
    assert(amount > 0n && amount <= MAX_AMOUNT, 'The amount is out of range');
  }
  if ('fee' in instruction) assert(BigInt(instruction.fee ?? 0) >= 0n, 'The fee is negative');
  if ('caps' in instruction) {
    assert(
      instruction.caps.every((cap) => cap.windowSeconds <= LONGEST_WINDOW_SECONDS),
      'A window is too long',
    );
  }
  if ('allowance' in instruction && instruction.allowance)
    assert(isIndexable(instruction.allowance.refusalKey), 'The refusal key cannot be indexed');
  if ('loan' in instruction && instruction.loan)
    assert(instruction.purpose === 'purchase', 'Money is lent only for a purchase');
  assert(walletsNamedBy(instruction).every(isUserId), 'A user id is out of range');
}
