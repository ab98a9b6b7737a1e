import { randomUUID } from 'node:crypto';
import { promiseHooks } from 'node:v8';

/** What follows one piece of work through every `await`, and across services. */
export interface WorkContext {
  readonly correlationId: string;
  /** When the caller stops waiting, in real milliseconds since the epoch. */
  readonly deadline?: number;
  readonly inTransaction?: boolean;
}

const CONTEXT = Symbol('context');
type Marked = Promise<unknown> & { [CONTEXT]?: WorkContext };

let current: WorkContext | undefined;

// AsyncLocalStorage would also follow timers and sockets, at a tenth of a transfer's time on Node 20.
promiseHooks.createHook({
  init: (promise: Marked) => void (promise[CONTEXT] = current),
  before: (promise: Marked) => void (current = promise[CONTEXT]),
  after: () => void (current = undefined),
});

export const newContext = (): WorkContext => ({ correlationId: randomUUID() });

export const currentContext = (): WorkContext => current ?? newContext();

export const currentCorrelationId = (): string | undefined => current?.correlationId;

export function runInContext<T>(context: WorkContext, work: () => T): T {
  const outer = current;
  current = context;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** A timer or a stream calls back in no context, unless the callback has been through this. */
export function keepingContext<T>(callback: () => T): () => T {
  const context = currentContext();
  return () => runInContext(context, callback);
}

/** For work that several callers share, which must not end when the first of them gives up. */
export const withoutDeadline = <T>(work: () => T): T =>
  runInContext({ ...currentContext(), deadline: undefined }, work);

/** Gives the calls that `work` makes less time than its own caller would. */
export function withinTime<T>(ms: number, work: () => T): T {
  const context = currentContext();
  const deadline = Math.min(context.deadline ?? Infinity, Date.now() + ms);
  return runInContext({ ...context, deadline }, work);
}

/** The embedded database has one connection: waiting for anything while holding it stalls all. */
export function assertOutsideTransaction(what: string): void {
  if (current?.inTransaction) throw new Error(`${what} inside a transaction`);
}
