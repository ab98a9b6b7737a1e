import { Controller } from '@nestjs/common';
import {
  type AboutUser,
  invalidParams,
  LOGIN_LINK_PATH,
  ok,
  refuse,
  type ReplyOf,
  type RequestOf,
  WALLET_PAGES_PATH,
  type WithToken,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Handles, Outbox } from '@wallet/messaging';
import { Config } from '@wallet/platform';
import type { UserEntity } from '../users/user.entity';
import { staffRoleIn } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { SessionsService } from './sessions.service';
import { INVALID_TOKEN, TokensService } from './tokens.service';

const NOT_FOR_STAFF = refuse('rest_forbidden', 'Staff cannot sign in by a link.');
const SUSPENDED = refuse('invalid_state', 'This account is suspended.');

/** Browsers read `//host` and `/\host` as other sites, and drop tabs and line breaks first. */
const isLocalPath = (path: string): boolean =>
  /^\/(?!\/)[!-~]{0,2000}$/.test(path) && !path.includes('\\');

const isWebUrl = (url: string): boolean => /^https?:\/\/\S+$/i.test(url) && URL.canParse(url);

type Created = ReplyOf<'accounts.create_login_link'>;

/** Lets the shop hand a customer whom it has signed in over to the wallet. */
@Controller()
export class LoginLinksController {
  constructor(
    private readonly database: Database,
    private readonly config: Config,
    private readonly outbox: Outbox,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly tokens: TokensService,
  ) {}

  @Handles('accounts.create_login_link')
  async create(request: RequestOf<'accounts.create_login_link'>): Promise<Created> {
    const { actor, userId, logoutUrl, redirectTo = WALLET_PAGES_PATH } = request;
    if (!isLocalPath(redirectTo))
      return invalidParams({ redirect_to: 'redirect_to must be a path on this site.' });
    if (logoutUrl !== undefined && !isWebUrl(logoutUrl))
      return invalidParams({ logout_url: 'logout_url must be an http:// or https:// address.' });

    const issue = async (transaction: Transaction, user: UserEntity): Promise<Created> => {
      if (staffRoleIn(user.roles)) return NOT_FOR_STAFF;
      if (user.suspended) return SUSPENDED;
      const grant = { userId, detail: { redirectTo, logoutUrl } };
      const { token, expiresAt } = await this.tokens.issue(transaction, 'login_link', grant);
      this.outbox.add(transaction, { type: 'customer.login_link_created', actor, userId });
      return ok({ url: `${this.config.publicUrl}${LOGIN_LINK_PATH}?token=${token}`, expiresAt });
    };
    return this.users.manage(request, issue, { holdsSecret: true });
  }

  @Handles('accounts.use_login_link')
  async use({ token }: WithToken): Promise<ReplyOf<'accounts.use_login_link'>> {
    const grant = await this.tokens.peek('login_link', token);
    if (!grant) return INVALID_TOKEN;
    return this.database.transaction(async (transaction) => {
      // A promotion or suspension voids the token under this same lock.
      await this.users.lock(transaction, grant.userId);
      if (!(await this.tokens.spend(transaction, 'login_link', token))) return INVALID_TOKEN;
      const login = await this.sessions.start(transaction, grant.userId, grant.detail);
      return ok({ ...login, redirectTo: grant.detail.redirectTo });
    });
  }

  @Handles('accounts.end_link_logins')
  end(request: AboutUser): Promise<ReplyOf<'accounts.end_link_logins'>> {
    const { actor, userId } = request;
    return this.users.manage(request, async (transaction) => {
      await this.tokens.voidAllOf(transaction, userId, 'login_link');
      if ((await this.sessions.endThoseByLink(transaction, userId)) > 0)
        this.outbox.add(transaction, { type: 'customer.link_logins_ended', actor, userId });
      return ok(null);
    });
  }
}
