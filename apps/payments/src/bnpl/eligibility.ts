import { refuse, type Refused, type UserId } from '@wallet/contracts';
import type { AccountsClient } from '@wallet/accounts-client';

/** Why a customer may not borrow at all. The ledger judges the cap and overdue debts. */
export async function borrowingRefusal(
  accounts: AccountsClient,
  userId: UserId,
): Promise<Refused | undefined> {
  if (!(await accounts.settings()).bnpl.enabled)
    return refuse('feature_disabled', 'This store does not offer buy now, pay later.');
  if (!(await accounts.find({ id: userId }))?.bnplEligible)
    return refuse('bnpl_not_eligible', 'Buy now, pay later is not open to this account.');
  return accounts.kycRefusal('bnpl', [{ userId, party: 'customer' }]);
}
