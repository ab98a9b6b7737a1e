import { Controller } from '@nestjs/common';
import {
  type Actor,
  entriesIn,
  type Merged,
  mergedAddress,
  ok,
  type ReplyOf,
  type RequestOf,
  type Result,
  shopIdOf,
  type UserId,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Bus, Handles, Outbox, type Saga, Sagas } from '@wallet/messaging';
import { ApiKeyEntity } from '../api-keys/api-key.entity';
import { UserEntity } from '../users/user.entity';
import { checkManageable, toUser } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { refusalToMerge } from './merge.rules';

type Request = RequestOf<'accounts.merge_customer'>;

interface Pair {
  readonly emptied: UserEntity;
  readonly kept: UserEntity;
}

interface Merge {
  readonly actor: Actor;
  readonly userId: UserId;
  readonly intoId: UserId;
}

/**
 * A saga in two steps. One ledger event moves the money and closes the emptied wallet, and that
 * decides the merge. The emptied account is then closed here, even after a crash.
 */
@Controller()
export class MergesController {
  private readonly saga: Saga<Merge>;

  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly outbox: Outbox,
    private readonly users: UsersService,
    sagas: Sagas,
  ) {
    this.saga = sagas.define<Merge>('merge', async (transaction, { actor }, outcome) => {
      if (outcome.ok && outcome.value.type === 'Posted' && outcome.value.merged)
        await this.finish(transaction, actor, outcome.value.merged, outcome.value.position);
    });
  }

  @Handles('accounts.review_merge')
  async review(request: Request): Promise<ReplyOf<'accounts.review_merge'>> {
    const { userId, intoId } = request;
    const pair = await this.database.transaction((transaction) => this.lock(transaction, request));
    if (!pair.ok) return pair;
    const { emptied, kept } = pair.value;
    const check =
      refusalToMerge(emptied, kept) ??
      (await this.bus.call('ledger.check', { do: 'merge', userId, intoId }));
    const obstacle = check.ok ? null : check.refusal.message;
    return ok({ emptied: toUser(emptied), kept: toUser(kept), obstacle });
  }

  @Handles('accounts.merge_customer')
  async merge(request: Request): Promise<ReplyOf<'accounts.merge_customer'>> {
    const { actor, userId, intoId } = request;
    const outcome = await this.saga.run(request, async (transaction) => {
      const pair = await this.lock(transaction, request);
      if (!pair.ok) return pair;
      const instruction = { do: 'merge', userId, intoId } as const;
      const move = { instruction, reference: `merge:${userId}:${intoId}` };
      return (
        refusalToMerge(pair.value.emptied, pair.value.kept) ??
        ok({ subject: { actor, userId, intoId }, move })
      );
    });
    if (!outcome.ok) return outcome;
    const received = entriesIn(outcome.value).find((entry) => entry.userId === intoId);
    return ok({ amount: received?.amount ?? '0' });
  }

  /** In the order of their ids, so that two merges in opposite directions cannot deadlock. */
  private async lockBoth(
    transaction: Transaction,
    { userId, intoId }: Pick<Merge, 'userId' | 'intoId'>,
  ): Promise<[emptied: UserEntity | null, kept: UserEntity | null]> {
    const lower = await this.users.lock(transaction, Math.min(userId, intoId));
    const higher = await this.users.lock(transaction, Math.max(userId, intoId));
    return userId < intoId ? [lower, higher] : [higher, lower];
  }

  private async lock(transaction: Transaction, request: Merge): Promise<Result<Pair>> {
    const [first, second] = await this.lockBoth(transaction, request);
    const emptied = checkManageable(request.actor, first);
    const kept = checkManageable(request.actor, second);
    if (!emptied.ok) return emptied;
    return kept.ok ? ok({ emptied: emptied.value, kept: kept.value }) : kept;
  }

  private async finish(
    transaction: Transaction,
    actor: Actor,
    merged: Merged,
    position: number,
  ): Promise<void> {
    const [emptied, kept] = await this.lockBoth(transaction, merged);
    if (!emptied || !kept) throw new Error('A wallet was merged without an account');
    await this.close(transaction, { emptied, kept }, position);
    // The emptied account has a shop id only if it was linked while the saga was under way.
    if (emptied.shopUserId !== null && shopIdOf(kept) === null)
      await transaction.manager.update(UserEntity, kept.id, { shopUserId: emptied.shopUserId });
    const flags = { staffLock: merged.staffLock, selfLock: merged.selfLock, suspended: false };
    await this.users.copyRestrictions(transaction, kept.id, flags, position);

    for (const user of [emptied, kept]) {
      this.users.publishUpdate(transaction, user);
      this.outbox.add(transaction, {
        type: 'customer.merged',
        actor,
        userId: user.id,
        userEmail: user.email,
        about: [emptied.id, kept.id],
        closedId: emptied.id,
        closedEmail: emptied.email,
        keptId: kept.id,
        keptEmail: kept.email,
      });
    }
  }

  /** The row stays for its history. Its address and username become free for anybody. */
  private async close(
    transaction: Transaction,
    { emptied, kept }: Pair,
    position: number,
  ): Promise<void> {
    await transaction.query(
      `UPDATE accounts.users SET merged_into = $2, email = $3, former_emails = former_emails || email,
         is_email_proven = false, username = NULL, password_hash = NULL, phone = NULL,
         shop_user_id = NULL, suspended = true,
         restricted_at_position = greatest(restricted_at_position, $4)
       WHERE id = $1`,
      [emptied.id, kept.id, mergedAddress(emptied.id), position],
    );
    await this.users.revokeAccess(transaction, emptied.id);
    await transaction.manager.delete(ApiKeyEntity, { ownerId: emptied.id });
  }
}
