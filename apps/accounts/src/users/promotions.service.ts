import { Injectable } from '@nestjs/common';
import { type Actor, ok, refuse, type Result, type UserId } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { TokensService } from '../sign-in/tokens.service';
import type { Fields } from './account-fields';
import { UserEntity } from './user.entity';
import { rankOf } from './user.rules';
import { UsersService } from './users.service';

const CONFIRM_ADDRESS = refuse(
  'invalid_state',
  "A shop manager or the shop could have chosen this account's email address. Check it, and send it as email along with the new role.",
);

/**
 * A shop manager or the shop that sets an account's password or address can sign in to it. Such an
 * account is marked as exposed, and promoting it clears its password and ends all access to it.
 */
@Injectable()
export class PromotionsService {
  constructor(
    private readonly users: UsersService,
    private readonly tokens: TokensService,
  ) {}

  async noteCreation(transaction: Transaction, actor: Actor, user: UserEntity): Promise<void> {
    if (actor.staff !== 'administrator' && user.passwordHash !== null)
      await transaction.manager.update(UserEntity, user.id, { isExposed: true });
  }

  /** `UsersService.update`, for a change that somebody makes to another's account. */
  async update(
    transaction: Transaction,
    actor: Actor,
    before: UserEntity,
    fields: Fields,
  ): Promise<Result<null>> {
    const { id: userId } = before;
    const { email = before.email, roles = before.roles, passwordHash } = fields;
    const exposure =
      rankOf(roles) > rankOf(before.roles) && (await this.exposureOf(transaction, userId));
    if (!exposure) {
      await this.users.update(transaction, actor, before, fields);
      if (actor.staff !== 'administrator' && (passwordHash || email !== before.email))
        await transaction.manager.update(UserEntity, userId, { isExposed: true });
      return ok(null);
    }

    if (exposure.hasMoved && fields.email === undefined) return CONFIRM_ADDRESS;
    const withoutOldPassword = { ...fields, passwordHash: passwordHash ?? null };
    await this.users.update(transaction, actor, before, withoutOldPassword);
    await this.users.revokeAccess(transaction, userId);
    await transaction.manager.update(UserEntity, userId, { isExposed: false });
    if (!passwordHash) await this.tokens.mailLink(transaction, 'password_reset', { userId, email });
    return ok(null);
  }

  private exposureOf(
    transaction: Transaction,
    userId: UserId,
  ): Promise<{ hasMoved: boolean } | undefined> {
    return transaction.first(
      `SELECT former_emails <> '{}' AS "hasMoved" FROM accounts.users WHERE id = $1 AND is_exposed`,
      [userId],
    );
  }
}
