import { listTables, reseal, type Transaction } from '@wallet/database';
import { type Secret, StartupError } from '@wallet/platform';
import { isDerivedTable } from '../backup/store-snapshot';
import { type OfflineParts, openStream } from '../location/stream-location';
import { START } from '../stream/chain';
import { verifyOffline } from './offline';
import { anchorOf } from './verifier';

interface Retiring {
  readonly secrets: readonly Secret[];
  readonly knownHead?: string;
  /** Throws if a process of the store is running, and keeps any from starting. */
  readonly lockStore: (transaction: Transaction) => Promise<void>;
}

/**
 * Makes a stopped store independent of older secrets, all or nothing. No event changes: the ledger is
 * verified, and its head is then fixed under the current secret. Gives the number of values sealed anew.
 */
export async function retireSecrets(
  parts: OfflineParts,
  { secrets, knownHead, lockStore }: Retiring,
): Promise<number> {
  const { config, database, keyring } = parts;
  const verified = await verifyOffline(parts, knownHead, () => undefined);
  if (!verified.ok) {
    const lines = verified.problems.map(({ message }) => message);
    throw new StartupError(
      ['The ledger does not verify, so nothing was retired.', ...lines].join('\n'),
    );
  }
  const { position, mac } = verified.head ? anchorOf(verified.head) : START;

  return database.longTransaction(async (transaction) => {
    await lockStore(transaction);
    const stream = await openStream(config, transaction);
    if ((await stream.head().finally(() => stream.close())) !== position)
      throw new StartupError('The ledger has grown meanwhile. Stop the store and try again.');

    const tables = (await listTables(transaction)).filter(({ name }) => !isDerivedTable(name));
    let count = 0;
    for (const secret of secrets) {
      count += await reseal(transaction, tables, keyring, secret);
      await transaction.query('UPDATE wallet_secrets SET retirement = $2 WHERE id = $1', [
        secret.id,
        keyring.retirementOf(secret, { position, mac }),
      ]);
      await transaction.query(
        `DELETE FROM ledger.snapshots
         WHERE position IN (SELECT position FROM ledger.snapshots WHERE starts_with(signature, $1))`,
        [secret.id],
      );
    }
    return count;
  });
}
