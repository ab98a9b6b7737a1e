import {
  FIRST_OWN_ID,
  isErasedAddress,
  refuse,
  type Refused,
  shopIdOf,
  type UserId,
} from '@wallet/contracts';
import type { UserEntity } from '../users/user.entity';
import { staffRoleIn } from '../users/user.rules';

type Account = Pick<UserEntity, 'id' | 'shopUserId' | 'email' | 'roles' | 'mergedInto'>;

export const isShopId = (id: UserId): boolean => id > 0 && id < FIRST_OWN_ID;

/** Why an account cannot take any id of the shop's. */
export function refusalToLink(account: Account): Refused | undefined {
  if (staffRoleIn(account.roles))
    return refuse('invalid_state', 'A staff account cannot be linked to the shop.');
  if (isErasedAddress(account.email))
    return refuse('invalid_state', 'This customer was erased, and cannot be linked.');
  if (account.mergedInto !== null)
    return refuse('invalid_state', 'This account was merged into another, and cannot be linked.');
  const shopId = shopIdOf(account);
  return shopId === null
    ? undefined
    : refuse('invalid_state', `This account is the shop's customer ${shopId} already.`);
}
