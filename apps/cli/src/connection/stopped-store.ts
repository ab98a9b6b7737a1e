import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '@wallet/platform';
import { Failure } from '../output';

export const hasSecret = ({ secrets, dataDir }: Config): boolean =>
  secrets.length > 0 || existsSync(join(dataDir, 'secret'));

async function holdsStore(connectionString: string): Promise<boolean> {
  const { default: pg } = await import('pg');
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  try {
    await client.connect();
    const { rowCount } = await client.query(`SELECT WHERE to_regclass('wallet_secrets') NOTNULL`);
    return rowCount === 1;
  } catch (error) {
    const { code = 'no answer' } = error as NodeJS.ErrnoException;
    throw new Failure(`The database in DATABASE_URL cannot be reached (${code}).`);
  } finally {
    await client.end();
  }
}

export const storeExists = async ({ databaseUrl, dataDir }: Config): Promise<boolean> =>
  databaseUrl ? holdsStore(databaseUrl) : existsSync(join(dataDir, 'database', 'pgdata'));

/** Opening a store creates whatever it lacks, which would hide a mistyped directory. */
export async function checkStoreExists(config: Config, mayCreate: boolean): Promise<void> {
  const { databaseUrl, dataDir } = config;
  if (await storeExists(config)) {
    if (mayCreate || hasSecret(config)) return;
    throw new Failure(`The store's secret is not in ${dataDir}. Set WALLET_SECRET.`);
  }
  if (!databaseUrl && existsSync(join(dataDir, 'secret')))
    throw new Failure(`${dataDir} holds a store's secret but no database. Set DATABASE_URL.`);
  if (mayCreate) return;
  throw new Failure(
    `There is no store in ${databaseUrl ? 'the database of DATABASE_URL' : dataDir}. ` +
      'Set WALLET_DATA_DIR, or WALLET_URL with WALLET_KEY and WALLET_KEY_SECRET.',
  );
}
