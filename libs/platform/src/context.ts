import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';

/** What follows one piece of work through every `await`, and across services. */
export interface WorkContext {
  readonly correlationId: string;
  /** When the caller stops waiting, in real milliseconds since the epoch. */
  readonly deadline?: number;
  readonly inTransaction?: boolean;
}

const storage = new AsyncLocalStorage<WorkContext>();

export const newContext = (): WorkContext => ({ correlationId: randomUUID() });

export const currentContext = (): WorkContext => storage.getStore() ?? newContext();

export const currentCorrelationId = (): string | undefined => storage.getStore()?.correlationId;

export const runInContext = <T>(context: WorkContext, work: () => T): T =>
  storage.run(context, work);

/** For work that several callers share, which must not end when the first of them gives up. */
export const withoutDeadline = <T>(work: () => T): T =>
  runInContext({ ...currentContext(), deadline: undefined }, work);

/** Gives the calls that `work` makes less time than its own caller would. */
export function withinTime<T>(ms: number, work: () => T): T {
  const context = currentContext();
  const deadline = Math.min(context.deadline ?? Infinity, Date.now() + ms);
  return runInContext({ ...context, deadline }, work);
}

/** The embedded database has one connection, so a transaction that waits would stall every request. */
export function assertOutsideTransaction(what: string): void {
  if (storage.getStore()?.inTransaction) throw new Error(`${what} inside a transaction`);
}
