import { Mutex } from 'async-mutex';
import { withoutDeadline } from './context';

/**
 * Lets concurrent callers share one run of `task`. They share only a run that starts after they
 * asked, so nobody gets a stale answer.
 */
export function singleFlight<T>(task: () => Promise<T>): () => Promise<T> {
  const mutex = new Mutex();
  let next: Promise<T> | undefined;
  return () =>
    (next ??= mutex.runExclusive(() => {
      next = undefined;
      return withoutDeadline(task);
    }));
}
