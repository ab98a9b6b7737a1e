import { isTransient, type Transaction, useStandardText } from '@wallet/database';
import type { StoredEvent } from '@wallet/event-store';
import { type Clock, StartupError } from '@wallet/platform';
import type { BookStream } from '../location/book-stream';
import {
  connect,
  findLocation,
  type OfflineParts,
  type StreamLocation,
} from '../location/stream-location';
import { VIEW } from '../read-model/tables';
import { type Link, linkOf, START, STREAM } from '../stream/chain';

const PAGE_SIZE = 500;
const ATTEMPTS = 10;
const APPEND_WAIT_MS = 10;

/**
 * What a backup reads: a snapshot of the database, and the stream as it was at that moment.
 * The snapshots in `stream/snapshots.ts` are something else, namely copies of the book alone.
 */
export interface StoreSnapshot {
  readonly transaction: Transaction;
  readonly head: Link;
  /** Unknown until the first event. */
  readonly currency: string | null;
  events(): AsyncGenerator<StoredEvent[]>;
}

/** Tables that a restore fills from the events, or that say nothing true of a restored store. */
export const isDerivedTable = (name: string): boolean =>
  name.startsWith(VIEW) ||
  ['event_store.events', 'ledger.home', 'ledger.last_backup', 'ledger.snapshots'].includes(name);

/**
 * Takes the transaction's snapshot while the stream stands still, and gives the head. An earlier
 * head would lack events that records know of; a later one would have moves without their records.
 *
 * The writer looks up its keys before each append, so locking that table pauses it in any process,
 * until this transaction lets go. The pause has worked if the head is the same before and after.
 */
async function snapshotWhilePaused(
  transaction: Transaction,
  stream: BookStream,
  waitForAppends: () => Promise<unknown>,
): Promise<number | undefined> {
  try {
    await transaction.query(`SAVEPOINT pause; SET LOCAL lock_timeout = '1s'; LOCK ${VIEW}.keys`);
    await waitForAppends();
    const { position } = await stream.end();
    await transaction.query('SELECT');
    return position === (await stream.end()).position ? position : undefined;
  } catch (error) {
    if (!isTransient(error)) throw error;
    return undefined;
  } finally {
    await transaction.query('ROLLBACK TO pause');
  }
}

async function snapshotUpTo(
  transaction: Transaction,
  stream: BookStream,
  last: number,
): Promise<StoreSnapshot> {
  const eventAt = async (position: number): Promise<StoredEvent | undefined> =>
    last === 0 ? undefined : (await stream.read(STREAM, position - 1, 1))[0];
  const [first, latest] = [await eventAt(1), await eventAt(last)];
  return {
    transaction,
    head: latest ? linkOf(latest) : START,
    currency: first ? (JSON.parse(first.data) as { currency: string }).currency : null,
    async *events() {
      for (let after = 0; after < last;) {
        const page = await stream.read(STREAM, after, Math.min(last - after, PAGE_SIZE));
        if (page.length === 0)
          throw new StartupError(`Event ${after + 1} of the ledger is missing.`);
        yield page;
        after += page.length;
      }
    },
  };
}

/** The read model is not in a backup, so this is the last chance to notice a lost tail. */
async function assertStreamComplete(
  transaction: Transaction,
  last: number,
  location: StreamLocation,
): Promise<void> {
  if ((await findLocation(transaction))?.name !== location.name)
    throw new StartupError('The ledger has just moved. Run the command again.');
  if (await transaction.first(`SELECT FROM ${VIEW}.checkpoint WHERE position > $1`, [last]))
    throw new StartupError("The ledger's stream is shorter than it was, so no backup was made.");
}

/** Lets `read` see the store at one moment for as long as it likes, while the ledger goes on. */
export async function withStoreSnapshot<T extends object>(
  { config, database, clock }: Omit<OfflineParts, 'keyring'> & { readonly clock: Clock },
  read: (snapshot: StoreSnapshot) => Promise<T>,
): Promise<T> {
  const location = await findLocation(database);
  if (!location)
    throw new StartupError('This store has never run, so there is nothing to back up.');
  const isSeparateStore = location.kind === 'eventstoredb';
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const result = await database.longTransaction(async (transaction) => {
      await transaction.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
      await useStandardText(transaction);
      const stream = await connect(location, config, transaction);
      try {
        const last = isSeparateStore
          ? await snapshotWhilePaused(transaction, stream, () =>
              clock.sleep(APPEND_WAIT_MS * attempt ** 2),
            )
          : (await stream.end()).position;
        if (last === undefined) return undefined;
        await assertStreamComplete(transaction, last, location);
        return await read(await snapshotUpTo(transaction, stream, last));
      } finally {
        await stream.close();
      }
    });
    if (result) return result;
  }
  throw new StartupError('The ledger could not be paused. Run the command again.');
}
