import { constants, existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SECOND, StartupError } from '@wallet/platform';
import type { Engine } from '../engine';
import { lockDirectory } from './directory';
import { threadedEngine } from './threaded-engine';

const CONTROL_FILE = join('global', 'pg_control');
const WAL = 'pg_wal';
const ATTEMPTS = 10;
/** Some file systems record modification times no more precisely than this. */
const TIME_GRAIN_MS = 2 * SECOND;

/** A table may be dropped while it is copied. Replaying the log drops it in the copy too. */
function ignoreVanished(error: NodeJS.ErrnoException): void {
  if (error.code !== 'ENOENT') throw error;
}

/** Makes `to` a copy of `from`. Files that it already has are skipped if unchanged since `since`. */
async function mirror(from: string, to: string, since: number): Promise<void> {
  await mkdir(to, { recursive: true, mode: 0o700 });
  const entries = await readdir(from, { withFileTypes: true });
  const leftOver = new Set(await readdir(to));
  for (const entry of entries) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    const isThere = leftOver.delete(entry.name);
    if (entry.name === WAL) continue;
    const copy = async (): Promise<void> => {
      if (entry.isDirectory()) return mirror(source, target, since);
      if (isThere && (await stat(source)).ctimeMs < since - TIME_GRAIN_MS) return;
      await copyFile(source, target, constants.COPYFILE_FICLONE);
    };
    await copy().catch(ignoreVanished);
  }
  for (const name of leftOver) await rm(join(to, name), { recursive: true });
}

/**
 * Copies a database that another process is writing to, as `pg_basebackup` would: the tables, and
 * then the log. Crash recovery replays that log from the last checkpoint, which repairs every page
 * that changed meanwhile. A new checkpoint may discard some of the log, so then it starts over.
 */
async function copyWhileRunning(files: string, copy: string): Promise<void> {
  for (let attempt = 0, since = 0; attempt < ATTEMPTS; attempt++) {
    const begunAt = Date.now();
    const control = await readFile(join(files, CONTROL_FILE));
    await mirror(files, copy, since);
    await mirror(join(files, WAL), join(copy, WAL), 0);
    if (control.equals(await readFile(join(files, CONTROL_FILE))))
      return writeFile(join(copy, CONTROL_FILE), control);
    since = begunAt;
  }
  throw new StartupError('The database changes faster than it can be copied. Try again later.');
}

/** A copy of the embedded database as it stood at one moment. Closing it deletes it. */
export async function copiedEngine(directory: string): Promise<Engine> {
  const files = join(directory, 'pgdata');
  if (!existsSync(join(files, CONTROL_FILE)))
    throw new StartupError(
      `There is no store in ${directory}. Set WALLET_DATA_DIR or DATABASE_URL.`,
    );
  const scratch = join(directory, 'backup');
  const copy = join(scratch, 'pgdata');
  const unlock = lockDirectory(scratch, 'Another backup of this store is under way.');
  const clear = (): Promise<void> => rm(copy, { recursive: true, force: true });
  const release = (): Promise<void> => clear().finally(unlock);
  try {
    await clear();
    await copyWhileRunning(files, copy);
    const engine = await threadedEngine(copy);
    return {
      ...engine,
      close: async () => {
        await engine.close?.();
        await release();
      },
    };
  } catch (error) {
    await release();
    throw error;
  }
}
