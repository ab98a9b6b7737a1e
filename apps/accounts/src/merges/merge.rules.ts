import { refuse, type Refused, shopIdOf } from '@wallet/contracts';
import type { UserEntity } from '../users/user.entity';
import { staffRoleIn } from '../users/user.rules';

type Account = Pick<UserEntity, 'id' | 'shopUserId' | 'roles'>;

/** Checks the two accounts. The ledger checks their wallets. */
export function refusalToMerge(emptied: Account, kept: Account): Refused | undefined {
  if (emptied.id === kept.id)
    return refuse('invalid_state', 'An account cannot be merged into itself.');
  if (staffRoleIn(emptied.roles) ?? staffRoleIn(kept.roles))
    return refuse('invalid_state', 'A staff account cannot be merged. Take its role away first.');

  // The shop would go on sending orders and logins for an id that it knows.
  const [emptiedShopId, keptShopId] = [shopIdOf(emptied), shopIdOf(kept)];
  if (emptiedShopId === null) return undefined;
  return refuse(
    'invalid_state',
    keptShopId === null
      ? `The shop knows customer ${emptied.id}, so keep that account and merge the other into it.`
      : `These are two customers of the shop, ${emptiedShopId} and ${keptShopId}, and each needs a wallet.`,
  );
}
