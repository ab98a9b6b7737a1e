import {
  type EventHeader,
  isAnothersKey,
  KEY_REUSED,
  keyUsedBy,
  ok,
  refusedAgain,
  type Outcome,
} from '@wallet/contracts';
import type { Recorded } from './chain';
import { summaryOf } from './event-summary';
import type { Journal } from './journal';

/** Finds the keys of events that are too old for the journal's memory. */
export interface KeyIndex {
  /** The positions of those keys that it holds, and how far it reached at that same moment. */
  lookUp(
    keys: readonly string[],
  ): Promise<{ readonly checkpoint: number; readonly positions: readonly number[] }>;
  reach(position: number): Promise<void>;
}

/** The answer to a caller whose key already has this event. */
export function outcomeOf(
  { event, position }: Recorded,
  { request, actor }: Pick<EventHeader, 'request' | 'actor'>,
): Outcome {
  const { keyId } = event.actor;
  // A key without a request digest is a service's own, so it does not matter who triggered it.
  if (event.request && isAnothersKey(keyId, actor)) return keyUsedBy(keyId, summaryOf(event));
  if (event.request !== request) return KEY_REUSED;
  return event.type === 'Refused' ? refusedAgain(event.refusal) : ok({ position, ...event });
}

/**
 * Runs `task` under the journal's mutex, and gives it a way to find the event of any of `keys`.
 * The index is asked once. If it ends before the journal's memory begins, a key could lie
 * between the two, so the index catches up and is asked again.
 */
export async function withKnownKeys<T>(
  journal: Journal,
  index: KeyIndex,
  keys: readonly string[],
  task: (find: (key: string) => Recorded | undefined) => Promise<T>,
): Promise<T> {
  for (;;) {
    const { checkpoint, positions } = await index.lookUp(keys);
    const indexed = new Map<string, Recorded>();
    for (const [record] of await Promise.all(
      positions.map((position) => journal.read(position - 1, 1)),
    )) {
      if (!record || !keys.includes(record.event.key))
        throw new Error('The key index disagrees with the stream');
      indexed.set(record.event.key, record);
    }
    const done = await journal.exclusively(async () => {
      if (checkpoint < journal.rememberedAfter) return undefined;
      return { result: await task((key) => journal.recall(key) ?? indexed.get(key)) };
    });
    if (done) return done.result;
    await index.reach(journal.rememberedAfter);
  }
}
