import { Injectable } from '@nestjs/common';
import { type Actor, ok, refuse, type Result, type UserId } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { TokensService } from '../sign-in/tokens.service';
import { UserEntity } from '../users/user.entity';
import { UsersService } from '../users/users.service';
import { refusalToLink } from './link.rules';
import { ProposedLinkEntity } from './proposed-link.entity';
import { SHOP_LINK } from './waiting-links.service';

/** The one place where an account takes the shop's id. Its own id stays, for the ledger. */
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
    const refusal = refusalToLink(user);
    if (refusal) return refusal;
    if (await this.users.find(transaction, { id: shopUserId }))
      return refuse(
        'invalid_state',
        `The shop's customer ${shopUserId} has an account already. Merge the two instead.`,
      );

    const userId = user.id;
    await transaction.manager.update(UserEntity, { id: userId }, { shopUserId, isEmailProven });
    await transaction.manager.delete(ProposedLinkEntity, { userId });
    await this.tokens.voidAllOf(transaction, userId, SHOP_LINK);
    this.users.publishUpdate(transaction, user);
    this.outbox.add(transaction, { type: 'account.linked', userId, shopUserId });
    this.outbox.add(transaction, { type: 'customer.linked', actor, userId, shopUserId });
    return ok({ ...user, shopUserId, isEmailProven });
  }
}
