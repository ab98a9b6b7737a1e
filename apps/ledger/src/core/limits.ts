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
/** Undefined if the check passes. */
export type CheckResult = Refused<LedgerRefusalCode> | undefined;

export const INSUFFICIENT_BALANCE = refuse(
  'insufficient_balance',
  'The available balance does not cover this amount.',
);

export const debtRefusal = (wallet: Wallet): CheckResult =>
  wallet.debts.length > 0
    ? refuse('debt_outstanding', 'What this account owes must be repaid first.')
    : undefined;

export function dailyLimitRefusal(
  wallet: Wallet,
  amount: bigint,
  limit: Minor | null | undefined,
  now: number,
): CheckResult {
  if (!limit || wallet.spending.since(now - DAY_MS).daily + amount <= BigInt(limit))
    return undefined;
  return refuse('daily_limit_exceeded', 'This would pass the limit on transfers in 24 hours.');
}

export function allowanceRefusal(
  wallet: Wallet,
  amount: bigint,
  allowance: Allowance | null | undefined,
  now: number,
): CheckResult {
  if (!allowance) return undefined;
  const used = wallet.unconfirmed?.since(now - DAY_MS).amount ?? 0n;
  return used + amount > BigInt(allowance.limit) ? ALLOWANCE_SPENT : undefined;
}

export function velocityRefusal(
  wallet: Wallet,
  amount: bigint,
  caps: readonly VelocityCap[],
  now: number,
): CheckResult {
  const isExceeded = ({ windowSeconds, maxAmount, maxCount = Infinity }: VelocityCap): boolean => {
    const spent = wallet.spending.since(now - windowSeconds * 1000);
    return (
      spent.count >= maxCount ||
      (maxAmount !== undefined && spent.amount + amount > BigInt(maxAmount))
    );
  };
  if (!caps.some(isExceeded)) return undefined;
  return refuse(
    'velocity_limit_exceeded',
    'This would pass a limit on how fast money can be spent. Try again later.',
  );
}
