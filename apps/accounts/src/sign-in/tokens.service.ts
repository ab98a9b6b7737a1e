import { Injectable } from '@nestjs/common';
import {
  type Actor,
  type Contact,
  refuse,
  type Timestamp,
  type UserId,
  WALLET_PAGES_PATH,
} from '@wallet/contracts';
import { Database, type Session, type Transaction } from '@wallet/database';
import { Jobs, Outbox } from '@wallet/messaging';
import { Clock, Config, DAY, digest, HOUR, MINUTE, randomToken } from '@wallet/platform';
import type { Fields } from '../users/account-fields.dto';
import { forgetExpired } from './expiry';

export const INVALID_TOKEN = refuse(
  'invalid_token',
  'This link is not valid. It may have expired or been used already.',
);

/** What a token of each purpose stands for. */
interface Grants {
  /** A pending registration. It is nothing but this token until the address is verified. */
  verify_email: { email: string; detail: Fields };
  confirm_new_email: { userId: UserId; email: string };
  /** What the shop has reported. Its link goes to the address that the account has. */
  confirm_contact_change: { userId: UserId; detail: Contact };
  link_shop_account: { userId: UserId; detail: { shopUserId: UserId } };
  password_reset: { userId: UserId };
  account_code: { userId: UserId };
  login_link: { userId: UserId; detail: { redirectTo: string; logoutUrl?: string } };
  set_up: Record<string, never>;
  pair_shop: { userId?: UserId; detail: { actor: Actor } };
}

type Purpose = keyof Grants;

const LIFETIMES_MS: Record<Purpose, number> = {
  verify_email: DAY,
  confirm_new_email: DAY,
  confirm_contact_change: 7 * DAY,
  link_shop_account: 7 * DAY,
  password_reset: HOUR,
  account_code: 10 * MINUTE,
  login_link: 5 * MINUTE,
  set_up: DAY,
  pair_shop: 15 * MINUTE,
};

const PAGES = {
  verify_email: 'verify-email',
  confirm_new_email: 'verify-email',
  confirm_contact_change: 'confirm-change',
  password_reset: 'reset-password',
  set_up: 'setup',
};

const IS_LIVE = 'hash = $1 AND purpose = $2 AND expires_at > $3';

/** One-time links and codes. Only their digests are stored. */
@Injectable()
export class TokensService {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    private readonly config: Config,
    jobs: Jobs,
  ) {
    jobs.every('forget expired tokens', HOUR, async () => {
      for (const [purpose, longestLifeMs] of Object.entries(LIFETIMES_MS)) {
        const rows = { table: 'tokens', column: 'expires_at', among: `purpose = '${purpose}'` };
        await forgetExpired(database, clock, { ...rows, longestLifeMs });
      }
    });
  }

  async issue<For extends Purpose>(
    session: Session,
    purpose: For,
    grant: Grants[For],
    token = randomToken(),
  ): Promise<{ token: string; expiresAt: Timestamp }> {
    const { userId, email, detail }: { userId?: UserId; email?: string; detail?: object } = grant;
    const expiresAt = this.clock.date(LIFETIMES_MS[purpose]).toISOString();
    await session.query(
      `INSERT INTO accounts.tokens (hash, purpose, user_id, email, detail, expires_at)
       VALUES ($1, $2, $3, $4, $5, $6)`,
      [digest(token), purpose, userId, email, JSON.stringify(detail), expiresAt],
    );
    return { token, expiresAt };
  }

  linkTo(purpose: keyof typeof PAGES, token: string): string {
    return `${this.config.publicUrl}${WALLET_PAGES_PATH}/${PAGES[purpose]}?token=${token}`;
  }

  async mailLink<For extends Exclude<keyof typeof PAGES, 'set_up' | 'confirm_contact_change'>>(
    transaction: Transaction,
    purpose: For,
    grant: Grants[For] & { email: string },
  ): Promise<void> {
    const { token, expiresAt } = await this.issue(transaction, purpose, grant);
    const { userId, email }: { userId?: UserId; email: string } = grant;
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: purpose,
      to: userId === undefined ? { email } : { userId, email },
      facts: { link: this.linkTo(purpose, token) },
      expiresAt,
    });
  }

  peek<For extends Purpose>(purpose: For, token: string): Promise<Grants[For] | undefined> {
    return this.database.first(
      `SELECT user_id "userId", email, detail FROM accounts.tokens WHERE ${IS_LIVE}`,
      [digest(token), purpose, this.clock.date()],
    );
  }

  /** True for exactly one caller. */
  async spend(session: Session, purpose: Purpose, token: string): Promise<boolean> {
    const spent = await session.first(`DELETE FROM accounts.tokens WHERE ${IS_LIVE} RETURNING 1`, [
      digest(token),
      purpose,
      this.clock.date(),
    ]);
    return spent !== undefined;
  }

  /** For a purpose of which a user has one token at most. */
  async liveFor<For extends Purpose>(
    session: Session,
    purpose: For,
    userId: UserId,
  ): Promise<(Grants[For] & { expiresAt: Timestamp }) | undefined> {
    const row = await session.first<Grants[For] & { until: Date }>(
      `SELECT user_id "userId", email, detail, expires_at "until" FROM accounts.tokens
       WHERE user_id = $1 AND purpose = $2 AND expires_at > $3`,
      [userId, purpose, this.clock.date()],
    );
    return row && { ...row, expiresAt: row.until.toISOString() };
  }

  async voidAll(session: Session, purpose: Purpose): Promise<void> {
    await session.query('DELETE FROM accounts.tokens WHERE purpose = $1', [purpose]);
  }

  async voidAllOf(session: Session, userId: UserId, purpose?: Purpose): Promise<void> {
    await session.query(
      'DELETE FROM accounts.tokens WHERE user_id = $1 AND purpose = coalesce($2, purpose)',
      [userId, purpose],
    );
  }

  /** Voids the pending registrations of an address that has found its owner. */
  async voidClaimsTo(session: Session, ...emails: string[]): Promise<void> {
    // One that is being spent right now is left to fail on the taken address; waiting could deadlock.
    await session.query(
      `DELETE FROM accounts.tokens WHERE hash IN (
         SELECT hash FROM accounts.tokens WHERE email = ANY ($1) AND purpose = 'verify_email' FOR UPDATE SKIP LOCKED)`,
      [emails],
    );
  }
}
