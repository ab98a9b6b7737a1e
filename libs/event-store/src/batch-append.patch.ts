import type { EventStoreDBClient } from '@eventstore/db-client';

/**
 * A patch of `@eventstore/db-client`, made on this one instance. The client uses BatchAppend
 * whenever the server offers it, and has no option against that. Its BatchAppend has no deadline,
 * and lets one connection's failure reject the appends of another. Replacing the protected
 * `supports` denies every optional feature, which keeps the client on plain Append.
 */
export const withoutBatchAppend = (client: EventStoreDBClient): EventStoreDBClient =>
  Object.assign(client, { supports: () => Promise.resolve(false) });
