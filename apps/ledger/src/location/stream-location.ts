import { randomUUID } from 'node:crypto';
import type { Session } from '@wallet/database';
import {
  connectEventStoreDb,
  type EventStore,
  eventStoreUrl,
  PostgresEventStore,
} from '@wallet/event-store';
import { type Config, StartupError } from '@wallet/platform';
import { STREAM } from '../stream/chain';
import { BookStream } from './book-stream';

export type StoreKind = EventStore['kind'];

export const STORE_NAMES = { postgres: 'PostgreSQL', eventstoredb: 'EventStoreDB' };

/** Where the database says that its book lives. */
export interface Home {
  readonly kind: StoreKind;
  readonly name: string;
}

/** Never used before, so stores can share a server and none can take another's stream for its own. */
export const newStreamName = (): string => `${STREAM}-${randomUUID()}`;

export const findHome = (database: Session): Promise<Home | undefined> =>
  database.first<Home>('SELECT kind, name FROM ledger.home WHERE book = $1', [STREAM]);

export async function connect(
  kind: StoreKind,
  config: Config,
  database: Session,
): Promise<EventStore> {
  if (kind === 'postgres') return new PostgresEventStore(database);
  const url = eventStoreUrl(config.variables);
  if (!url) throw new StartupError('EVENTSTORE_URL must be set, to reach EventStoreDB.');
  return connectEventStoreDb(url);
}

async function settle(database: Session, kind: StoreKind): Promise<Home> {
  await database.query(
    'INSERT INTO ledger.home (book, kind, name) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
    [STREAM, kind, kind === 'postgres' ? STREAM : newStreamName()],
  );
  return (await findHome(database)) ?? settle(database, kind);
}

/** A new store settles where the environment points. From then on, any other place is refused. */
export async function openHome(config: Config, database: Session): Promise<BookStream> {
  const kind = eventStoreUrl(config.variables) ? 'eventstoredb' : 'postgres';
  const home = await settle(database, kind);
  if (home.kind !== kind) {
    throw new StartupError(
      `This store's ledger lives in ${STORE_NAMES[home.kind]}, not in ${STORE_NAMES[kind]}. ` +
        `${kind === 'postgres' ? 'Set' : 'Unset'} EVENTSTORE_URL, or move the ledger with "wallet ledger copy".`,
    );
  }
  const stream = new BookStream(await connect(kind, config, database), home.name);
  if (!(await stream.end()).isSealed) return stream;
  await stream.close();
  throw new StartupError('A move of the ledger is unfinished. Run "wallet ledger copy" again.');
}
