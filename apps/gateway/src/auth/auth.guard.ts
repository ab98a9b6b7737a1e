import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { Config, digest, sameText } from '@wallet/platform';
import { type ApiRequest, requestIn } from '../common/api-request';
import { unwrap } from '../common/api.exception';
import { RequestParameters } from '../input/request-parameters';
import { PluginAuthenticator } from '../plugins/plugin-authenticator';
import { addressOf } from './addresses';
import { Authenticator, credentialsOf } from './authenticator';
import { RateLimiter } from './rate-limiter';

/** Finds out who is calling. Wrong credentials are refused even where none are needed. */
@Injectable()
export class AuthGuard implements CanActivate {
  private readonly metricsToken: string | undefined;

  constructor(
    config: Config,
    private readonly accounts: AccountsClient,
    private readonly authenticator: Authenticator,
    private readonly plugins: PluginAuthenticator,
    private readonly rateLimiter: RateLimiter,
  ) {
    this.metricsToken = config.metricsToken;
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = requestIn(context);
    const { route } = request.routeOptions.config;
    if (!route) return false;
    const ip = addressOf(request);
    request.route = route;
    request.parameters = new RequestParameters(request, route);
    request.identity = { ip, caller: null, hasMetricsToken: this.hasMetricsToken(request) };
    // Probes and scrapes must get through when the other services are what is wrong.
    if (route.unmetered || request.identity.hasMetricsToken) return true;

    const settings = (request.settings = await this.accounts.settings());
    const askPlugins = this.plugins.isInUse ? () => this.plugins.identify(request, ip) : undefined;
    const byPlugin = askPlugins && (await askPlugins());
    const credentials = byPlugin ? undefined : credentialsOf(request);
    const result = byPlugin ?? (await this.authenticator.identify(credentials, ip));
    // A wrong guess counts against its address.
    if (!result.ok) unwrap(await this.rateLimiter.count(request, settings));
    const caller = unwrap(result);
    request.identity = { ip, credentials, caller, askPlugins: byPlugin && askPlugins };
    return true;
  }

  private hasMetricsToken({ route, headers }: ApiRequest): boolean {
    if (route.role !== 'operator' || !this.metricsToken) return false;
    const [, token = ''] = /^Bearer +(.+)$/i.exec(headers.authorization ?? '') ?? [];
    return sameText(digest(token), digest(this.metricsToken));
  }
}
