import { randomUUID } from 'node:crypto';
import type { Database, Session } from '@wallet/database';
import { connectEventStoreDb, type EventStore, PostgresEventStore } from '@wallet/event-store';
import { type Config, type Keyring, StartupError } from '@wallet/platform';
import { STREAM } from '../stream/chain';
import { BookStream } from './book-stream';

export type StoreKind = EventStore['kind'];

export const STORE_NAMES = { postgres: 'PostgreSQL', eventstoredb: 'EventStoreDB' };

/** The event store and the stream that hold the book, as recorded in `ledger.home`. */
export interface StreamLocation {
  readonly kind: StoreKind;
  readonly name: string;
}

/** What the commands that open the stream without a running ledger may need. */
export interface OfflineParts {
  readonly config: Config;
  readonly database: Database;
  readonly keyring: Keyring;
}

/** Unique, so that several stores can share one EventStoreDB server. */
export const newStreamName = (): string => `${STREAM}-${randomUUID()}`;

export const findLocation = (database: Session): Promise<StreamLocation | undefined> =>
  database.first<StreamLocation>('SELECT kind, name FROM ledger.home WHERE book = $1', [STREAM]);

export async function connect(
  { kind, name }: StreamLocation,
  config: Config,
  database: Session,
): Promise<BookStream> {
  if (kind === 'postgres') return new BookStream(new PostgresEventStore(database), name);
  const url = config.eventStoreUrl;
  if (!url) throw new StartupError('EVENTSTORE_URL must be set, to reach EventStoreDB.');
  return new BookStream(await connectEventStoreDb(url), name);
}

async function findOrRecordLocation(database: Session, kind: StoreKind): Promise<StreamLocation> {
  await database.query(
    'INSERT INTO ledger.home (book, kind, name) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
    [STREAM, kind, kind === 'postgres' ? STREAM : newStreamName()],
  );
  return (await findLocation(database)) ?? findOrRecordLocation(database, kind);
}

/** A new store records the location that its environment names, and refuses any other afterwards. */
export async function openStream(config: Config, database: Session): Promise<BookStream> {
  const kind = config.eventStoreUrl ? 'eventstoredb' : 'postgres';
  const location = await findOrRecordLocation(database, kind);
  if (location.kind !== kind) {
    throw new StartupError(
      `This store's ledger lives in ${STORE_NAMES[location.kind]}, not in ${STORE_NAMES[kind]}. ` +
        `${kind === 'postgres' ? 'Set' : 'Unset'} EVENTSTORE_URL, or move the ledger with "wallet ledger copy".`,
    );
  }
  const stream = await connect(location, config, database);
  if (!(await stream.end()).isSealed) return stream;
  await stream.close();
  throw new StartupError('A move of the ledger is unfinished. Run "wallet ledger copy" again.');
}
