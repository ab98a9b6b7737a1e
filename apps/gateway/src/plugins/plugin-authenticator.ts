import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { type Caller, ok, refuse, type Result } from '@wallet/contracts';
import { isUserId, Plugins } from '@wallet/plugins';
import type { ApiRequest } from '../common/api-request';

const HOOK = 'wkwp_rest_pre_authenticate';

/** Any site can make a browser send its cookies, and a referrer may hold a token. */
const WITHHELD = new Set(['cookie', 'x-wp-nonce', 'referer']);

/** Lets a plugin say who is calling. The account's own role still decides what they may do. */
@Injectable()
export class PluginAuthenticator {
  constructor(
    private readonly plugins: Plugins,
    private readonly accounts: AccountsClient,
  ) {}

  get isInUse(): boolean {
    return this.plugins.has(HOOK);
  }

  /** Undefined leaves the request to the built-in credentials. */
  async identify(request: ApiRequest, ip: string): Promise<Result<Caller> | undefined> {
    const { method, path } = request.route;
    const headers = Object.fromEntries(
      Object.entries(request.headers)
        .filter(([name]) => !WITHHELD.has(name))
        .map(([name, value]) => [name, String(value)]),
    );
    const named = await this.plugins.filter(HOOK, null, { method, route: path, ip, headers });
    if (!named.ok) return named;
    if (named.value === null) return undefined;
    const user = isUserId(named.value) ? await this.accounts.find({ id: named.value }) : null;
    if (!user || user.suspended)
      return refuse('invalid_credentials', 'These credentials belong to no active account.');
    return ok({ actor: { via: 'plugin', userId: user.id, staff: user.staff ?? undefined } });
  }
}
