import { StartupError } from '@wallet/platform';
import { MigrationExecutor, type MigrationInterface, type QueryRunner } from 'typeorm';
import type { Database, Session, Transaction } from './database';
import { isPermissionDenied } from './errors';

export interface Migration {
  /** Recorded once the migration has run. After a release, neither it nor the SQL may change. */
  readonly name: string;
  readonly sql: string;
}

export type EntityClass = new () => object;

/** One owner's tables: a service's, or a library's. */
export interface Storage {
  readonly owner: string;
  /** In the order they run. New ones go at the end. */
  readonly migrations: readonly Migration[];
  readonly entities?: readonly EntityClass[];
}

/** TypeORM wants a migration's name to end in 13 digits. */
const recordedNames = ({ owner, migrations }: Storage): string[] =>
  migrations.map(({ name }, index) => `${owner}: ${name} ${String(index + 1).padStart(13, '0')}`);

export function migrationClasses(storage: Storage): (new () => MigrationInterface)[] {
  const names = recordedNames(storage);
  return storage.migrations.map(
    ({ sql }, index) =>
      class implements MigrationInterface {
        readonly name = names[index];

        async up(runner: QueryRunner): Promise<void> {
          await runner.query(sql);
        }

        down(): Promise<void> {
          return Promise.reject(new Error('Migrations only go forward; restore a backup instead'));
        }
      },
  );
}

/** Held until the transaction ends. A process that starts meanwhile waits for it. */
export async function lockMigrations(transaction: Transaction): Promise<void> {
  await transaction.query(`SELECT pg_advisory_xact_lock(hashtext('wallet-ledger migrations'))`);
}

/** The migrations that have run, or nothing if the database holds no store. */
export async function recordedMigrations(session: Session): Promise<string[] | undefined> {
  const hasTable = await session.first(`SELECT WHERE to_regclass('wallet_migrations') IS NOT NULL`);
  if (!hasTable) return undefined;
  const rows = await session.query<{ name: string }>(
    'SELECT name FROM wallet_migrations ORDER BY id',
  );
  return rows.map(({ name }) => name);
}

/** Cuts each storage down to its `recorded` migrations, and lists the recorded names that are unknown. */
export function storagesAt(
  recorded: readonly string[],
  storages: readonly Storage[],
): { readonly storages: Storage[]; readonly unknown: string[] } {
  const known = storages.flatMap(recordedNames);
  return {
    storages: storages.map((storage) => {
      const count = recordedNames(storage).filter((name) => recorded.includes(name)).length;
      return { owner: storage.owner, migrations: storage.migrations.slice(0, count) };
    }),
    unknown: recorded.filter((name) => !known.includes(name)),
  };
}

/**
 * Runs the pending migrations of the connected storages, or those of them that `only` has.
 * The caller holds `lockMigrations`.
 */
export async function runMigrations(
  transaction: Transaction,
  only?: readonly Storage[],
): Promise<void> {
  const grants = await missingGrants(transaction);
  try {
    await runPending(transaction, only?.flatMap(recordedNames));
  } catch (error) {
    if (!isPermissionDenied(error)) throw error;
    throw new StartupError(
      grants
        ? `The user in DATABASE_URL may not create the store's tables. As the database's owner, run: ${grants}`
        : "The user in DATABASE_URL does not own the store's tables. Connect as the user who created them.",
    );
  }
}

/** Since PostgreSQL 15, not even `GRANT ALL ON DATABASE` lets a user create tables in `public`. */
async function missingGrants(session: Session): Promise<string | undefined> {
  const row = await session.first<{ grants: string }>(
    `SELECT concat_ws(' ',
       CASE WHEN NOT has_database_privilege(current_database(), 'CREATE')
         THEN format('GRANT CREATE ON DATABASE %I TO %I;', current_database(), current_user) END,
       CASE WHEN NOT has_schema_privilege(current_schema(), 'CREATE')
         THEN format('GRANT CREATE ON SCHEMA %I TO %I;', current_schema(), current_user) END
     ) AS grants`,
  );
  return row?.grants;
}

async function runPending({ runner }: Transaction, wanted?: readonly string[]): Promise<void> {
  const executor = new MigrationExecutor(runner.dataSource, runner);
  const pending = await executor.getPendingMigrations();
  // Owner by owner, so that a service's migration can use the tables that a library keeps for it.
  for (const instance of runner.dataSource.migrations) {
    const migration = pending.find(({ name }) => name === instance.name);
    if (migration && (wanted?.includes(migration.name) ?? true))
      await executor.executeMigration(migration);
  }
}

/** All or nothing, and one process at a time. */
export async function migrate(database: Database, storages: readonly Storage[]): Promise<void> {
  await database.longTransaction(async (transaction) => {
    await lockMigrations(transaction);
    await runMigrations(transaction);

    const recorded = (await recordedMigrations(transaction)) ?? [];
    for (const storage of storages) {
      const known = recordedNames(storage);
      const newer = recorded.find(
        (name) => name.startsWith(`${storage.owner}: `) && !known.includes(name),
      );
      if (newer) {
        throw new StartupError(
          `The database was written by a newer release (it has the migration "${newer}"). Upgrade this one.`,
        );
      }
    }
  });
}
