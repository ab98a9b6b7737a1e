import { NotUpYet, Unavailable } from '@wallet/platform';
import type { EventStore } from './event-store';

/** The gRPC client is loaded only here, so a store without EventStoreDB never pays for it. */
export async function connectEventStoreDb(url: string): Promise<EventStore> {
  const { EventStoreDb } = await import('./eventstoredb');
  const store = new EventStoreDb(url);
  try {
    await store.head('book-probe');
    return store;
  } catch (error) {
    await store.close();
    if (!(error instanceof Unavailable)) throw error;
    throw new NotUpYet(`${error.message}. Check EVENTSTORE_URL.`, { cause: error.cause });
  }
}
