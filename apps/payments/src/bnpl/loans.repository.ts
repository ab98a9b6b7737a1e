import type { Posted } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { chargeIdOf } from '../orders/order';
import { loanChangesIn } from './loan.rules';

/** The changes are added up, so they may be recorded in any order. The caller holds the order's lock. */
export async function recordLoanChanges(transaction: Transaction, posting: Posted): Promise<void> {
  for (const { id, amount, dueAt } of loanChangesIn(posting))
    await transaction.query(
      `UPDATE payments.charges
       SET owed = owed + $2, borrowed = greatest(borrowed, $2), due_at = $3 WHERE id = $1`,
      [chargeIdOf(id), amount, dueAt],
    );
}
