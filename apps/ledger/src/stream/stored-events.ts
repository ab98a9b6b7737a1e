import type { EventStore } from '@wallet/event-store';
import { type Link, linkOf, STREAM } from './chain';

/** Whether the stream holds this event. Its MAC depends on all earlier events, so it holds those too. */
export async function isStored(store: EventStore, { position, mac }: Link): Promise<boolean> {
  if (position === 0) return true;
  const [stored] = await store.read(STREAM, position - 1, 1);
  return stored !== undefined && linkOf(stored).mac === mac;
}

/**
 * `isStored` as an SQL condition, given the placeholders of the event's position and MAC. A statement
 * that writes from memory needs it, since it may be the first to reach a database after a failover.
 * It is true for a stream in EventStoreDB, which such a failover does not touch.
 */
export const isStoredSql = (position: string, mac: string): string =>
  `NOT EXISTS (
     SELECT FROM ledger.home WHERE kind = 'postgres' AND NOT EXISTS (
       SELECT FROM event_store.events event
       WHERE stream = home.name AND event.position = ${position}
         AND right(event.data, length(${mac}) + 2) = ${mac} || '"}'
     )
   )`;
