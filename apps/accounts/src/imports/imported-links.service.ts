import { Injectable } from '@nestjs/common';
import type { Actor, UserId } from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Bus } from '@wallet/messaging';
import { refusalToLink } from '../links/link.rules';
import { ShopLinksService } from '../links/shop-links.service';
import { WaitingLinksService } from '../links/waiting-links.service';
import { UsersService } from '../users/users.service';
import type { Plan } from './customer-import.rules';

/** The addresses in a file are unverified, so an import links only accounts that were never used. */
@Injectable()
export class ImportedLinksService {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly users: UsersService,
    private readonly linker: ShopLinksService,
    private readonly waiting: WaitingLinksService,
  ) {}

  /** Those that have never held money or been signed in to. Proving the mailbox counts as signing in. */
  async unusedAmong(userIds: readonly UserId[]): Promise<Set<UserId>> {
    if (userIds.length === 0) return new Set();
    const unvisited = await this.database.query<{ id: UserId }>(
      'SELECT id FROM accounts.users WHERE id = ANY ($1) AND NOT has_signed_in AND NOT is_email_proven',
      [userIds],
    );
    const wallets = await Promise.all(
      unvisited.map(({ id }) => this.bus.call('ledger.wallet', { userId: id })),
    );
    return new Set(wallets.flatMap(({ userId, lastActivityAt }) => (lastActivityAt ? [] : userId)));
  }

  /** Gives the plan, or a refusal in its place if its link cannot be made after all. */
  async apply(
    transaction: Transaction,
    { actor, notify }: { readonly actor: Actor; readonly notify: boolean },
    plan: Plan,
  ): Promise<Plan> {
    const { link, userId } = plan;
    const user = link && (await this.users.lock(transaction, userId));
    if (!user) return plan;
    if (link.waits) {
      if (refusalToLink(user)) return plan;
      await this.waiting.propose(transaction, user, link.shopUserId);
      if (notify) await this.waiting.mailOnce(transaction, user, link.shopUserId);
      return plan;
    }
    const linked = await this.linker.link(transaction, actor, user, link.shopUserId);
    if (linked.ok) return plan;
    return { action: 'refuse', remarks: [{ field: 'user_id', cause: linked.refusal.message }] };
  }
}
