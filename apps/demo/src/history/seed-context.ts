import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Actor,
  generatedKey,
  type RequestContext,
  type Result,
  type UserId,
} from '@wallet/contracts';
import type { Bus } from '@wallet/messaging';
import { MINUTE, StartupError } from '@wallet/platform';
import type { SeedUser } from '../seed-users';
import type { HistoryClock } from './clock';

/** One step of the store's history. */
export interface SeedStep {
  readonly at: number;
  readonly run: () => Promise<unknown>;
}

export async function succeeded<Value>(call: Promise<Result<Value>>): Promise<Value> {
  const result = await call;
  if (!result.ok) throw new Error(`The demo store could not be filled: ${result.refusal.message}`);
  return result.value;
}

/** Waits for background work, so that it is dated before the clock moves on. */
export async function until(what: string, hasHappened: () => Promise<boolean>): Promise<void> {
  const deadline = performance.now() + MINUTE;
  while (!(await hasHappened())) {
    if (performance.now() > deadline)
      throw new StartupError(`The demo store could not be filled: it waited too long for ${what}.`);
    await sleep(2);
  }
}

/** The bus and clock that seed the store, and a request context for each call. */
export class SeedContext {
  private calls = 0;

  constructor(
    readonly bus: Bus,
    readonly clock: HistoryClock,
    private readonly administratorId: UserId | undefined,
  ) {}

  staff(): RequestContext {
    return this.contextOf({ via: 'session', userId: this.administratorId, staff: 'administrator' });
  }

  customer({ id }: SeedUser): RequestContext {
    return this.contextOf({ via: 'session', userId: id });
  }

  private contextOf(actor: Actor): RequestContext {
    return { actor, idempotency: generatedKey(`demo:${++this.calls}`) };
  }
}
