import { withoutDeadline } from './context';

/** Runs tasks one after another, in the order asked. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();

  take<T>(task: () => Promise<T>): Promise<T> {
    const result = this.last.then(task);
    this.last = result.catch(() => undefined);
    return result;
  }
}

/**
 * Lets many callers share one run of `probe`, but only a run that starts after they asked,
 * so that nobody gets an answer older than their question.
 */
export function sharedProbe<T>(probe: () => Promise<T>): () => Promise<T> {
  const turns = new Turns();
  let next: Promise<T> | undefined;
  return () =>
    (next ??= turns.take(() => {
      next = undefined;
      return withoutDeadline(probe);
    }));
}
