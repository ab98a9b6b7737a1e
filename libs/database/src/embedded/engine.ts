import { mkdirSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { createPgConfig } from '@electric-sql/pglite/node-postgres';
import type { Clock, Log } from '@wallet/platform';
import type { Engine } from '../connection';

export async function embeddedEngine(directory: string, clock: Clock, log: Log): Promise<Engine> {
  mkdirSync(directory, { recursive: true });
  log.debug('Opening the embedded database', { at: clock.date() });
  const pglite = await PGlite.create(directory);
  return {
    poolSize: 1,
    poolOptions: { ...createPgConfig(pglite), idleTimeoutMillis: 0 },
    close: () => pglite.close(),
  };
}
