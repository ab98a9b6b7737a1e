import { Injectable } from '@nestjs/common';
import {
  ok,
  type Outcome,
  type RequestContext,
  type Restrictions,
  type Result,
  type UserId,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { IdempotencyStore, type Saga, Sagas } from '@wallet/messaging';
import { UserEntity } from './user.entity';
import { unlessTaken, UsersService } from './users.service';

interface Restriction {
  readonly userId: UserId;
  readonly suspends: boolean;
}

/**
 * Changes an account together with its locks and suspension. The ledger enforces those, so they
 * change there first, and the user's row keeps a copy.
 */
@Injectable()
export class AccountChangesService {
  private readonly restrict: Saga<Restriction>;

  constructor(
    private readonly users: UsersService,
    private readonly idempotencyStore: IdempotencyStore,
    sagas: Sagas,
  ) {
    this.restrict = sagas.define<Restriction>('restrict', (...outcome) =>
      this.copyFlags(...outcome),
    );
  }

  /**
   * `change` checks and writes the other fields, once for each idempotency key.
   * It must refuse before it writes.
   */
  async apply(
    context: RequestContext,
    userId: UserId,
    flags: Partial<Restrictions>,
    change: (transaction: Transaction) => Promise<Result<null>>,
  ): Promise<Result<null>> {
    if (Object.values(flags).every((flag) => flag === undefined))
      return unlessTaken(this.idempotencyStore.once(context, change));

    // Finish earlier changes first, or recovery could post an older unlock after this lock.
    await this.restrict.completeOpen((earlier) => earlier.userId === userId);
    const suspends = flags.suspended === true;
    const outcome = await unlessTaken(
      this.restrict.run(context, async (transaction) => {
        const changed = await change(transaction);
        if (!changed.ok) return changed;
        // So that two administrators who suspend each other at once cannot both succeed.
        if (suspends)
          await transaction.manager.increment(UserEntity, { id: userId }, 'openSuspensions', 1);
        return ok({
          subject: { userId, suspends },
          move: { instruction: { do: 'restrict', userId, ...flags } },
        });
      }),
    );
    return outcome.ok ? ok(null) : outcome;
  }

  private async copyFlags(
    transaction: Transaction,
    { userId, suspends }: Restriction,
    outcome: Outcome,
  ): Promise<void> {
    if (suspends)
      await transaction.manager.decrement(UserEntity, { id: userId }, 'openSuspensions', 1);
    if (!outcome.ok || outcome.value.type !== 'Restricted') return;
    const { staffLock, selfLock, suspended, position } = outcome.value;
    const flags = { staffLock, selfLock, suspended };
    const user = await this.users.copyRestrictions(transaction, userId, flags, position);
    if (!user) return;
    if (suspended) await this.users.signOut(transaction, userId);
    this.users.publishUpdate(transaction, user);
  }
}
