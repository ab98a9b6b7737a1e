import {
  chmodSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { StartupError, syncToDisk } from '@wallet/platform';
import { tryLock } from 'fs-native-extensions';

function openLockFile(directory: string): number {
  try {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    return openSync(join(directory, 'lock'), 'a+', 0o600);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new StartupError(`WALLET_DATA_DIR must be writable, but ${directory} is not (${code}).`);
  }
}

/**
 * Two processes in one directory corrupt it. The lock is the kernel's, so it ends with its holder
 * and is never stale. The file stays for good: deleting it would let two starters lock two files.
 * Returns the function that unlocks.
 */
export function lockDirectory(directory: string, ifTaken?: string): () => void {
  const descriptor = openLockFile(directory);
  if (tryLock(descriptor)) return () => closeSync(descriptor);
  closeSync(descriptor);
  throw new StartupError(
    ifTaken ??
      `Another process is using the embedded database in ${directory}. ` +
        'Stop it, choose another WALLET_DATA_DIR, or share a PostgreSQL server through DATABASE_URL.',
  );
}

function makePrivateAndDurable(directory: string): void {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const path = join(directory, entry.name);
    if (entry.isDirectory()) {
      makePrivateAndDurable(path);
    } else {
      chmodSync(path, 0o600);
      syncToDisk(path, 'file');
    }
  }
  chmodSync(directory, 0o700);
  syncToDisk(directory, 'directory');
}

/** Creates `target` atomically, unless it exists. The caller holds the directory's lock. */
export async function createOnce(
  target: string,
  fill: (draft: string) => Promise<void>,
): Promise<void> {
  const draft = `${target}.draft`;
  rmSync(draft, { recursive: true, force: true });
  if (existsSync(target)) return;
  mkdirSync(draft, { mode: 0o700 });
  await fill(draft);
  makePrivateAndDurable(draft);
  renameSync(draft, target);
  syncToDisk(dirname(target), 'directory');
  syncToDisk(dirname(dirname(target)), 'directory');
}
