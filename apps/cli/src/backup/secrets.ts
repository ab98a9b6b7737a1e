import {
  type Config,
  findKeyring,
  type Keyring,
  rotateSecretFile,
  secretFileOf,
  StartupError,
} from '@wallet/platform';

export const placeOfSecrets = (config: Config): string =>
  config.secrets.length > 0 ? 'WALLET_SECRET' : secretFileOf(config);

/** Never generates a secret, since a new one would open nothing. */
export function keyringWith(ids: readonly string[], config: Config): Keyring {
  const keyring = findKeyring(config);
  const missing = ids.filter((id) => !keyring?.find(id));
  if (keyring && missing.length === 0) return keyring;
  const given = keyring?.secrets.map(({ id }) => id).join(', ');
  throw new StartupError(
    `The store's secret is missing (id ${missing.join(', ')}). ` +
      (given ? `What ${placeOfSecrets(config)} holds is different (id ${given}). ` : '') +
      `Set WALLET_SECRET to every secret that the store has used, or put its file back at ${secretFileOf(config)}.`,
  );
}

export function rotateSecret(config: Config): Keyring {
  const file = secretFileOf(config);
  if (config.secrets.length > 0 || config.isCluster) {
    throw new StartupError(
      'The secret comes from WALLET_SECRET, so rotate it there: put a new one first, keep the others after it, and restart. ' +
        'In a cluster, first add it at the end in every process.',
    );
  }
  if (!findKeyring(config)) throw new StartupError(`There is no secret to rotate in ${file}.`);
  return rotateSecretFile(file);
}
