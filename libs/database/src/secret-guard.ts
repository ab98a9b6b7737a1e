import { type Keyring, StartupError } from '@wallet/platform';
import type { Database } from './database';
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
  ],
};

/** Refuses a keyring that could not open all that the store has sealed. Only ids are stored. */
export async function guardSecrets(database: Database, keyring: Keyring): Promise<void> {
  await database.transaction(async (transaction) => {
    await transaction.query('LOCK TABLE wallet_secrets');
    const used = await transaction.query<{ id: string }>('SELECT id FROM wallet_secrets');
    const missing = used.find(({ id }) => !keyring.find(id));
    if (missing) {
      throw new StartupError(
        `WALLET_SECRET lacks a secret that this store has used (its id is ${missing.id}). ` +
          'List every earlier secret after the current one. A generated secret is in the file "secret" of the data directory.',
      );
    }
    await transaction.query('INSERT INTO wallet_secrets VALUES ($1) ON CONFLICT DO NOTHING', [
      keyring.current.id,
    ]);
  });
}
