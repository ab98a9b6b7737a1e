import { Injectable } from '@nestjs/common';
import {
  mapPage,
  ok,
  type Page,
  refuse,
  type RequestOf,
  type Result,
  STAFF_ROLES,
  type UserId,
  type WaitingLink,
} from '@wallet/contracts';
import { Conditions, pageOfRows, type Session, type Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { PairingService } from '../pairing/pairing.service';
import { AttemptsService, MAILS_TO_ADDRESS } from '../sign-in/attempts.service';
import { TokensService } from '../sign-in/tokens.service';
import type { UserEntity } from '../users/user.entity';

export const PURPOSE = 'link_shop_account';

/** Counted apart, so that a stranger's registrations cannot hold these mails back. */
const LINK_MAILS = { ...MAILS_TO_ADDRESS, counter: 'shop link mails' };

const SUSPENDED = refuse('invalid_state', 'This account is suspended.');

/** A proposal lapses when the account changes its address or role, or either side finds a partner. */
const STILL_WAITS = `EXISTS (
    SELECT FROM accounts.users WHERE id = link.user_id AND email = link.email
      AND shop_user_id IS NULL AND NOT roles && '{${STAFF_ROLES.join()}}'
  ) AND NOT EXISTS (SELECT FROM accounts.users WHERE coalesce(shop_user_id, id) = link.shop_user_id)`;

interface Row {
  readonly user_id: UserId;
  readonly shop_user_id: UserId;
  readonly email: string;
  readonly created_at: Date;
}

/**
 * The shop does not verify addresses, so an equal address only proposes a link. It waits for the
 * reader of that mailbox, or for staff. Each `user` given here is locked.
 */
@Injectable()
export class WaitingLinksService {
  constructor(
    private readonly outbox: Outbox,
    private readonly clock: Clock,
    private readonly attempts: AttemptsService,
    private readonly tokens: TokensService,
    private readonly pluginPages: PairingService,
  ) {}

  /** In place of any other proposal for either side. A repeat changes nothing. */
  async propose(transaction: Transaction, user: UserEntity, shopUserId: UserId): Promise<void> {
    await this.withdraw(transaction, shopUserId, user.id);
    const isNew = await transaction.first(
      `INSERT INTO accounts.proposed_links AS old (user_id, shop_user_id, email, created_at)
       VALUES ($1, $2, $3, $4) ON CONFLICT (user_id) DO UPDATE
       SET shop_user_id = $2, email = $3, created_at = $4, mailed = NULL
       WHERE old.shop_user_id <> $2 OR old.email <> $3 RETURNING 1`,
      [user.id, shopUserId, user.email, this.clock.date()],
    );
    if (isNew) await this.tokens.voidAllOf(transaction, user.id, PURPOSE);
  }

  async withdraw(session: Session, shopUserId: UserId, exceptUserId?: UserId): Promise<void> {
    await session.query(
      'DELETE FROM accounts.proposed_links WHERE shop_user_id = $1 AND user_id IS DISTINCT FROM $2',
      [shopUserId, exceptUserId],
    );
  }

  /** The account for which a customer of the shop waits. */
  async accountFor(session: Session, shopUserId: UserId): Promise<UserId | undefined> {
    const row = await session.first<{ user_id: UserId }>(
      `SELECT user_id FROM accounts.proposed_links AS link
       WHERE link.shop_user_id = $1 AND ${STILL_WAITS}`,
      [shopUserId],
    );
    return row?.user_id;
  }

  async list(
    session: Session,
    { userId, shopUserId, slice }: RequestOf<'accounts.waiting_links'>,
  ): Promise<Page<WaitingLink>> {
    const where = new Conditions()
      .and('link.user_id = ?', userId)
      .and('link.shop_user_id = ?', shopUserId);
    const select = 'user_id, shop_user_id, email, created_at';
    const from = `(SELECT * FROM accounts.proposed_links AS link WHERE ${STILL_WAITS}) AS link`;
    const page = await pageOfRows<Row>(session, { select, from, where, key: 'user_id' }, slice);
    return mapPage(page, (row) => ({
      userId: row.user_id,
      shopUserId: row.shop_user_id,
      email: row.email,
      createdAt: row.created_at.toISOString(),
    }));
  }

  /** The shop reports a customer with every edit, which must not mean a mail each time. */
  async mailOnce(transaction: Transaction, user: UserEntity, shopUserId: UserId): Promise<void> {
    const row = await transaction.first<{ mailed: 'notice' | 'link' | null }>(
      'SELECT mailed FROM accounts.proposed_links WHERE user_id = $1',
      [user.id],
    );
    if (row?.mailed === 'link') return;
    if (row?.mailed === 'notice' && !(await this.pluginPages.urlOf(transaction, 'link'))) return;
    await this.mail(transaction, user, shopUserId);
  }

  /** The link of any earlier mail stops working. */
  async mail(
    transaction: Transaction,
    user: UserEntity,
    shopUserId: UserId,
  ): Promise<Result<null>> {
    if (user.suspended) return SUSPENDED;
    const allowed = await this.attempts.take(transaction, user.email, LINK_MAILS);
    if (!allowed.ok) return allowed;
    const { id: userId, email } = user;
    await this.tokens.voidAllOf(transaction, userId, PURPOSE);
    const page = await this.pluginPages.urlOf(transaction, 'link');
    const grant = { userId, detail: { shopUserId } };
    const issued = page === null ? null : await this.tokens.issue(transaction, PURPOSE, grant);
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: PURPOSE,
      to: { userId, email },
      facts: { link: issued && `${page}&token=${issued.token}` },
      expiresAt: issued?.expiresAt,
    });
    await transaction.query('UPDATE accounts.proposed_links SET mailed = $2 WHERE user_id = $1', [
      userId,
      issued ? 'link' : 'notice',
    ]);
    return ok(null);
  }
}
