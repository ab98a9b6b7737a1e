import {
  chooseEngine,
  guardSecrets,
  openDatabase,
  secretGuardStorage,
  type Transaction,
  usedSecrets,
} from '@wallet/database';
import { CLOCK_WATCH_MS, storageOf } from '@wallet/hosting';
import { loadKeyring, SECOND, StartupError } from '@wallet/platform';
import { checkStoreExists } from '../connection';
import type { Parts } from './backup';

const { ledger, retireSecrets } = await import('@wallet/ledger');

const CHECK_MS = 250;

/**
 * The embedded database lets no second process in. On a server, every process of the store reads
 * the clock's table every few seconds, so one that runs soon waits for this lock.
 */
async function lockStore(transaction: Transaction, { config, clock }: Parts): Promise<void> {
  await transaction.query('LOCK wallet_secrets, wallet_clock');
  if (!config.databaseUrl) return;
  for (let waitedMs = 0; waitedMs < CLOCK_WATCH_MS + 2 * SECOND; waitedMs += CHECK_MS) {
    await clock.sleep(CHECK_MS);
    const waiting = await transaction.first(
      `SELECT FROM pg_locks WHERE relation = 'wallet_clock'::regclass AND NOT granted
         AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
    );
    if (waiting) throw new StartupError('The store is running. Stop every process of it first.');
  }
}

/** Retires every secret but the first. Gives their ids, and how many values were sealed anew. */
export async function retireOlderSecrets(
  knownHead: string | undefined,
  parts: Parts,
): Promise<{ ids: string[]; count: number }> {
  const { config, clock, log, onStep } = parts;
  await checkStoreExists(config, false);
  const keyring = loadKeyring(config);
  const engine = await chooseEngine(config, clock, log);
  const database = await openDatabase(engine, [secretGuardStorage, ...storageOf(ledger)]);
  try {
    const { ids } = await usedSecrets(database);
    // A mistyped secret would otherwise become the only one that opens the store.
    if (!ids.includes(keyring.current.id)) {
      throw new StartupError(
        `The store has not run with the first secret (id ${keyring.current.id}), or has retired it. Start it with the new secret first.`,
      );
    }
    await guardSecrets(database, keyring);
    const secrets = keyring.secrets.filter(
      ({ id }) => id !== keyring.current.id && ids.includes(id),
    );
    if (secrets.length === 0) return { ids: [], count: 0 };
    onStep('Verifying the ledger, and encrypting under the current secret');
    const count = await retireSecrets(
      { config, database, keyring },
      { secrets, knownHead, lockStore: (transaction) => lockStore(transaction, parts) },
    );
    return { ids: secrets.map(({ id }) => id), count };
  } finally {
    await database.close();
  }
}
