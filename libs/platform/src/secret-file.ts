import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { Config } from './config';
import { StartupError } from './faults';
import { Keyring, randomToken } from './keyring';

/** Flushes a file, or a directory's list of names, to the disk. */
export function syncToDisk(path: string, kind: 'file' | 'directory'): void {
  if (kind === 'directory' && process.platform === 'win32') return;
  const descriptor = openSync(path, kind === 'file' ? 'r+' : 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function createSecretFile(file: string): void {
  const draft = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(draft, `${randomToken()}\n`, { mode: 0o600 });
  try {
    syncToDisk(draft, 'file');
    // Unlike a rename, a link never replaces the secret of a process that was quicker.
    linkSync(draft, file);
    syncToDisk(dirname(file), 'directory');
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    rmSync(draft);
  }
}

export const secretFileOf = ({ dataDir }: Config): string => join(dataDir, 'secret');

/** One secret to a line, the newest first. */
function readSecretFile(file: string): string[] {
  if (!existsSync(file)) return [];
  return readFileSync(file, 'utf8').split(/\s+/).filter(Boolean);
}

/** WALLET_SECRET, or else what the data directory holds. It generates nothing. */
export function findKeyring(config: Config): Keyring | undefined {
  const [first, ...older] =
    config.secrets.length > 0 ? config.secrets : readSecretFile(secretFileOf(config));
  return first === undefined ? undefined : new Keyring([first, ...older]);
}

/** Outside data outlives the data directory, and is lost with a secret that is kept only there. */
export const needsGivenSecret = ({ hasOutsideData, secrets }: Config): boolean =>
  hasOutsideData && secrets.length === 0;

export function secretRequired(config: Config): StartupError {
  const file = secretFileOf(config);
  const remedy = existsSync(file)
    ? `To keep the secret in ${file}, set it to that file's lines, joined with commas.`
    : `If the store has run before, use its own secret instead, or put its file back at ${file}.`;
  return new StartupError(
    `WALLET_SECRET must be set along with ${config.databaseUrl ? 'DATABASE_URL' : 'EVENTSTORE_URL'}. ` +
      `Make one with "openssl rand -hex 32", and keep a copy: neither the store nor its backups open without it. ${remedy}`,
  );
}

/** WALLET_SECRET, or else the data directory's secret, which only an embedded store generates. */
export function loadKeyring(config: Config): Keyring {
  const file = secretFileOf(config);
  if (config.secrets.length === 0 && !existsSync(file)) {
    if (config.hasOutsideData) throw secretRequired(config);
    createSecretFile(file);
  }
  const keyring = findKeyring(config);
  if (!keyring) throw new StartupError(`${file} is empty. Put the store's secret back in it.`);
  return keyring;
}

/** Puts a new secret before those in the file. */
export function rotateSecretFile(file: string): Keyring {
  // The draft is also the lock: two rotations at once could drop a secret that is in use.
  const draft = `${file}.next`;
  if (existsSync(draft))
    throw new StartupError(`Another rotation is under way. If none is, delete ${draft}.`);
  writeFileSync(draft, '', { mode: 0o600, flag: 'wx' });
  const roots = [randomToken(), ...readSecretFile(file)] as const;
  writeFileSync(draft, `${roots.join('\n')}\n`);
  syncToDisk(draft, 'file');
  renameSync(draft, file);
  syncToDisk(dirname(file), 'directory');
  return new Keyring(roots);
}
