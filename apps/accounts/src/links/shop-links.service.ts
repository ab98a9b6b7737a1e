import { Injectable } from '@nestjs/common';
import { type Actor, ok, refuse, type Result, type UserId } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { TokensService } from '../sign-in/tokens.service';
import type { UserEntity } from '../users/user.entity';
import { UsersService } from '../users/users.service';
import { refusalToLink } from './link.rules';
import { PURPOSE } from './waiting-links.service';

/** The one place where an account takes the shop's id. Its own id stays, as the ledger has it. */
@Injectable()
export class ShopLinksService {
  constructor(
    private readonly outbox: Outbox,
    private readonly users: UsersService,
    private readonly tokens: TokensService,
  ) {}

  /** `user` is locked. A repeat changes nothing. */
  async link(
    transaction: Transaction,
    actor: Actor,
    user: UserEntity,
    shopUserId: UserId,
    { isEmailProven }: Pick<UserEntity, 'isEmailProven'> = user,
  ): Promise<Result<UserEntity>> {
    if (user.shopUserId === shopUserId) return ok(user);
    const obstacle = refusalToLink(user);
    if (obstacle) return obstacle;
    if (await this.users.find(transaction, { id: shopUserId }))
      return refuse(
        'invalid_state',
        `The shop's customer ${shopUserId} has an account already. Merge the two instead.`,
      );

    const userId = user.id;
    await transaction.query(
      'UPDATE accounts.users SET shop_user_id = $2, is_email_proven = $3 WHERE id = $1',
      [userId, shopUserId, isEmailProven],
    );
    await transaction.query('DELETE FROM accounts.proposed_links WHERE user_id = $1', [userId]);
    await this.tokens.voidAllOf(transaction, userId, PURPOSE);
    this.users.announce(transaction, 'account.updated', user);
    this.outbox.add(transaction, { type: 'account.linked', userId, shopUserId });
    const after = { shop_user_id: shopUserId };
    this.outbox.audit(transaction, { actor, action: 'customer.linked', userId, after });
    return ok({ ...user, shopUserId, isEmailProven });
  }
}
