import {
  type Allowance,
  ALLOWANCE_SPENT,
  type LedgerRefusalCode,
  type Posting,
  refuse,
  type Refused,
  type Result,
  type VelocityCap,
} from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { DAY_MS } from './credit';
import type { Wallet } from './wallet';

export type Decision = Result<Posting, LedgerRefusalCode>;
export type Objection = Refused<LedgerRefusalCode> | undefined;

export const INSUFFICIENT_BALANCE = refuse(
  'insufficient_balance',
  'The available balance does not cover this amount.',
);

export const suspension = (wallet: Wallet): Objection =>
  wallet.suspended ? refuse('account_suspended', 'This account is suspended.') : undefined;

/** What stops money from leaving for another person. */
export const lock = (wallet: Wallet): Objection =>
  wallet.staffLock || wallet.selfLock
    ? refuse('transfers_locked', 'Transfers are locked for this account.')
    : undefined;

export const anyDebt = (wallet: Wallet): Objection =>
  wallet.debts.length > 0
    ? refuse('debt_outstanding', 'What this account owes must be repaid first.')
    : undefined;

export function dailyLimit(
  wallet: Wallet,
  amount: bigint,
  limit: Minor | null | undefined,
  now: number,
): Objection {
  if (!limit || wallet.spending.since(now - DAY_MS).daily + amount <= BigInt(limit))
    return undefined;
  return refuse('daily_limit_exceeded', 'This would pass the limit on transfers in 24 hours.');
}

export function allowanceSpent(
  wallet: Wallet,
  amount: bigint,
  allowance: Allowance | null | undefined,
  now: number,
): Objection {
  if (!allowance) return undefined;
  const used = wallet.unconfirmed?.since(now - DAY_MS).amount ?? 0n;
  return used + amount > BigInt(allowance.limit) ? ALLOWANCE_SPENT : undefined;
}

export function velocity(
  wallet: Wallet,
  amount: bigint,
  caps: readonly VelocityCap[],
  now: number,
): Objection {
  const isPassed = ({ windowSeconds, maxAmount, maxCount = Infinity }: VelocityCap): boolean => {
    const spent = wallet.spending.since(now - windowSeconds * 1000);
    return (
      spent.count >= maxCount ||
      (maxAmount !== undefined && spent.amount + amount > BigInt(maxAmount))
    );
  };
  if (!caps.some(isPassed)) return undefined;
  return refuse(
    'velocity_limit_exceeded',
    'This would pass a limit on how fast money can be spent. Try again later.',
  );
}
