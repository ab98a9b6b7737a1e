import { Controller } from '@nestjs/common';
import {
  mapPage,
  type MoveInPermission,
  ok,
  type ReplyOf,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database, pageOfEntities } from '@wallet/database';
import { Handles, IdempotencyStore } from '@wallet/messaging';
import { maySpeakForShop } from '../pairing/pairing.rules';
import { ADMINISTRATORS_ONLY } from '../users/user.rules';
import { EarlierTransactionEntity } from './earlier-transaction.entity';
import { MoveInPermissionService } from './move-in-permission.service';
import { MoveInService } from './move-in.service';

@Controller()
export class MoveInController {
  constructor(
    private readonly database: Database,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly permission: MoveInPermissionService,
    private readonly moves: MoveInService,
  ) {}

  @Handles('accounts.move_in_permission')
  showPermission(): Promise<MoveInPermission> {
    return this.permission.current(this.database);
  }

  @Handles('accounts.allow_move_in')
  async allow(request: RequestOf<'accounts.allow_move_in'>): Promise<Result<MoveInPermission>> {
    if (request.actor.staff !== 'administrator') return ADMINISTRATORS_ONLY;
    return this.idempotencyStore.once<MoveInPermission>(request, async (transaction) =>
      ok(await this.permission.give(transaction, request.actor)),
    );
  }

  @Handles('accounts.end_move_in')
  async end(request: RequestOf<'accounts.end_move_in'>): Promise<Result<null>> {
    if (!maySpeakForShop(request.actor)) return ADMINISTRATORS_ONLY;
    return this.idempotencyStore.once<null>(request, async (transaction) => {
      await this.permission.end(transaction, request.actor);
      return ok(null);
    });
  }

  @Handles('accounts.earlier_transactions')
  async listEarlier({
    userId,
    slice,
  }: RequestOf<'accounts.earlier_transactions'>): Promise<
    ReplyOf<'accounts.earlier_transactions'>
  > {
    const all = this.database.manager.createQueryBuilder(EarlierTransactionEntity, 'earlier');
    const page = await pageOfEntities(all.where({ userId }), slice);
    return mapPage(page, ({ userId, at, ...row }) => ({ ...row, at: at?.toISOString() ?? null }));
  }

  @Handles('accounts.move_in')
  moveIn(request: RequestOf<'accounts.move_in'>): Promise<ReplyOf<'accounts.move_in'>> {
    return this.moves.moveIn(request);
  }
}
