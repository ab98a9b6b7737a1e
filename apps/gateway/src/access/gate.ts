import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import { Config, digest, Log, sameText } from '@wallet/platform';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiCall, type Identity } from '../kit/api-call';
import { filesFieldOf } from '../kit/fields';
import { readInput } from '../kit/input';
import { Parameters } from '../kit/parameters';
import { accepted } from '../kit/refusals';
import type { RouteSpec } from '../kit/route';
import { PluginCallers } from '../plugins/plugin-callers';
import { addressOf } from './addresses';
import { Callers, proofOf } from './callers';
import { withOwnIds } from './customer-ids';
import { checkPermission } from './permission';
import { RateLimits } from './rate-limits';

/** Every route's way in: credentials, rate limit, permission, and only then its input. */
@Injectable()
export class Gate implements CanActivate {
  private readonly metricsToken: string | undefined;

  constructor(
    private readonly config: Config,
    private readonly log: Log,
    private readonly accounts: AccountsClient,
    private readonly callers: Callers,
    private readonly pluginCallers: PluginCallers,
    private readonly rateLimits: RateLimits,
  ) {
    this.metricsToken = config.variables.text('WALLET_METRICS_TOKEN');
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const reply = context.switchToHttp().getResponse<FastifyReply>();
    const { request } = reply;
    const { route } = request.routeOptions.config;
    if (!route) return false;

    const parameters = new Parameters(request);
    const { identity, timezone } = this.passesFreely(route, request)
      ? { identity: { ip: addressOf(request), caller: null }, timezone: 'UTC' }
      : await this.admit(route, request, parameters);
    const { currency } = this.config;
    // An upload is still on the wire, and its route reads it.
    const sent = filesFieldOf(route.input) ? {} : readInput(route, parameters, currency);
    const input = await withOwnIds(route, sent, this.accounts);
    const surroundings = { currency, timezone, log: this.log };
    request.call = new ApiCall(route, input, identity, reply, surroundings, sent);
    return true;
  }

  /** Probes and scrapes must get through when the other services are what is wrong. */
  private passesFreely(route: RouteSpec, { headers }: FastifyRequest): boolean {
    if (route.access !== 'operator' || !this.metricsToken) return route.unmetered ?? false;
    const [, token = ''] = /^Bearer +(.+)$/i.exec(headers.authorization ?? '') ?? [];
    return sameText(digest(token), digest(this.metricsToken));
  }

  private async admit(
    route: RouteSpec,
    request: FastifyRequest,
    parameters: Parameters,
  ): Promise<{ identity: Identity; timezone: string }> {
    const ip = addressOf(request);
    const settings = await this.accounts.settings();
    const askPlugins = this.pluginCallers.areInUse
      ? () => this.pluginCallers.identify(route, request, ip)
      : undefined;
    const byPlugin = askPlugins && (await askPlugins());
    const proof = byPlugin ? undefined : proofOf(request, parameters);
    const verdict = byPlugin ?? (await this.callers.identify(proof, ip));
    request.counted = true;
    accepted(
      await this.rateLimits.count(verdict.ok ? verdict.value : null, ip, settings.rate_limits),
    );
    const caller = accepted(verdict);
    checkPermission(route, caller);
    return {
      identity: { ip, proof, caller, askPlugins: byPlugin && askPlugins },
      timezone: settings.store.timezone,
    };
  }
}
