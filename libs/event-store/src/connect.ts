import { NotUpYet, Unavailable, type Variables } from '@wallet/platform';
import type { EventStore } from './event-store';

/** Not checked as a URL, because it may name several hosts. */
export const eventStoreUrl = (variables: Variables): string | undefined =>
  variables.checked(
    'EVENTSTORE_URL',
    'a connection string that starts with esdb:// or esdb+discover://',
    (url) => /^esdb(\+discover)?:\/\//.test(url),
  );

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
