import { type Charge, type ExpiringCredit, type Posted, refuse } from '@wallet/contracts';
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
  is_in_order_total "isInOrderTotal", expiring, lapses_at "lapsesAt", created_at "createdAt"`;

/** In the ledger, it names the charge's entries, its hold and its debt. */
export const referenceOf = (id: number): string => `charge:${id}`;

const idIn = (reference: string): number => Number(reference.split(':')[1]);

export function chargeOf(row: ChargeRow): Charge {
  const { id, userId, orderId, status, amount, refunded, borrowed, isInOrderTotal } = row;
  return {
    ...{ id, userId, orderId, status, amount, refunded, borrowed, isInOrderTotal },
    lapsesAt: row.lapsesAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
  };
}

export const findCharge = (session: Session, id: number): Promise<ChargeRow | undefined> =>
  session.first<ChargeRow>(
    `SELECT ${CHARGE_COLUMNS} FROM payments.charges WHERE id = $1 AND status <> 'opening'`,
    [id],
  );

export const STILL_HELD = refuse(
  'invalid_state',
  "Capture or void this order's held charge first.",
);

/** Held money has paid for nothing yet, and may still lapse. */
export const hasHold = async (transaction: Transaction, orderId: number): Promise<boolean> =>
  !!(await transaction.first(
    "SELECT 1 FROM payments.charges WHERE order_id = $1 AND status = 'held'",
    [orderId],
  ));

/** The orders whose loans a posting changed. */
export async function ordersOfLoans(session: Session, { debts = [] }: Posted): Promise<number[]> {
  const rows = await session.query<{ id: number }>(
    'SELECT DISTINCT order_id::float8 id FROM payments.charges WHERE id = ANY ($1)',
    [debts.filter(({ kind }) => kind === 'bnpl').map(({ id }) => idIn(id))],
  );
  return rows.map(({ id }) => id);
}

/**
 * Copies what a posting did to loans. These are sums, so their order does not matter. Like all
 * who change a charge, the caller holds the lock of its order.
 */
export async function recordLoanChanges(
  transaction: Transaction,
  { debts = [] }: Posted,
): Promise<void> {
  for (const { id, amount, dueAt } of debts.filter(({ kind }) => kind === 'bnpl'))
    await transaction.query(
      `UPDATE payments.charges
       SET owed = owed + $2, borrowed = greatest(borrowed, $2), due_at = $3 WHERE id = $1`,
      [idIn(id), amount, dueAt],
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
