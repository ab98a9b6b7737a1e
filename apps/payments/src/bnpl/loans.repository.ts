import type { Posted } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';

/** A loan has the ledger reference of its charge. */
const chargeIdIn = (reference: string): number => Number(reference.split(':')[1]);

/** The orders whose loans a posting changed. */
export async function ordersOfLoans(session: Session, { debts = [] }: Posted): Promise<number[]> {
  const rows = await session.query<{ id: number }>(
    'SELECT DISTINCT order_id::float8 id FROM payments.charges WHERE id = ANY ($1)',
    [debts.filter(({ kind }) => kind === 'bnpl').map(({ id }) => chargeIdIn(id))],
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
      [chargeIdIn(id), amount, dueAt],
    );
}
