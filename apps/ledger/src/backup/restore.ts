import type { Verification } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import type { StoredEvent } from '@wallet/event-store';
import { type Config, type Keyring, type Restore, StartupError } from '@wallet/platform';
import { type OfflineParts, openStream } from '../location/stream-location';
import { firstAppendOf } from '../location/move';
import { ReadModel } from '../read-model/read-model';
import { BrokenChain, Chain, type Link, START, STREAM } from '../stream/chain';
import { Journal } from '../stream/journal';
import { Verifier } from '../verification/verifier';
import { withSkippedIds } from './skipped-ids';

type Pages = AsyncIterable<readonly StoredEvent[]>;

/** Passes the events on, and throws unless they are the unbroken chain that ends in `head`. */
export async function* chainedTo(head: Link, pages: Pages, keyring: Keyring): Pages {
  const chain = new Chain(keyring);
  let last = START;
  try {
    for await (const page of pages) {
      for (const event of page) last = chain.follow(last, event);
      yield page;
    }
    if (last.mac !== head.mac) throw new BrokenChain(last.position + 1, 'is missing');
  } catch (error) {
    throw error instanceof BrokenChain ? new StartupError(error.message) : error;
  }
}

/**
 * Gives an empty store its stream, where the environment points. In EventStoreDB the stream has a
 * new name that only this transaction knows, so after a rollback nothing refers to it.
 */
export async function restoreStream(
  { config, keyring, restore }: { config: Config; keyring: Keyring; restore: Restore },
  transaction: Transaction,
  saved: Pages,
): Promise<void> {
  const chain = new Chain(keyring);
  const pages = withSkippedIds(saved, { chain, currency: config.currency.code, restore });
  const stream = await openStream(config, transaction);
  try {
    let after = 0;
    for await (const page of pages) {
      for (let rest = page; rest.length > 0;) {
        const events = firstAppendOf(rest);
        if ((await stream.append(STREAM, after, events)) === 'conflict')
          throw new StartupError("Something else is writing to the ledger's new stream.");
        after += events.length;
        rest = rest.slice(events.length);
      }
    }
  } finally {
    await stream.close();
  }
}

/** Builds the read model of a restored ledger, and verifies all of it against the backup's head. */
export async function rebuildAndVerify(parts: OfflineParts, head: Link): Promise<Verification> {
  const { config, database, keyring } = parts;
  const store = await openStream(config, database);
  const journal = new Journal({ store, chain: new Chain(keyring) });
  try {
    const readModel = new ReadModel(database, journal);
    await readModel.open();
    await readModel.current();
    await database.longTransaction((transaction) => transaction.query('ANALYZE'));
    const anchors = head.position > 0 ? [{ ...head, name: 'the backup' }] : [];
    return await new Verifier({ store, database, keyring }, anchors).run();
  } finally {
    await store.close();
  }
}
