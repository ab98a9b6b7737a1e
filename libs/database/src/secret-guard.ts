import { type Keyring, StartupError } from '@wallet/platform';
import type { Database, Session, Transaction } from './database';
import type { Storage } from './migrations';

export const secretGuardStorage: Storage = {
  owner: 'platform',
  migrations: [
    { name: 'used secrets', sql: 'CREATE TABLE wallet_secrets (id text PRIMARY KEY)' },
    {
      name: "the store's time",
      sql: `
        CREATE TABLE wallet_clock (
          is_only_row boolean PRIMARY KEY DEFAULT true CHECK (is_only_row),
          at timestamptz NOT NULL,
          boot_id text,
          booted_at timestamptz NOT NULL,
          leap_ms float8 NOT NULL,
          confirmations int NOT NULL
        )`,
    },
    { name: 'retired secrets', sql: 'ALTER TABLE wallet_secrets ADD retirement text' },
  ],
};

export interface UsedSecrets {
  /** Those that the store needs. */
  readonly ids: readonly string[];
  readonly retiredIds: readonly string[];
  /** For `Keyring.loadRetired`. */
  readonly retirements: readonly string[];
}

export async function usedSecrets(session: Session): Promise<UsedSecrets> {
  // A backup reads a database that may not have the second column yet.
  const rows = await session.query<{ id: string; retirement?: string | null }>(
    'SELECT * FROM wallet_secrets',
  );
  return {
    ids: rows.flatMap(({ id, retirement }) => (retirement ? [] : id)),
    retiredIds: rows.flatMap(({ id, retirement }) => (retirement ? id : [])),
    retirements: rows.flatMap(({ retirement }) => retirement ?? []),
  };
}

/** Refuses a keyring that could not open all that the store has sealed, and tells it of retired secrets. */
export async function guardSecrets(database: Database, keyring: Keyring): Promise<void> {
  await database.transaction(async (transaction) => {
    await transaction.query('LOCK TABLE wallet_secrets');
    await recordSecret(transaction, keyring);
    const { ids, retirements } = await usedSecrets(transaction);
    const missing = ids.find((id) => !keyring.find(id));
    if (missing) {
      throw new StartupError(
        `WALLET_SECRET lacks a secret that this store has used (its id is ${missing}). ` +
          'List every earlier secret after the current one. A generated secret is in the file "secret" of the data directory.',
      );
    }
    keyring.loadRetired(retirements);
  });
}

/** Notes that the store has used the current secret, and so needs it from now on. It refuses a retired one. */
export async function recordSecret(transaction: Transaction, keyring: Keyring): Promise<void> {
  const { retiredIds } = await usedSecrets(transaction);
  if (retiredIds.includes(keyring.current.id)) {
    throw new StartupError(
      `The first secret in WALLET_SECRET (id ${keyring.current.id}) has been retired. Put the store's current secret first.`,
    );
  }
  await transaction.query('INSERT INTO wallet_secrets VALUES ($1) ON CONFLICT DO NOTHING', [
    keyring.current.id,
  ]);
}
