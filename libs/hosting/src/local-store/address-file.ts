import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Config } from '@wallet/platform';

const fileOf = ({ dataDir }: Config): string => join(dataDir, 'address');

/**
 * Tells commands on this machine where the server listens, and returns a function that removes the file.
 * A server may have no directory to write to; commands then go by HOST and PORT.
 */
export async function publishAddress(config: Config, url: string): Promise<() => Promise<void>> {
  await writeFile(fileOf(config), url, { mode: 0o600 }).catch(() => undefined);
  return async () => {
    if ((await publishedAddress(config)) === url) await rm(fileOf(config), { force: true });
  };
}

/** A killed server leaves its address behind, so the server may not be running. */
export async function publishedAddress(config: Config): Promise<string | undefined> {
  const url = await readFile(fileOf(config), 'utf8').catch(() => '');
  return URL.canParse(url) ? url : undefined;
}
