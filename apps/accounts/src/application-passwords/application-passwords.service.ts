import { randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Caches } from '@wallet/accounts-client';
import {
  type Actor,
  type ApplicationPassword,
  isAudited,
  ok,
  refuse,
  type ReplyOf,
  type RevokedPassword,
  type UserId,
} from '@wallet/contracts';
import type { Session, Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Clock, digest } from '@wallet/platform';
import { ApplicationPasswordEntity, RevokedPasswordEntity } from './application-password.entity';

const MOST_PER_USER = 50;
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

const TOO_MANY = refuse(
  'invalid_state',
  `An account can have ${MOST_PER_USER} application passwords. Revoke one first.`,
);

const randomGroup = (): string =>
  Array.from({ length: 4 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');

/** As in WordPress, only letters and digits count, so the spaces are optional. */
export const applicationPasswordHash = (password: string): string =>
  digest(password.replace(/[^a-z0-9]/gi, ''));

export const toApplicationPassword = (record: ApplicationPasswordEntity): ApplicationPassword => ({
  id: record.id,
  name: record.name,
  createdAt: record.createdAt.toISOString(),
  lastUsedAt: record.lastUsedAt?.toISOString() ?? null,
});

@Injectable()
export class ApplicationPasswordsService {
  constructor(
    private readonly outbox: Outbox,
    private readonly caches: Caches,
    private readonly clock: Clock,
  ) {}

  /** The user must be locked. */
  async issue(
    transaction: Transaction,
    actor: Actor,
    userId: UserId,
    name: string,
  ): Promise<ReplyOf<'accounts.create_application_password'>> {
    const { manager } = transaction;
    if ((await manager.countBy(ApplicationPasswordEntity, { userId })) >= MOST_PER_USER)
      return TOO_MANY;

    const password = Array.from({ length: 6 }, randomGroup).join(' ');
    const record = manager.create(ApplicationPasswordEntity, {
      name,
      userId,
      hash: applicationPasswordHash(password),
      createdAt: this.clock.date(),
      lastUsedAt: null,
    });
    await manager.insert(ApplicationPasswordEntity, record);
    const { id } = record;
    if (isAudited(actor))
      this.outbox.add(transaction, { type: 'application_password.created', actor, id, name });
    return ok({ ...toApplicationPassword(record), password });
  }

  /** Revokes one of the actor's own, or all of them, and gives how many there were. */
  async revoke(transaction: Transaction, actor: Actor, id?: number): Promise<number> {
    const revoked = await transaction.query<{ id: number; name: string }>(
      `DELETE FROM accounts.application_passwords
       WHERE user_id = $1 AND id = coalesce($2, id) RETURNING id, name`,
      [actor.userId, id],
    );
    for (const password of isAudited(actor) ? revoked : [])
      this.outbox.add(transaction, { type: 'application_password.revoked', actor, ...password });
    if (id === undefined || revoked.length > 0)
      transaction.afterCommit.push(() => this.caches.invalidate());
    return revoked.length;
  }

  /** For a change of password. Gives their names, and keeps them until the next such change. */
  async revokeAndRemember(transaction: Transaction, userId: UserId): Promise<string[]> {
    await transaction.manager.delete(RevokedPasswordEntity, { userId });
    await transaction.query(
      `WITH revoked AS (
         DELETE FROM accounts.application_passwords WHERE user_id = $1 RETURNING id, user_id, name)
       INSERT INTO accounts.revoked_application_passwords (id, user_id, name, revoked_at)
       SELECT id, user_id, name, $2::timestamptz FROM revoked`,
      [userId, this.clock.date()],
    );
    return (await this.revokedOf(transaction, userId)).map(({ name }) => name);
  }

  async revokedOf({ manager }: Session, userId: UserId): Promise<RevokedPassword[]> {
    const revoked = await manager.find(RevokedPasswordEntity, {
      where: { userId },
      order: { id: 'ASC' },
    });
    return revoked.map(({ name, revokedAt }) => ({ name, revokedAt: revokedAt.toISOString() }));
  }

  async removeAllOf({ manager }: Transaction, userId: UserId): Promise<void> {
    await manager.delete(ApplicationPasswordEntity, { userId });
    await manager.delete(RevokedPasswordEntity, { userId });
  }
}
