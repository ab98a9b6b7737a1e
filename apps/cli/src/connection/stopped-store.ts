import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { storeExists } from '@wallet/hosting/local-store';
import type { Config } from '@wallet/platform';
import { Failure } from '../output';

export const hasSecret = ({ secrets, dataDir }: Config): boolean =>
  secrets.length > 0 || existsSync(join(dataDir, 'secret'));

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
