import { refuse, type Refused } from '../common/results';
import type { Restrictions } from './ledger-events';

/** A suspended account can spend nothing. */
export const suspensionRefusal = ({
  suspended,
}: Restrictions): Refused<'account_suspended'> | undefined =>
  suspended ? refuse('account_suspended', 'This account is suspended.') : undefined;

/**
 * Why money cannot leave for another person or be withdrawn. A service checks this to refuse
 * early. The ledger checks it again, where it cannot race a change of the locks.
 */
export const restrictionRefusal = (
  account: Restrictions,
): Refused<'account_suspended' | 'transfers_locked'> | undefined =>
  suspensionRefusal(account) ??
  (account.staffLock || account.selfLock
    ? refuse('transfers_locked', 'Transfers are locked for this account.')
    : undefined);
