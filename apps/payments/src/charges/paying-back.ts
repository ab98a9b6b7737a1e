import type { Refund, UserId } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { least, type Minor, minor } from '@wallet/money';
import { CHARGE_COLUMNS, type ChargeRow, referenceOf } from './charge-rows';

/** How much of one charge's own credit a refund gives back. */
export interface Restoration {
  readonly id: number;
  readonly part: Minor;
}

/** The order's charges that have credit left to give back, the largest loan first. */
export const unrestoredCharges = (session: Session, orderId: number): Promise<ChargeRow[]> =>
  session.query<ChargeRow>(
    `SELECT ${CHARGE_COLUMNS} FROM payments.charges
     WHERE order_id = $1 AND status = 'captured' AND restored < amount ORDER BY owed DESC, id`,
    [orderId],
  );

const unrestored = (...charges: ChargeRow[]): bigint =>
  charges.reduce((sum, { amount, restored }) => sum + BigInt(amount) - BigInt(restored), 0n);

/** How much of what is `left` one customer may get: what other wallets paid goes back to them. */
export function shareOf(userId: UserId, left: bigint, charges: readonly ChargeRow[]): bigint {
  const own = least(left, unrestored(...charges.filter((charge) => charge.userId === userId)));
  return own + left - least(left, unrestored(...charges));
}

/** Pays back the charges' own credit while any is left, so a refund launders no expiry or loan. */
export function refundThrough(
  charges: readonly ChargeRow[],
  terms: Pick<Refund, 'userId' | 'amount' | 'lifetimeDays'>,
): { instruction: Refund; restorations: Restoration[] } {
  let missing = BigInt(terms.amount);
  const parts = charges.flatMap((charge) => {
    const part = charge.userId === terms.userId ? least(missing, unrestored(charge)) : 0n;
    missing -= part;
    return part === 0n ? [] : [{ ...charge, part: minor(part) }];
  });
  const paidBack = parts.map(({ id, amount, expiring, restored: refundedBefore, part }) => ({
    id: referenceOf(id),
    ...{ amount, expiring, refundedBefore, part },
  }));
  return {
    instruction: { do: 'refund', ...terms, charges: paidBack },
    restorations: parts.map(({ id, part }) => ({ id, part })),
  };
}

export async function recordRestored(
  transaction: Transaction,
  restorations: readonly Restoration[],
): Promise<void> {
  for (const { id, part } of restorations)
    await transaction.query('UPDATE payments.charges SET restored = restored + $2 WHERE id = $1', [
      id,
      part,
    ]);
}
