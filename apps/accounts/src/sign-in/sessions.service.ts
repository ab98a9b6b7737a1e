import { Injectable } from '@nestjs/common';
import type { Login, Logout, UserId } from '@wallet/contracts';
import { Database, type Migration, type Session, type Transaction } from '@wallet/database';
import { Caches } from '@wallet/accounts-client';
import { Jobs } from '@wallet/messaging';
import { Clock, DAY, digest, HOUR, randomToken } from '@wallet/platform';
import { forgetExpired } from './expiry';

const LIFETIME_MS = 14 * DAY;

/** Only who holds the cookie can compute it, and it does not give the cookie away. */
export const nonceOf = (token: string): string => digest(`nonce ${token}`).slice(0, 22);

export const addLoginOrigins: Migration = {
  name: 'which logins a link began, and where their sign-out leads',
  sql: `
    ALTER TABLE accounts.sessions
      ADD COLUMN by_link boolean NOT NULL DEFAULT false,
      ADD COLUMN logout_url text`,
};

/** Logins by cookie. Only a digest of the cookie is stored. */
@Injectable()
export class SessionsService {
  constructor(
    private readonly database: Database,
    private readonly caches: Caches,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    jobs.every('forget expired logins', HOUR, () =>
      forgetExpired(database, clock, {
        table: 'sessions',
        column: 'expires_at',
        longestLifeMs: LIFETIME_MS,
      }),
    );
  }

  async start(
    transaction: Transaction,
    userId: UserId,
    link?: { logoutUrl?: string },
  ): Promise<Login> {
    const token = randomToken();
    const expiresAt = this.clock.date(LIFETIME_MS).toISOString();
    await transaction.query(
      `INSERT INTO accounts.sessions (token_hash, user_id, expires_at, by_link, logout_url)
       VALUES ($1, $2, $3, $4, $5)`,
      [digest(token), userId, expiresAt, link !== undefined, link?.logoutUrl],
    );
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
    const ended = await transaction.query(
      'DELETE FROM accounts.sessions WHERE user_id = $1 AND by_link RETURNING 1',
      [userId],
    );
    if (ended.length > 0) transaction.afterCommit.push(() => this.caches.invalidate());
    return ended.length;
  }

  async endAllOf(transaction: Transaction, userId: UserId, except = ''): Promise<void> {
    await transaction.query(
      'DELETE FROM accounts.sessions WHERE user_id = $1 AND token_hash <> $2',
      [userId, digest(except)],
    );
    transaction.afterCommit.push(() => this.caches.invalidate());
  }
}
