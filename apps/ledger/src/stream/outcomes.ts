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

const CONCURRENT_READS = 10;
const MAX_RECALLED_BYTES = 8 * 2 ** 20;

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

/** The events of that many keys are too large to hold at once. Ask for fewer. */
export class TooManyKeys extends Error {}

async function eventsAt(
  positions: readonly number[],
  keys: readonly string[],
  journal: Journal,
): Promise<Map<string, Recorded>> {
  const byKey = new Map<string, Recorded>();
  let bytes = 0;
  for (let start = 0; start < positions.length; start += CONCURRENT_READS) {
    if (bytes > MAX_RECALLED_BYTES) throw new TooManyKeys();
    const reads = positions
      .slice(start, start + CONCURRENT_READS)
      .map((position) => journal.read(position - 1, 1));
    for (const [record] of await Promise.all(reads)) {
      if (!record || !keys.includes(record.event.key))
        throw new Error('The key index disagrees with the stream');
      byKey.set(record.event.key, record);
      bytes += record.bytes;
    }
  }
  return byKey;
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
    const indexed = await eventsAt(positions, keys, journal);
    const done = await journal.exclusively(async () => {
      if (checkpoint < journal.rememberedAfter) return undefined;
      return { result: await task((key) => journal.recall(key) ?? indexed.get(key)) };
    });
    if (done) return done.result;
    await index.reach(journal.rememberedAfter);
  }
}
