import { type Refusal, refuse } from '@wallet/contracts';
import type { Wallet } from './wallet';

const conflict = (message: string): Refusal => refuse('invalid_state', message).refusal;

export const WALLET_CLOSED = conflict('This wallet is closed, because its customer was erased.');

export function closureRefusal({ holds, balance, debts }: Wallet): Refusal | undefined {
  if (holds.length > 0)
    return conflict('Money is on hold for a purchase or a withdrawal. Settle that first.');
  if (balance > 0n) return conflict('The wallet still holds money. Pay it out or debit it first.');
  if (debts.length > 0)
    return conflict('The customer still owes money. It must be repaid or written off first.');
  return undefined;
}
