import { SERVICE_NAMES, type Verification } from '@wallet/contracts';
import {
  chooseEngine,
  connectDatabase,
  insertRows,
  listTables,
  lockMigrations,
  openDatabase,
  recordedMigrations,
  recordSecret,
  runMigrations,
  secretGuardStorage,
  setSequences,
  skipLostIds,
  type Storage,
  storagesAt,
  type Table,
  type Transaction,
  useStandardText,
  withoutForeignKeys,
} from '@wallet/database';
import type { StoredEvent } from '@wallet/event-store';
import { type Service, storageOf } from '@wallet/hosting';
import {
  MINUTE,
  needsGivenSecret,
  type Restore,
  secretRequired,
  StartupError,
} from '@wallet/platform';
import { loadServices } from '@wallet/server/parts';
import type { Parts } from './backup';
import { BackupFile } from './file';
import type { Header } from './format';
import { keyringWith } from './secrets';

const { chainedTo, rebuildAndVerify, restoreStream } = await import('@wallet/ledger');

/** No call that changes a balance or a record has a longer deadline. */
const MAX_CALL_MS = MINUTE;

interface Checked {
  readonly backup: BackupFile;
  readonly services: readonly Service[];
  /** This release's tables, and what they were when the backup was taken. */
  readonly storages: { readonly now: readonly Storage[]; readonly saved: readonly Storage[] };
}

/** Runs every check that needs no access to the target database. */
export async function checkBackup(file: string, { config, onStep }: Parts): Promise<Checked> {
  onStep('Checking the file');
  const backup = await BackupFile.open(file, (ids) => keyringWith(ids, config));
  const { migrations, currency } = backup.header;

  const services = await loadServices(SERVICE_NAMES);
  const now = [secretGuardStorage, ...services.flatMap(storageOf)];
  const { storages: saved, unknown } = storagesAt(migrations, now);
  if (unknown.length > 0) {
    throw new StartupError(
      `${file} was written by a newer release (it has the migration "${unknown[0]}"). Upgrade this one.`,
    );
  }
  if (currency && currency !== config.currency.code)
    throw new StartupError(`This store keeps its money in ${currency}. Set WALLET_CURRENCY to it.`);
  return { backup, services, storages: { now, saved } };
}

/** The backup's tables that the migrations have made, with their columns in the backup's order. */
async function matchTables(transaction: Transaction, header: Header): Promise<Map<string, Table>> {
  const tables = new Map<string, Table>();
  for (const { name, columns } of await listTables(transaction)) {
    const saved = header.tables[name]?.map((wanted) => {
      const column = columns.find((candidate) => candidate.name === wanted);
      if (!column) throw new StartupError(`This release has no column ${wanted} in ${name}.`);
      return column;
    });
    if (saved) tables.set(name, { name, columns: saved });
  }
  return tables;
}

async function load(
  transaction: Transaction,
  checked: Checked,
  restore: Restore,
  parts: Parts,
): Promise<void> {
  const { backup } = checked;
  const { header, keyring } = backup;
  const tables = await matchTables(transaction, header);
  for (const name of Object.keys(header.tables).filter((saved) => !tables.has(saved)))
    parts.onStep(`Leaving out ${name}, which is not one of the store's tables`);

  async function* eventsAmidRows(): AsyncGenerator<StoredEvent[]> {
    for await (const batch of backup.batches()) {
      if ('events' in batch) {
        yield batch.events.map(([position, id, type, data]) => ({ position, id, type, data }));
      } else {
        const table = tables.get(batch.table);
        if (table) await insertRows(transaction, table, batch.rows);
      }
    }
  }

  await withoutForeignKeys(transaction, async () => {
    // Migrations give some tables a first row.
    for (const name of tables.keys()) await transaction.query(`DELETE FROM ${name}`);
    await restoreStream(
      { config: parts.config, keyring, restore },
      transaction,
      chainedTo(header.head, eventsAmidRows(), keyring),
    );
  });
  await setSequences(transaction, header.sequences);
  // The event that ends the restored stream is signed with it.
  await recordSecret(transaction, keyring);
}

/**
 * Restores at the backup's level of migrations, then migrates as any upgrade would. It is all one
 * transaction, so that a failure leaves no store that is partial, or that is not paused.
 */
async function fillEmptyDatabase(checked: Checked, parts: Parts): Promise<void> {
  const { config, clock, log, onStep } = parts;
  const callsExpireAt = clock.date(MAX_CALL_MS).getTime();
  const engine = await chooseEngine(config, clock, log);
  const database = await connectDatabase(engine, checked.storages.now);
  const restore = {
    backupTakenAt: new Date(checked.backup.header.takenAt),
    restoredAt: clock.date(),
  };
  try {
    await database.longTransaction(async (transaction) => {
      await lockMigrations(transaction);
      if (await recordedMigrations(transaction)) {
        throw new StartupError(
          'The database already holds a store. Restore into a new DATABASE_URL or WALLET_DATA_DIR, before anything is started there.',
        );
      }
      onStep('Restoring the ledger and the tables');
      await useStandardText(transaction);
      await runMigrations(transaction, checked.storages.saved);
      await load(transaction, checked, restore, parts);
      await runMigrations(transaction);
      await skipLostIds(transaction, restore);
      for (const service of checked.services) await service.afterRestore?.(transaction, restore);
      if (!config.isCluster) return;
      onStep('Waiting for the calls that are still in Kafka to expire');
      await clock.sleep(Math.max(callsExpireAt - clock.date().getTime(), 0));
    });
  } finally {
    await database.close();
  }
}

export async function restore(file: string, parts: Parts): Promise<[Header, Verification]> {
  const { config, clock, log, onStep } = parts;
  if (needsGivenSecret(config)) throw secretRequired(config);
  const checked = await checkBackup(file, parts);
  const { backup, storages } = checked;
  await fillEmptyDatabase(checked, parts);

  onStep('Rebuilding the read model and verifying the ledger');
  const database = await openDatabase(await chooseEngine(config, clock, log), storages.now);
  try {
    const { header, keyring } = backup;
    return [header, await rebuildAndVerify({ ...parts, database, keyring }, header.head)];
  } finally {
    await database.close();
  }
}
