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
import { ApiKeysService } from '../api-keys/api-keys.service';
import { SettingsService } from '../settings/settings.service';
import { AttemptsService, MAILS_TO_ADDRESS } from '../sign-in/attempts.service';
import { TokensService } from '../sign-in/tokens.service';
import type { UserEntity } from '../users/user.entity';
import { UsersService } from '../users/users.service';
import { ProposedLinkEntity } from './proposed-link.entity';

export const SHOP_LINK = 'link_shop_account';

/** Counted separately, so that a stranger's registrations cannot hold these mails back. */
const LINK_MAILS = { ...MAILS_TO_ADDRESS, counter: 'shop link mails' };

const SUSPENDED = refuse('invalid_state', 'This account is suspended.');

/** A proposal lapses when the account changes its address or role, or either side is linked. */
const STILL_WAITS = `EXISTS (
    SELECT FROM accounts.users WHERE id = link.user_id AND email = link.email
      AND shop_user_id IS NULL AND NOT roles && '{${STAFF_ROLES.join()}}'
  ) AND NOT EXISTS (SELECT FROM accounts.users WHERE coalesce(shop_user_id, id) = link.shop_user_id)`;

type Row = Record<'user_id' | 'shop_user_id', UserId> & { email: string; created_at: Date };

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
    private readonly apiKeys: ApiKeysService,
    private readonly settings: SettingsService,
    private readonly users: UsersService,
  ) {}

  /** Replaces any other proposal for either side. A repeat changes nothing. */
  async propose(transaction: Transaction, user: UserEntity, shopUserId: UserId): Promise<void> {
    await this.withdraw(transaction, shopUserId, user.id);
    const isNew = await transaction.first(
      `INSERT INTO accounts.proposed_links AS old (user_id, shop_user_id, email, created_at)
       VALUES ($1, $2, $3, $4) ON CONFLICT (user_id) DO UPDATE
       SET shop_user_id = $2, email = $3, created_at = $4, mailed = NULL
       WHERE old.shop_user_id <> $2 OR old.email <> $3 RETURNING 1`,
      [user.id, shopUserId, user.email, this.clock.date()],
    );
    if (isNew) await this.tokens.voidAllOf(transaction, user.id, SHOP_LINK);
  }

  async withdraw(session: Session, shopUserId: UserId, exceptUserId?: UserId): Promise<void> {
    await session.query(
      'DELETE FROM accounts.proposed_links WHERE shop_user_id = $1 AND user_id IS DISTINCT FROM $2',
      [shopUserId, exceptUserId],
    );
  }

  /** Locks the account for which a customer of the shop waits. */
  async lockAccountFor(transaction: Transaction, shopUserId: UserId): Promise<UserEntity | null> {
    const userId = await this.accountFor(transaction, shopUserId);
    const user = await this.users.lock(transaction, userId);
    // The account may have changed while its lock was awaited.
    return (await this.accountFor(transaction, shopUserId)) === userId ? user : null;
  }

  private async accountFor(session: Session, shopUserId: UserId): Promise<UserId | undefined> {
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

  /** A page that the plugin serves under the shop's home address. Null unless a shop is paired. */
  async pluginPageUrl(session: Session, page: 'link' | 'register'): Promise<string | null> {
    if (!(await this.apiKeys.findShopKey(session))) return null;
    const { url } = (await this.settings.credentials(session)).woocommerce;
    return url && `${url.replace(/\/+$/, '')}/?wallet-ledger=${page}`;
  }

  /** The shop reports a customer with every edit, which must not mean a mail each time. */
  async mailOnce(transaction: Transaction, user: UserEntity, shopUserId: UserId): Promise<void> {
    const row = await transaction.manager.findOneBy(ProposedLinkEntity, { userId: user.id });
    if (row?.mailed === 'link') return;
    if (row?.mailed === 'notice' && !(await this.pluginPageUrl(transaction, 'link'))) return;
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
    await this.tokens.voidAllOf(transaction, userId, SHOP_LINK);
    const page = await this.pluginPageUrl(transaction, 'link');
    if (page === null)
      this.outbox.add(transaction, { type: 'shop_link.proposed', userId, userEmail: email });
    else {
      const grant = { userId, detail: { shopUserId } };
      const { token, expiresAt } = await this.tokens.issue(transaction, SHOP_LINK, grant);
      this.outbox.add(transaction, {
        type: 'mail.requested',
        template: SHOP_LINK,
        to: { userId, email },
        facts: { link: `${page}&token=${token}` },
        expiresAt,
      });
    }
    const mailed = page === null ? 'notice' : 'link';
    await transaction.manager.update(ProposedLinkEntity, { userId }, { mailed });
    return ok(null);
  }
}
