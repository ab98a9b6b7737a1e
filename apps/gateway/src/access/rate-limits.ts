import { Injectable } from '@nestjs/common';
import { type Caller, ok, refuse, type Result, type Settings } from '@wallet/contracts';
import { SECOND } from '@wallet/platform';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { networkOf } from './addresses';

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
export class RateLimits {
  private readonly bursts = new RateLimiterMemory({ points: 1, duration: 5 });
  private readonly minutes = new RateLimiterMemory({ points: 1, duration: 60 });

  async count(caller: Caller | null, ip: string, limits: Limits): Promise<Result<null>> {
    const { owner, perMinute, burst } = allowanceOf(caller, ip, limits);
    // A call that the burst limit turns away costs nothing of the minute's allowance.
    const waitMs =
      (await excess(this.bursts, owner, burst)) ?? (await excess(this.minutes, owner, perMinute));
    if (waitMs === undefined) return ok(null);
    const retryAfterSeconds = Math.max(Math.ceil(waitMs / SECOND), 1);
    return refuse('too_many_requests', `Too many requests. Try again in ${retryAfterSeconds} s.`, {
      retryAfterSeconds,
    });
  }
}

/** Counts one call. If that is one too many, gives the time until the window ends. */
async function excess(
  window: RateLimiterMemory,
  owner: string,
  limit: number,
): Promise<number | undefined> {
  const { consumedPoints, msBeforeNext } = await window.penalty(owner);
  return consumedPoints > limit ? msBeforeNext : undefined;
}
