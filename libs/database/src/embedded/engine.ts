import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Clock, type Log, StartupError } from '@wallet/platform';
import type { Engine } from '../engine';
import { createOnce, lockDirectory } from './directory';
import type { DiskWatcher } from './durable-files';
import { Maintenance } from './maintenance';
import { threadedEngine } from './threaded-engine';

/** EX_IOERR of sysexits.h. */
const DISK_FAILURE_STATUS = 74;

async function openFiles(files: string, watcher: DiskWatcher, script?: URL): Promise<Engine> {
  await createOnce(files, async (draft) => (await threadedEngine(draft, { script })).close?.());
  // PGlite would take the directory for a new one and write an empty database over it.
  if (!existsSync(join(files, 'PG_VERSION'))) {
    throw new StartupError(`The embedded database in ${files} is damaged. Restore a backup.`);
  }
  return threadedEngine(files, { watcher, script });
}

/** PostgreSQL inside this process, with a directory lock, synced commits and maintenance. */
export async function embeddedEngine(
  directory: string,
  clock: Clock,
  log: Log,
  threadScript?: URL,
): Promise<Engine> {
  const unlock = lockDirectory(directory);
  const maintenance = new Maintenance(clock, log);
  const watcher: DiskWatcher = {
    wroteWal: (bytes) => maintenance.wroteWal(bytes),
    failed: (err) => {
      log.error('The embedded database cannot write to its disk. A restart recovers it', { err });
      process.exit(DISK_FAILURE_STATUS);
    },
  };
  const files = join(directory, 'pgdata');
  const engine = await openFiles(files, watcher, threadScript).catch((error: unknown) => {
    unlock();
    throw error;
  });
  return {
    ...engine,
    maintain: (database) => maintenance.start(database),
    close: async () => {
      await engine.close?.();
      unlock();
    },
  };
}
