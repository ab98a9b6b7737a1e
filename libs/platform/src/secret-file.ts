import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import type { Config } from './config';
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

/** WALLET_SECRET, or else the secret that was generated into the data directory. */
export function loadKeyring({ secrets: [first, ...older], dataDir }: Config): Keyring {
  if (first) return new Keyring([first, ...older]);
  const file = join(dataDir, 'secret');
  if (!existsSync(file)) createSecretFile(file);
  return new Keyring([readFileSync(file, 'utf8').trim()]);
}
