import {
  type Config,
  type Keyring,
  loadKeyring,
  type Log,
  needsGivenSecret,
  secretFileOf,
  secretRequired,
} from '@wallet/platform';
import { storeExists } from '../local-store';

/** A new store on an outside database needs WALLET_SECRET. An existing one may use its secret file. */
export async function keyringToServe(config: Config, log: Log): Promise<Keyring> {
  const keyring = loadKeyring(config);
  if (!needsGivenSecret(config)) return keyring;
  if (!(await storeExists(config))) throw secretRequired(config);
  log.warn(
    "The store's secret is only in the data directory, and the store cannot be opened without it. " +
      "Set WALLET_SECRET to the file's lines, joined with commas.",
    { file: secretFileOf(config) },
  );
  return keyring;
}
