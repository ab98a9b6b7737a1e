import 'reflect-metadata';
import { join } from 'node:path';
import type { Clock, Config, Log, Loop } from '@wallet/platform';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { Database } from './database';
import type { Engine } from './engine';
import { migrate, migrationClasses, type Storage } from './migrations';
import { serverEngine } from './server';

/** DATABASE_URL if it is set, or else the embedded database in the data directory. */
export async function chooseEngine(config: Config, clock: Clock, log: Log): Promise<Engine> {
  if (config.databaseUrl)
    return serverEngine(config.databaseUrl, { poolSize: config.databasePoolSize });
  const { embeddedEngine } = await import('./embedded/engine');
  return embeddedEngine(join(config.dataDir, 'database'), clock, log);
}

/** For reading at length while the store runs. Of the embedded database, that is a private copy. */
export async function readingEngine(config: Config): Promise<Engine> {
  if (config.databaseUrl)
    return serverEngine(config.databaseUrl, { poolSize: config.databasePoolSize });
  const { copiedEngine } = await import('./embedded/hot-copy');
  return copiedEngine(join(config.dataDir, 'database'));
}

/** Connects and brings each owner's tables up to date. */
export const openDatabase = (engine: Engine, storages: readonly Storage[]): Promise<Database> =>
  connectDatabase(engine, storages, migrate);

/** Connects, and changes nothing unless `prepare` does. */
export async function connectDatabase(
  engine: Engine,
  storages: readonly Storage[] = [],
  prepare?: typeof migrate,
): Promise<Database> {
  const dataSource = new DataSource({
    type: 'postgres',
    driver: pg,
    poolSize: engine.poolSize,
    extra: engine.poolOptions,
    installExtensions: false,
    entities: storages.flatMap((storage) => storage.entities ?? []),
    migrations: storages.flatMap(migrationClasses),
    migrationsTableName: 'wallet_migrations',
  });
  let maintenance: Loop | undefined;
  const database = new Database(dataSource, async () => {
    await maintenance?.stop();
    if (dataSource.isInitialized) await dataSource.destroy();
    await engine.close?.();
  });
  try {
    await engine.reach?.();
    await dataSource.initialize();
    await prepare?.(database, storages);
    maintenance = engine.maintain?.(database);
  } catch (error) {
    await database.close();
    throw error;
  }
  return database;
}
