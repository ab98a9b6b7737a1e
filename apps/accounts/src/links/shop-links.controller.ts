import { Controller } from '@nestjs/common';
import {
  FIRST_OWN_ID,
  invalidParams,
  notFound,
  ok,
  type Page,
  type RequestOf,
  type Result,
  type User,
  type WaitingLink,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, IdempotencyStore } from '@wallet/messaging';
import { INVALID_TOKEN, TokensService } from '../sign-in/tokens.service';
import { toUser } from '../users/user.rules';
import { unlessTaken, UsersService } from '../users/users.service';
import { normalize } from '../validation/values';
import { isShopId, refusalToLink } from './link.rules';
import { ShopLinksService } from './shop-links.service';
import { SHOP_LINK, WaitingLinksService } from './waiting-links.service';

/** How the shop, its customers and staff tie an account to the shop's id. */
@Controller()
export class ShopLinksController {
  constructor(
    private readonly database: Database,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly users: UsersService,
    private readonly tokens: TokensService,
    private readonly waiting: WaitingLinksService,
    private readonly links: ShopLinksService,
  ) {}

  @Handles('accounts.propose_link')
  propose({ shopUserId, email }: RequestOf<'accounts.propose_link'>): Promise<boolean> {
    return this.database.transaction(async (transaction) => {
      const holder = await this.users.find(transaction, { email });
      const user = await this.users.lock(transaction, holder?.id);
      if (user?.email !== normalize(email) || refusalToLink(user)) {
        await this.waiting.withdraw(transaction, shopUserId);
        return false;
      }
      await this.waiting.propose(transaction, user, shopUserId);
      await this.waiting.mailOnce(transaction, user, shopUserId);
      return true;
    });
  }

  @Handles('accounts.waiting_links')
  list(request: RequestOf<'accounts.waiting_links'>): Promise<Page<WaitingLink>> {
    return this.waiting.list(this.database, request);
  }

  @Handles('accounts.mail_waiting_link')
  mailAgain(request: RequestOf<'accounts.mail_waiting_link'>): Promise<Result<null>> {
    const { shopUserId } = request;
    return this.idempotencyStore.once(request, async (transaction): Promise<Result<null>> => {
      const user = await this.waiting.lockAccountFor(transaction, shopUserId);
      return user ? this.waiting.mail(transaction, user, shopUserId) : notFound('waiting link');
    });
  }

  /** The token proves the mailbox, and the shop vouches for who is signed in to it. */
  @Handles('accounts.confirm_waiting_link')
  async confirm(request: RequestOf<'accounts.confirm_waiting_link'>): Promise<Result<User>> {
    const { actor, shopUserId, token } = request;
    const grant = await this.tokens.peek(SHOP_LINK, token);
    return unlessTaken(
      this.idempotencyStore.once(request, async (transaction): Promise<Result<User>> => {
        if (grant?.detail.shopUserId !== shopUserId) return INVALID_TOKEN;
        const user = await this.waiting.lockAccountFor(transaction, shopUserId);
        if (user?.id !== grant.userId || !(await this.tokens.spend(transaction, SHOP_LINK, token)))
          return INVALID_TOKEN;
        const proof = { isEmailProven: true };
        const linked = await this.links.link(transaction, actor, user, shopUserId, proof);
        return linked.ok ? ok(toUser(linked.value)) : linked;
      }),
    );
  }

  @Handles('accounts.link_customer')
  async linkAsStaff(request: RequestOf<'accounts.link_customer'>): Promise<Result<User>> {
    const { actor, shopUserId } = request;
    if (!isShopId(shopUserId))
      return invalidParams({ shop_user_id: `shop_user_id must be from 1 to ${FIRST_OWN_ID - 1}.` });
    return this.users.manage(request, async (transaction, user) => {
      const linked = await this.links.link(transaction, actor, user, shopUserId);
      return linked.ok ? ok(toUser(linked.value)) : linked;
    });
  }

  @Handles('accounts.register_url')
  registerUrl(): Promise<string | null> {
    return this.waiting.pluginPageUrl(this.database, 'register');
  }
}
