import { existsSync } from 'node:fs';
import {
  chooseEngine,
  connectDatabase,
  type Engine,
  listSequences,
  listTables,
  readingEngine,
  readRows,
  recordedMigrations,
  type Table,
  usedSecrets,
} from '@wallet/database';
import type { StoreSnapshot } from '@wallet/ledger';
import { type Clock, type Config, type Keyring, type Log, StartupError } from '@wallet/platform';
import { writeBackup } from './file';
import { type Batch, FORMAT, type Header, VERSION } from './format';
import { keyringWith } from './secrets';

const { withStoreSnapshot, chainedTo, isDerivedTable, recordBackup } =
  await import('@wallet/ledger');

export interface Parts {
  readonly config: Config;
  readonly clock: Clock;
  readonly log: Log;
  readonly onStep: (step: string) => void;
}

/** A copy of the embedded database cannot be matched with a live EventStoreDB, so such a store must be stopped. */
const engineFor = ({ config, clock, log }: Parts): Promise<Engine> =>
  config.eventStoreUrl ? chooseEngine(config, clock, log) : readingEngine(config);

async function describe(
  snapshot: StoreSnapshot,
  tables: readonly Table[],
  clock: Clock,
): Promise<Header> {
  const { transaction, currency, head } = snapshot;
  const { ids, retirements } = await usedSecrets(transaction);
  return {
    format: FORMAT,
    version: VERSION,
    takenAt: clock.date().toISOString(),
    currency,
    head,
    secretIds: ids,
    retirements,
    migrations: (await recordedMigrations(transaction)) ?? [],
    tables: Object.fromEntries(
      tables.map(({ name, columns }) => [name, columns.map((column) => column.name)]),
    ),
    sequences: await listSequences(transaction),
  };
}

async function* contentOf(
  snapshot: StoreSnapshot,
  { header, tables, keyring }: { header: Header; tables: readonly Table[]; keyring: Keyring },
): AsyncGenerator<Header | Batch> {
  yield header;
  for await (const page of chainedTo(snapshot.head, snapshot.events(), keyring))
    yield { events: page.map(({ position, id, type, data }) => [position, id, type, data]) };
  for (const table of tables)
    for await (const rows of readRows(snapshot.transaction, table))
      yield { table: table.name, rows };
}

/** Writes the whole store as it stood at one moment. It does not migrate the store, and only notes the time in it. */
export async function backUp(file: string, replace: boolean, parts: Parts): Promise<Header> {
  const { config, clock, onStep } = parts;
  if (!replace && existsSync(file))
    throw new StartupError(`${file} exists. Choose another name, or replace it with --force.`);
  onStep('Taking a snapshot');
  const database = await connectDatabase(await engineFor(parts));
  try {
    if (!(await recordedMigrations(database)))
      throw new StartupError('This database holds no store, so there is nothing to back up.');
    const saved = await withStoreSnapshot({ config, database, clock }, async (snapshot) => {
      const tables = (await listTables(snapshot.transaction)).filter(
        ({ name }) => !isDerivedTable(name),
      );
      const header = await describe(snapshot, tables, clock);
      const keyring = keyringWith(header.secretIds, config);
      keyring.loadRetired(header.retirements ?? []);
      // Encrypt with a secret that the store has used, since an unused one may still be discarded.
      const secret = keyring.secrets.find(({ id }) => header.secretIds.includes(id));
      onStep(`Writing ${snapshot.head.position} events and ${tables.length} tables`);
      await writeBackup(
        file,
        contentOf(snapshot, { header, tables, keyring }),
        secret ?? keyring.current,
      );
      return header;
    });
    // The file is whole, and a user who may only read must still be able to take it.
    await recordBackup(config, database, saved.takenAt).catch((err: unknown) =>
      parts.log.warn('The time of this backup could not be noted for "wallet doctor"', { err }),
    );
    return saved;
  } finally {
    await database.close();
  }
}
