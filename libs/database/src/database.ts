import {
  assertOutsideTransaction,
  currentContext,
  runInContext,
  Unavailable,
} from '@wallet/platform';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import { WatchedClient } from './watched-client';

/** Somewhere to run statements: the pool, or one transaction. */
export abstract class Session {
  /** For entities. */
  abstract readonly manager: EntityManager;

  /** The rows that a statement returns. Values go in `parameters`, never in the text. */
  abstract query<Row>(sql: string, parameters?: unknown[]): Promise<Row[]>;

  async first<Row>(sql: string, parameters?: unknown[]): Promise<Row | undefined> {
    return (await this.query<Row>(sql, parameters))[0];
  }
}

async function rowsOf<Row>(
  runner: QueryRunner,
  sql: string,
  parameters?: unknown[],
): Promise<Row[]> {
  return ((await runner.query(sql, parameters, true)).records ?? []) as Row[];
}

export class Transaction extends Session {
  readonly manager: EntityManager;
  /** These run after the transaction's own work, just before it commits. */
  readonly lastSteps: (() => Promise<unknown>)[] = [];
  readonly afterCommit: (() => void)[] = [];

  constructor(readonly runner: QueryRunner) {
    super();
    this.manager = runner.manager;
  }

  query<Row>(sql: string, parameters?: unknown[]): Promise<Row[]> {
    return rowsOf(this.runner, sql, parameters);
  }
}

async function transact<T>(
  runner: QueryRunner,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  const transaction = new Transaction(runner);
  await runner.startTransaction();
  let result: T;
  try {
    result = await runInContext({ ...currentContext(), inTransaction: true }, () =>
      work(transaction),
    );
    for (const step of transaction.lastSteps) await step();
    // After an error that `work` swallowed, a bare COMMIT would roll back and report success.
    await runner.query('SELECT; COMMIT');
  } catch (error) {
    // If the rollback fails too, the connection is gone and the first error says why.
    await runner.rollbackTransaction().catch(() => undefined);
    throw error;
  }
  for (const listener of transaction.afterCommit) listener();
  return result;
}

/** A process's pool. Each service names its own schema in its statements and reads no other. */
export class Database extends Session {
  /** How many statements and transactions have succeeded. */
  answerCount = 0;
  private readonly inFlight = new Set<Promise<unknown>>();
  private closing: Promise<void> | undefined;

  constructor(
    private readonly dataSource: DataSource,
    private readonly disconnect: () => Promise<void>,
  ) {
    super();
  }

  get manager(): EntityManager {
    assertOutsideTransaction('The pool was used');
    return this.dataSource.manager;
  }

  query<Row>(sql: string, parameters?: unknown[]): Promise<Row[]> {
    return this.withRunner((runner) => rowsOf(runner, sql, parameters));
  }

  /** Commits when `work` returns, also with a refusal, and rolls back when it throws. */
  transaction<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.withRunner((runner) => transact(runner, work));
  }

  /** For migrations and long reads: a transaction whose statements have no time limit. */
  longTransaction<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
    return this.withRunner(async (runner) => {
      const client: unknown = await runner.connect();
      if (!(client instanceof WatchedClient)) return transact(runner, work);
      return transact(runner, async (transaction) => {
        await transaction.query('SET LOCAL statement_timeout = 0');
        client.isUntimed = true;
        return work(transaction);
      }).finally(() => (client.isUntimed = false));
    });
  }

  /** A replica that has not been promoted answers reads, but the store cannot run on it. */
  async assertWritable(): Promise<void> {
    if (await this.first('SELECT WHERE pg_is_in_recovery()'))
      throw new Unavailable('The database is a read-only replica', 'not_done');
  }

  /**
   * Waits for the work in flight. TypeORM would otherwise release a connection in the middle of its
   * transaction, and the pool would hand it to the next caller.
   */
  readonly close = (): Promise<void> =>
    (this.closing ??= Promise.allSettled(this.inFlight).then(this.disconnect));

  private async withRunner<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    assertOutsideTransaction('The pool was used');
    if (this.closing) throw new Unavailable('The database is closed');
    const runner = this.dataSource.createQueryRunner();
    const result = work(runner).finally(() => runner.release());
    this.inFlight.add(result);
    const value = await result.finally(() => this.inFlight.delete(result));
    this.answerCount++;
    return value;
  }
}
