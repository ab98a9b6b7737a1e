import { Injectable } from '@nestjs/common';
import type { Actor, MoveInPermission } from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Clock, DAY } from '@wallet/platform';

const LASTS_MS = DAY;

/** The one way in which the plugin's key can create money: opening balances, while a move lasts. */
@Injectable()
export class MoveInPermissionService {
  constructor(
    private readonly outbox: Outbox,
    private readonly clock: Clock,
  ) {}

  async current(session: Session): Promise<MoveInPermission> {
    const row = await session.first<{ ends_at: Date | null }>(
      'SELECT ends_at FROM accounts.move_in_permission',
    );
    const endsAt = row?.ends_at?.toISOString() ?? null;
    return endsAt !== null && Date.parse(endsAt) > this.clock.now()
      ? { allowedUntil: endsAt, endedAt: null }
      : { allowedUntil: null, endedAt: endsAt };
  }

  async give(transaction: Transaction, actor: Actor): Promise<MoveInPermission> {
    const until = this.clock.date(LASTS_MS).toISOString();
    await transaction.query('UPDATE accounts.move_in_permission SET ends_at = $1', [until]);
    this.outbox.add(transaction, { type: 'shop.move_in_allowed', actor, until });
    return { allowedUntil: until, endedAt: null };
  }

  async end(transaction: Transaction, actor: Actor): Promise<void> {
    const ended = await transaction.query(
      'UPDATE accounts.move_in_permission SET ends_at = $1 WHERE ends_at > $1 RETURNING ends_at',
      [this.clock.date()],
    );
    if (ended.length > 0) this.outbox.add(transaction, { type: 'shop.move_in_ended', actor });
  }
}
