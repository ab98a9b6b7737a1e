import { Injectable } from '@nestjs/common';
import { type Actor, ok, refuse, type Result, STAFF_ROLES, type UserId } from '@wallet/contracts';
import type { Migration, Transaction } from '@wallet/database';
import { TokensService } from '../sign-in/tokens.service';
import type { Fields } from './account-fields.dto';
import { staffRoleIn, type UserEntity } from './user.entity';
import { UsersService } from './users.service';

const CONFIRM_ADDRESS = refuse(
  'invalid_state',
  "A shop manager or the shop could have chosen this account's email address. Check it, and send it as email along with the new role.",
);

export const addExposure: Migration = {
  name: 'accounts that somebody else may control',
  sql: `
    ALTER TABLE accounts.users ADD is_exposed boolean NOT NULL DEFAULT false;
    UPDATE accounts.users SET is_exposed = true WHERE id IN (
      SELECT user_id FROM accounts.audit_log
      WHERE actor_role = 'shop_manager' AND action IN ('customer.created', 'customer.updated')
        AND (after ->> 'password' IS NOT NULL OR before ->> 'email' IS NOT NULL));`,
};

/** Higher for more power: the roles are listed from the highest down. */
function rankOf(roles: readonly string[]): number {
  const role = staffRoleIn(roles);
  return role ? STAFF_ROLES.length - STAFF_ROLES.indexOf(role) : 0;
}

/**
 * Whoever sets an account's password or address can act as its owner, and so change both again
 * in the owner's name. The account is then exposed until a promotion has shut them out.
 */
@Injectable()
export class PromotionsService {
  constructor(
    private readonly users: UsersService,
    private readonly tokens: TokensService,
  ) {}

  async noteCreation(transaction: Transaction, actor: Actor, user: UserEntity): Promise<void> {
    if (actor.staff !== 'administrator' && user.passwordHash !== null)
      await this.mark(transaction, user.id, true);
  }

  /** `Users.update`, for a change that somebody makes to another's account. */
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
        await this.mark(transaction, userId, true);
      return ok(null);
    }

    if (exposure.hasMoved && fields.email === undefined) return CONFIRM_ADDRESS;
    const anew = { ...fields, passwordHash: passwordHash ?? null };
    await this.users.update(transaction, actor, before, anew);
    await this.users.revokeAccess(transaction, userId);
    await this.mark(transaction, userId, false);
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

  private async mark(transaction: Transaction, userId: UserId, isExposed: boolean): Promise<void> {
    await transaction.query('UPDATE accounts.users SET is_exposed = $2 WHERE id = $1', [
      userId,
      isExposed,
    ]);
  }
}
