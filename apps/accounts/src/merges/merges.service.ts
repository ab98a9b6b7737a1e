import { Controller } from '@nestjs/common';
import {
  type Actor,
  entriesIn,
  mergedAddress,
  type Merged,
  ok,
  type ReplyOf,
  type RequestOf,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Bus, type Saga, Handles, Outbox, Sagas } from '@wallet/messaging';
import { checkManageable } from '../users/user.rules';
import { shopIdOf, toUser, type UserEntity } from '../users/user.entity';
import { UsersService } from '../users/users.service';
import { refusalToMerge } from './merge.rules';

type Request = RequestOf<'accounts.merge_customer'>;

interface Pair {
  readonly emptied: UserEntity;
  readonly kept: UserEntity;
}

interface Merging {
  readonly actor: Actor;
  readonly userId: UserId;
  readonly intoId: UserId;
}

/**
 * A saga in two steps. One ledger event moves the money and closes the emptied wallet, and that
 * decides the merge. The emptied account is then closed here, after a crash by the sweeper.
 */
@Controller()
export class MergesService {
  private readonly merging: Saga<Merging>;

  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly outbox: Outbox,
    private readonly users: UsersService,
    sagas: Sagas,
  ) {
    this.merging = sagas.define<Merging>('merge', async (transaction, { actor }, outcome) => {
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
    const verdict =
      refusalToMerge(emptied, kept) ??
      (await this.bus.call('ledger.check', { do: 'merge', userId, intoId }));
    const obstacle = verdict.ok ? null : verdict.refusal.message;
    return ok({ emptied: toUser(emptied), kept: toUser(kept), obstacle });
  }

  @Handles('accounts.merge_customer')
  async merge(request: Request): Promise<ReplyOf<'accounts.merge_customer'>> {
    const { actor, userId, intoId } = request;
    const outcome = await this.merging.run(request, async (transaction) => {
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
    { userId, intoId }: Pick<Merging, 'userId' | 'intoId'>,
  ): Promise<[emptied: UserEntity | null, kept: UserEntity | null]> {
    const lower = await this.users.lock(transaction, Math.min(userId, intoId));
    const higher = await this.users.lock(transaction, Math.max(userId, intoId));
    return userId < intoId ? [lower, higher] : [higher, lower];
  }

  private async lock(transaction: Transaction, request: Merging): Promise<Result<Pair>> {
    const [first, second] = await this.lockBoth(transaction, request);
    const [emptied, kept] = [
      checkManageable(request.actor, first),
      checkManageable(request.actor, second),
    ];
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
    await this.handOver(transaction, { emptied, kept });
    // Flows may finish in any order. The ledger's order decides.
    await transaction.query(
      `UPDATE accounts.users
       SET staff_lock = $2, self_lock = $3, suspended = false, restricted_at_position = $4
       WHERE id = $1 AND restricted_at_position < $4`,
      [kept.id, merged.staffLock, merged.selfLock, position],
    );

    const after = { merged_user_id: emptied.id, into_user_id: kept.id };
    for (const user of [emptied, kept]) {
      this.users.announce(transaction, 'account.updated', user);
      this.outbox.audit(transaction, { actor, action: 'customer.merged', userId: user.id, after });
      this.outbox.add(transaction, {
        type: 'mail.requested',
        template: 'accounts_merged',
        to: { userId: user.id, email: user.email },
        about: [emptied.id, kept.id],
        facts: { closedEmail: emptied.email, keptEmail: kept.email },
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
    await transaction.query('DELETE FROM accounts.api_keys WHERE owner_id = $1', [emptied.id]);
  }

  /** The emptied account has a shop id only if it was linked while the saga was under way. */
  private async handOver(transaction: Transaction, { emptied, kept }: Pair): Promise<void> {
    if (emptied.shopUserId === null || shopIdOf(kept) !== null) return;
    await transaction.query('UPDATE accounts.users SET shop_user_id = $2 WHERE id = $1', [
      kept.id,
      emptied.shopUserId,
    ]);
  }
}
