import { Injectable } from '@nestjs/common';
import { Caches } from '@wallet/accounts-client';
import type { Login, Logout, UserId } from '@wallet/contracts';
import { Database, type Session, type Transaction } from '@wallet/database';
import { Jobs } from '@wallet/messaging';
import { Clock, DAY, digest, randomToken } from '@wallet/platform';
import { Not } from 'typeorm';
import { forgetExpired } from './expiry';
import { SessionEntity } from './session.entity';

const LIFETIME_MS = 14 * DAY;

/** Computing the nonce takes the cookie, and the nonce does not reveal the cookie. */
export const nonceOf = (token: string): string => digest(`nonce ${token}`).slice(0, 22);

/** Logins by cookie. Only a digest of the cookie is stored. */
@Injectable()
export class SessionsService {
  constructor(
    private readonly database: Database,
    private readonly caches: Caches,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    forgetExpired(
      { database, clock, jobs },
      {
        job: 'forget expired logins',
        table: 'sessions',
        column: 'expires_at',
        livesMs: { true: LIFETIME_MS },
      },
    );
  }

  async start(
    transaction: Transaction,
    userId: UserId,
    link?: { logoutUrl?: string },
  ): Promise<Login> {
    const token = randomToken();
    const expiresAt = this.clock.date(LIFETIME_MS).toISOString();
    await transaction.manager.insert(SessionEntity, {
      tokenHash: digest(token),
      userId,
      expiresAt,
      byLink: link !== undefined,
      logoutUrl: link?.logoutUrl,
    });
    await transaction.query(
      'UPDATE accounts.users SET has_signed_in = true WHERE id = $1 AND NOT has_signed_in',
      [userId],
    );
    return { userId, token, nonce: nonceOf(token), expiresAt };
  }

  holderOf(
    token: string,
    session: Session = this.database,
  ): Promise<{ id: UserId; roles: string[] } | undefined> {
    return session.first(
      `SELECT id, roles FROM accounts.sessions JOIN accounts.users ON id = user_id
       WHERE token_hash = $1 AND expires_at > $2 AND NOT suspended`,
      [digest(token), this.clock.date()],
    );
  }

  async end(token: string): Promise<Logout> {
    const ended = await this.database.first<Logout>(
      'DELETE FROM accounts.sessions WHERE token_hash = $1 RETURNING logout_url "logoutUrl"',
      [digest(token)],
    );
    this.caches.invalidate();
    return ended ?? { logoutUrl: null };
  }

  /** Gives how many it ended. */
  async endThoseByLink(transaction: Transaction, userId: UserId): Promise<number> {
    const { affected } = await transaction.manager.delete(SessionEntity, { userId, byLink: true });
    if (affected) transaction.afterCommit.push(() => this.caches.invalidate());
    return affected ?? 0;
  }

  async endAllOf(transaction: Transaction, userId: UserId, except = ''): Promise<void> {
    await transaction.manager.delete(SessionEntity, { userId, tokenHash: Not(digest(except)) });
    transaction.afterCommit.push(() => this.caches.invalidate());
  }
}
