import {
  type ClawBack,
  type LedgerRefusalCode,
  ok,
  refuse,
  type Refused,
  type Repay,
  type UserId,
  type WriteOff,
} from '@wallet/contracts';
import { least, type Minor, minor, total } from '@wallet/money';
import { finderIn } from './bought';
import { DAY_MS, latest, lot, minus, plus, soonest } from './credit';
import type { Legs } from './legs';
import { debtRefusal, type Decision, INSUFFICIENT_BALANCE } from './limits';
import { cashable, isLoan, reclaimable, type Wallet } from './wallet';

const NOTHING_OWED = refuse('invalid_state', 'Nothing is owed.');

/** How much more a customer may borrow, and the refusal for wanting more than that. */
export function lendable(
  wallet: Wallet,
  cap: Minor,
  now: number,
): { room: bigint; limit: Refused<LedgerRefusalCode> } {
  const shortfall = wallet.debts.every(isLoan) ? undefined : debtRefusal(wallet);
  if (shortfall) return { room: 0n, limit: shortfall };
  if (wallet.debts.some(({ dueAt }) => dueAt !== undefined && Date.parse(dueAt) <= now)) {
    return { room: 0n, limit: refuse('debt_overdue', 'An overdue debt must be repaid first.') };
  }
  const room = BigInt(cap) - least(BigInt(cap), total(wallet.debts));
  return {
    room,
    limit: refuse('debt_cap_exceeded', 'This would pass the most that can be borrowed.'),
  };
}

export function lend(
  legs: Legs,
  loan: { id: string; userId: UserId; amount: bigint; dueDays: number },
): void {
  const { id, userId, amount } = loan;
  const dueAt = new Date(legs.now + loan.dueDays * DAY_MS).toISOString();
  legs.enter(userId, 'bnpl', 'in', lot(amount));
  legs.changeDebt({ id, userId, kind: 'bnpl', amount: minor(amount), dueAt }, amount);
}

export function repay(legs: Legs, { userId, debtId, amount }: Repay): Decision {
  const loans = legs
    .wallet(userId)
    .debts.filter((debt) => isLoan(debt) && debt.id === (debtId ?? debt.id));
  if (loans.length === 0) return NOTHING_OWED;
  let left = amount ? BigInt(amount) : total(loans);
  if (left > total(loans)) return refuse('amount_above_maximum', 'That is more than is owed.');
  if (left > total(cashable(legs.wallet(userId), legs.now))) return INSUFFICIENT_BALANCE;

  for (const loan of loans) {
    const part = least(left, BigInt(loan.amount));
    legs.payDebt(loan, soonest(cashable(legs.wallet(userId), legs.now), part));
    left -= part;
  }
  return ok(legs.posting());
}

/** What expired unspent is the store's already. The rest comes first from the reversed credit itself. */
export function clawBack(legs: Legs, instruction: ClawBack): Decision {
  const { userId, amount, type, debtId: id, isPart } = instruction;
  const wallet = legs.wallet(userId);
  const bought = wallet.bought?.find(({ ids }) => ids.includes(id));
  const expired = least(BigInt(amount), BigInt(bought?.expired ?? 0));
  const due = BigInt(amount) - expired;
  const findBought = finderIn(bought ? [bought] : []);
  const own = latest(wallet.free.filter(findBought), due);
  const rest = { ...wallet, free: minus(wallet.free, own) };
  const taken = plus(own, reclaimable(rest, { id, amount: minor(due - total(own)) }, legs.now));

  legs.enter(userId, type, 'out', taken);
  legs.changeDebt({ id, userId, kind: type, amount }, due - total(taken));
  legs.book('expired_credit', type, -expired);
  legs.book('funding', type, BigInt(amount));
  return ok(legs.posting({ reversal: bought && { id, userId, expired: minor(expired), isPart } }));
}

export function writeOff(legs: Legs, { userId, debtId }: WriteOff): Decision {
  const debt = legs.wallet(userId).debts.find(({ id }) => id === debtId);
  if (!debt) return NOTHING_OWED;

  legs.changeDebt(debt, -BigInt(debt.amount));
  legs.book('written_off', debt.kind, -BigInt(debt.amount));
  return ok(legs.posting());
}
