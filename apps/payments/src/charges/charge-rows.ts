import type { Charge, ExpiringCredit, Posted } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import type { Minor } from '@wallet/money';

export interface ChargeRow extends Omit<Charge, 'lapsesAt' | 'createdAt'> {
  readonly restored: Minor;
  readonly expiring: readonly ExpiringCredit[];
  readonly lapsesAt: Date | null;
  readonly createdAt: Date;
}

export const CHARGE_COLUMNS = `id, user_id "userId", order_id::float8 "orderId", status,
  amount::text amount, refunded::text refunded, restored::text restored, borrowed::text borrowed,
  expiring, lapses_at "lapsesAt", created_at "createdAt"`;

/** In the ledger, it names the charge's entries, its hold and its debt. */
export const referenceOf = (id: number): string => `charge:${id}`;

export function chargeOf(row: ChargeRow): Charge {
  const { id, userId, orderId, status, amount, refunded, borrowed } = row;
  return {
    ...{ id, userId, orderId, status, amount, refunded, borrowed },
    lapsesAt: row.lapsesAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}

export const findCharge = (session: Session, id: number): Promise<ChargeRow | undefined> =>
  session.first<ChargeRow>(
    `SELECT ${CHARGE_COLUMNS} FROM payments.charges WHERE id = $1 AND status <> 'opening'`,
    [id],
  );

/** Copies what a posting did to loans. These are sums, so their order does not matter. */
export async function recordLoanChanges(
  transaction: Transaction,
  { debts = [] }: Posted,
): Promise<void> {
  for (const { id, amount, dueAt } of debts.filter(({ kind }) => kind === 'bnpl'))
    await transaction.query(
      `UPDATE payments.charges
       SET owed = owed + $2, borrowed = greatest(borrowed, $2), due_at = $3 WHERE id = $1`,
      [id.split(':')[1], amount, dueAt],
    );
}

/** For good: voiding the charge later must not let the order's gifts and top-ups through unpaid. */
export async function markWalletPaid(transaction: Transaction, orderId: number): Promise<void> {
  await transaction.query(
    `UPDATE payments.orders SET is_wallet_paid = true WHERE id = $1 AND is_paid AND EXISTS (
       SELECT FROM payments.charges WHERE order_id = $1 AND status NOT IN ('voided', 'lapsed'))`,
    [orderId],
  );
}
