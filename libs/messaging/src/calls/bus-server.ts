import { type CustomTransportStrategy, type MessageHandler, Server } from '@nestjs/microservices';
import { type CallName, isFirstEffect } from '@wallet/contracts';
import { isTransient } from '@wallet/database';
import { type Log, runInContext, Unavailable } from '@wallet/platform';
import { isObservable, lastValueFrom } from 'rxjs';

export interface Envelope {
  readonly correlationId: string;
  /** When the caller stops waiting, in real milliseconds since the epoch. */
  readonly deadline: number;
  /** Calls with the same value reach the same replica, unless replicas come or go between them. */
  readonly affinity?: string;
  readonly request: unknown;
}

export type Answer =
  { readonly reply: unknown } | { readonly fault: 'failed' | Unavailable['outcome'] };

/** A call that got neither a reply nor a failure. */
export class Unanswered extends Unavailable {
  constructor(
    readonly call: CallName,
    outcome: Unavailable['outcome'],
  ) {
    super(`${call} is unavailable`, outcome);
  }
}

/** A handler's look-up can fail after its money has moved, so that leaves the outcome unknown. */
function outcomeOf(fault: unknown): Unavailable['outcome'] {
  if (fault instanceof Unanswered && !isFirstEffect(fault.call)) return 'unknown';
  return fault instanceof Unavailable ? fault.outcome : 'unknown';
}

/** The receiving half of a Nest transport. A network supplies `listen` and `close`. */
export abstract class BusServer extends Server implements CustomTransportStrategy {
  private inFlight = 0;
  private readonly drained: (() => void)[] = [];
  /** Runs after each call, in that call's context. */
  onHandled: ((call: string, ms: number) => void) | undefined;

  constructor(protected readonly log: Log) {
    super();
  }

  /** Runs the handler of a call. It never rejects. */
  answer(name: string, { correlationId, deadline, request }: Envelope): Promise<Answer> {
    const handler = this.messageHandlers.get(name);
    // A replica of an older release may lack the handler, and nobody waits for a late call.
    if (!handler || Date.now() > deadline) return Promise.resolve({ fault: 'not_done' });
    return runInContext({ correlationId, deadline }, () => this.run(name, handler, request));
  }

  /** Resolves when no call is left unanswered. */
  async drain(): Promise<void> {
    if (this.inFlight > 0) await new Promise<void>((resolve) => this.drained.push(resolve));
  }

  on(): never {
    throw new Error('This transport has no events to listen to');
  }

  unwrap(): never {
    throw new Error('This transport does not expose its connection');
  }

  private async run(name: string, handler: MessageHandler, request: unknown): Promise<Answer> {
    const startedAt = performance.now();
    this.inFlight++;
    try {
      const result: unknown = await handler(request);
      // Nest hands a thrown error back as a failing observable.
      return { reply: (isObservable(result) ? await lastValueFrom(result) : result) ?? null };
    } catch (err) {
      if (isTransient(err)) {
        this.log.warn('A call could not be served', { call: name, err });
        return { fault: outcomeOf(err) };
      }
      this.log.error('A call failed', { call: name, err });
      return { fault: 'failed' };
    } finally {
      this.onHandled?.(name, performance.now() - startedAt);
      if (--this.inFlight === 0) for (const resolve of this.drained.splice(0)) resolve();
    }
  }
}
