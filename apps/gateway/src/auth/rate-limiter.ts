import { Injectable } from '@nestjs/common';
import { type Caller, ok, refuse, type Result, type Settings } from '@wallet/contracts';
import { SECOND } from '@wallet/platform';
import { Plugins } from '@wallet/plugins';
import type { FastifyRequest } from 'fastify';
import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { restCaller } from '../plugins/hook-arguments';
import { addressOf, networkOf } from './addresses';

const HOOKS = [
  'wkwp_rest_rate_limit_per_key',
  'wkwp_rest_rate_limit_per_ip',
  'wkwp_rest_rate_limit_burst',
] as const;

type Limits = Settings['rate_limits'];

interface Allowance {
  readonly owner: string;
  readonly perMinute: number;
  readonly burst: number;
}

function allowanceOf(
  caller: Caller | null,
  ip: string,
  { per_ip, per_key, burst }: Limits,
): Allowance {
  if (!caller) return { owner: `ip ${networkOf(ip)}`, perMinute: per_ip, burst };
  const { actor, key } = caller;
  if (!key)
    return { owner: `user ${actor.userId}`, perMinute: actor.staff ? per_key : per_ip, burst };
  return {
    owner: `key ${actor.keyId}`,
    perMinute: key.rateLimit ?? per_key,
    burst: key.burst ?? burst,
  };
}

/** Counts calls in this process. The limiters only count, because the limits are live settings. */
@Injectable()
export class RateLimiter {
  private readonly bursts = new RateLimiterMemory({ points: 1, duration: 5 });
  private readonly minutes = new RateLimiterMemory({ points: 1, duration: 60 });

  constructor(private readonly plugins: Plugins) {}

  /** Counts against the caller, or against the address while no caller is known. */
  async count(request: FastifyRequest, { rate_limits: limits }: Settings): Promise<Result<null>> {
    request.counted = true;
    const { caller, ip } = request.identity ?? { caller: null, ip: addressOf(request) };
    if (caller?.actor.via === 'cli') return ok(null);
    const usual = allowanceOf(caller, ip, limits);
    const isFiltered = HOOKS.some((hook) => this.plugins.has(hook));
    const allowance = isFiltered ? await this.filtered(usual, caller) : ok(usual);
    if (!allowance.ok) return allowance;
    const { owner, perMinute, burst } = allowance.value;
    // A call that the burst limit turns away costs nothing of the minute's allowance.
    const waitMs =
      waitFor(await this.bursts.penalty(owner), burst) ??
      waitFor(await this.minutes.penalty(owner), perMinute);
    if (waitMs === undefined) return ok(null);
    const retryAfterSeconds = Math.max(Math.ceil(waitMs / SECOND), 1);
    return refuse('too_many_requests', `Too many requests. Try again in ${retryAfterSeconds} s.`, {
      retryAfterSeconds,
    });
  }

  private async filtered(usual: Allowance, caller: Caller | null): Promise<Result<Allowance>> {
    const who = restCaller(caller);
    const tier = caller?.key || caller?.actor.staff ? 'per_key' : 'per_ip';
    const perMinute = await this.plugins.filter(
      `wkwp_rest_rate_limit_${tier}`,
      usual.perMinute,
      who,
    );
    if (!perMinute.ok) return perMinute;
    const burst = await this.plugins.filter('wkwp_rest_rate_limit_burst', usual.burst, who);
    return burst.ok ? ok({ ...usual, perMinute: perMinute.value, burst: burst.value }) : burst;
  }
}

/** If the call just counted is one too many, the time until its window ends. */
const waitFor = (counted: RateLimiterRes, limit: number): number | undefined =>
  counted.consumedPoints > limit ? counted.msBeforeNext : undefined;
