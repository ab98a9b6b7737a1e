import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, StartupError } from '@wallet/platform';

async function holdsStore(connectionString: string): Promise<boolean> {
  const { default: pg } = await import('pg');
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  try {
    await client.connect();
    const { rowCount } = await client.query(`SELECT WHERE to_regclass('wallet_secrets') NOTNULL`);
    return rowCount === 1;
  } catch (error) {
    const { code = 'no answer' } = error as NodeJS.ErrnoException;
    throw new StartupError(`The database in DATABASE_URL cannot be reached (${code}).`);
  } finally {
    await client.end();
  }
}

export const storeExists = async ({ databaseUrl, dataDir }: Config): Promise<boolean> =>
  databaseUrl ? holdsStore(databaseUrl) : existsSync(join(dataDir, 'database', 'pgdata'));
