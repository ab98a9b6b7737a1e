import type { EventStoreDBClient } from '@eventstore/db-client';

/**
 * A patch of `@eventstore/db-client`, made on this one instance. After a failed call the client
 * starts its async `handleError` and never awaits it. That rejects if the cluster cannot be
 * discovered meanwhile, which would end the process. Ignoring it loses nothing: the failed call
 * has its own error, and the next call discovers the cluster again.
 */
export function survivingFailedDiscovery(client: EventStoreDBClient): EventStoreDBClient {
  const original = client['handleError'];
  const handleError: typeof original = (...failure) => original(...failure).catch(() => undefined);
  return Object.assign(client, { handleError });
}
