import 'reflect-metadata';
import { join } from 'node:path';
import { type Clock, type Config, type Log, SECOND } from '@wallet/platform';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { Database } from './database';
import { migrate, migrationClasses, type Storage } from './migrations';

/** A PostgreSQL to connect to: a server, or the embedded one. */
export interface Engine {
  readonly poolSize: number;
  /** Options for the `pg` pool. */
  readonly poolOptions: object;
  /** Starts the upkeep that a server would do for itself. */
  tend?(database: Database): void;
  close?(): Promise<void>;
}

export function serverEngine(url: string): Engine {
  return {
    poolSize: 10,
    poolOptions: {
      connectionString: url,
      application_name: 'wallet-ledger',
      keepAlive: true,
      // An acknowledged move must be on disk, whatever the server's default is.
      options: '-c synchronous_commit=on -c idle_in_transaction_session_timeout=30s',
    },
  };
}

/** DATABASE_URL if it is set, or else the embedded database in the data directory. */
export async function chooseEngine(config: Config, clock: Clock, log: Log): Promise<Engine> {
  if (config.databaseUrl) return serverEngine(config.databaseUrl);
  const { embeddedEngine } = await import('./embedded/engine');
  return embeddedEngine(join(config.dataDir, 'database'), clock, log);
}

/** Connects and brings each owner's tables up to date. */
export async function openDatabase(
  engine: Engine,
  storages: readonly Storage[],
): Promise<Database> {
  const dataSource = new DataSource({
    type: 'postgres',
    driver: pg,
    poolSize: engine.poolSize,
    extra: engine.poolOptions,
    connectTimeoutMS: 5 * SECOND,
    installExtensions: false,
    entities: storages.flatMap((storage) => storage.entities ?? []),
    migrations: storages.flatMap(migrationClasses),
    migrationsTableName: 'wallet_migrations',
  });
  const database = new Database(dataSource, async () => {
    if (dataSource.isInitialized) await dataSource.destroy();
    await engine.close?.();
  });
  try {
    await dataSource.initialize();
    await migrate(database, storages);
  } catch (error) {
    await database.close();
    throw error;
  }
  engine.tend?.(database);
  return database;
}
