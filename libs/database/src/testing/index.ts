import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { type Engine, openDatabase } from '../connection';
import type { Database } from '../database';
import type { Storage } from '../migrations';
import { serverEngine } from '../server';
import { pgliteEngine } from './pglite-in-process';

export { eventually } from '../../../../tools/eventually.js';

const root = (path: string) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
const uniqueSuffix = () => randomBytes(8).toString('hex');

/** A PostgreSQL server on which specs may create databases. Without one they use PGlite. */
export const testServerUrl = process.env.TEST_DATABASE_URL || undefined;

/** The files of an empty database, which load several times faster than they are created. */
async function emptySnapshot(): Promise<Blob> {
  const { dependencies } = JSON.parse(await readFile(root('package.json'), 'utf8'));
  const file = root(`.cache/pglite-${dependencies['@electric-sql/pglite']}.tar`);
  if (!existsSync(file)) {
    const pglite = await PGlite.create();
    const snapshot = await pglite.dumpDataDir('none');
    await pglite.close();
    const draft = `${file}.${uniqueSuffix()}`;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(draft, Buffer.from(await snapshot.arrayBuffer()));
    await rename(draft, file);
  }
  return new Blob([await readFile(file)]);
}

async function scratchEngine(serverUrl: string): Promise<Engine> {
  const administer = async (sql: string) => {
    const client = new pg.Client(serverUrl);
    await client.connect();
    await client.query(sql).finally(() => client.end());
  };
  const name = `wallet_test_${uniqueSuffix()}`;
  await administer(`CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(serverUrl), { pathname: name }).href;
  return { ...serverEngine(url), close: () => administer(`DROP DATABASE ${name} WITH (FORCE)`) };
}

/** An empty PostgreSQL database that is gone once it is closed. */
export const testEngine = async (): Promise<Engine> =>
  testServerUrl
    ? scratchEngine(testServerUrl)
    : pgliteEngine({ loadDataDir: await emptySnapshot() });

/** A fresh, migrated database. Close it when the spec ends. */
export const testDatabase = async (storages: readonly Storage[]): Promise<Database> =>
  openDatabase(await testEngine(), storages);
