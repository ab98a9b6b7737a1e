import {
  chooseEngine,
  type Database,
  guardSecrets,
  openDatabase,
  secretGuardStorage,
} from '@wallet/database';
import { storageOf } from '@wallet/hosting';
import { type Clock, type Config, type Keyring, loadKeyring, Log } from '@wallet/platform';
import { checkStoreExists } from '../connection';

/** Opens the ledger's tables without starting any service. */
export async function withLedgerTables<T>(
  config: Config,
  clock: Clock,
  work: (parts: { config: Config; database: Database; keyring: Keyring }) => Promise<T>,
): Promise<T> {
  await checkStoreExists(config, false);
  const { ledger } = await import('@wallet/ledger');
  const keyring = loadKeyring(config);
  const engine = await chooseEngine(config, clock, Log.create('silent'));
  const database = await openDatabase(engine, [secretGuardStorage, ...storageOf(ledger)]);
  try {
    await guardSecrets(database, keyring);
    return await work({ config, database, keyring });
  } finally {
    await database.close();
  }
}
