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
import { MoreThan } from 'typeorm';
import type { Fields } from '../users/account-fields';
import { forgetExpired } from './expiry';
import { TokenEntity } from './token.entity';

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
  set_up: { userId?: never };
  pair_shop: { userId?: UserId; detail: { actor: Actor } };
}

type Purpose = keyof Grants;
type LiveGrant<For extends Purpose> = Grants[For] & { expiresAt: Timestamp };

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
    const livesMs = Object.fromEntries(
      Object.entries(LIFETIMES_MS).map(([purpose, ms]) => [`purpose = '${purpose}'`, ms]),
    );
    forgetExpired(
      { database, clock, jobs },
      { job: 'forget expired tokens', table: 'tokens', column: 'expires_at', livesMs },
    );
  }

  async issue<For extends Purpose>(
    session: Session,
    purpose: For,
    grant: Grants[For],
    token = randomToken(),
  ): Promise<{ token: string; expiresAt: Timestamp }> {
    const expiresAt = this.clock.date(LIFETIMES_MS[purpose]).toISOString();
    await session.manager.insert(TokenEntity, {
      ...grant,
      hash: digest(token),
      purpose,
      expiresAt,
    });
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
    return this.findLive(this.database, purpose, { hash: digest(token) });
  }

  /** True for exactly one caller. */
  async spend(session: Session, purpose: Purpose, token: string): Promise<boolean> {
    const live = { hash: digest(token), purpose, expiresAt: MoreThan(this.clock.date()) };
    const { affected } = await session.manager.delete(TokenEntity, live);
    return affected === 1;
  }

  /** For a purpose of which a user has one token at most. */
  liveFor<For extends Purpose>(
    session: Session,
    purpose: For,
    userId: UserId,
  ): Promise<LiveGrant<For> | undefined> {
    return this.findLive(session, purpose, { userId });
  }

  async voidAll(session: Session, purpose: Purpose): Promise<void> {
    await session.manager.delete(TokenEntity, { purpose });
  }

  async voidAllOf(session: Session, userId: UserId, purpose?: Purpose): Promise<void> {
    await session.manager.delete(TokenEntity, purpose ? { userId, purpose } : { userId });
  }

  /** Voids the pending registrations of an address that an account has taken. */
  async voidClaimsTo(session: Session, ...emails: string[]): Promise<void> {
    // A locked token is being spent and will fail on the taken address. Waiting could deadlock.
    await session.query(
      `DELETE FROM accounts.tokens WHERE hash IN (
         SELECT hash FROM accounts.tokens WHERE email = ANY ($1) AND purpose = 'verify_email' FOR UPDATE SKIP LOCKED)`,
      [emails],
    );
  }

  private async findLive<For extends Purpose>(
    { manager }: Session,
    purpose: For,
    key: { hash: string } | { userId: UserId },
  ): Promise<LiveGrant<For> | undefined> {
    const expiresAt = MoreThan(this.clock.date());
    const token = await manager.findOneBy(TokenEntity, { ...key, purpose, expiresAt });
    if (!token) return undefined;
    // The purpose decides which columns `issue` has filled.
    const grant: object = token;
    return { ...(grant as Grants[For]), expiresAt: token.expiresAt.toISOString() };
  }
}
