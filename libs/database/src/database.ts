import {
  assertOutsideTransaction,
  currentContext,
  runInContext,
  Unavailable,
} from '@wallet/platform';
import { type DataSource, type EntityManager, QueryFailedError, type QueryRunner } from 'typeorm';

/** SQLSTATEs that say "not now": connection, resources, shutdown, I/O, deadlock, read-only. */
const PASSING_STATES = /^(08|53|57|58|40|25006)/;
const LOST_CONNECTION =
  /ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|timeout|terminated|not queryable|Driver not Connected|already released|after calling end/i;

const sqlStateOf = (error: Error): string => String((error as { code?: string }).code ?? '');

/** Whether trying again later may help, whoever threw the error. */
export function isTransient(error: unknown): boolean {
  if (error instanceof Unavailable) return true;
  if (!(error instanceof Error)) return false;
  const state = sqlStateOf(error);
  return /^\d[\dA-Z]{4}$/.test(state)
    ? PASSING_STATES.test(state)
    : LOST_CONNECTION.test(`${state} ${error.message}`);
}

/** The name of the unique constraint that a statement broke, if that is how it failed. */
export function brokenUniqueConstraint(error: unknown): string | undefined {
  const isUniqueViolation = error instanceof QueryFailedError && sqlStateOf(error) === '23505';
  return isUniqueViolation ? (error.driverError as { constraint?: string }).constraint : undefined;
}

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

/** A process's pool. Each service names its own schema in its statements and reads no other. */
export class Database extends Session {
  constructor(
    private readonly dataSource: DataSource,
    readonly close: () => Promise<void>,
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
    return this.withRunner(async (runner) => {
      const transaction = new Transaction(runner);
      await runner.startTransaction();
      let result: T;
      try {
        result = await runInContext({ ...currentContext(), inTransaction: true }, () =>
          work(transaction),
        );
        for (const step of transaction.lastSteps) await step();
        await runner.commitTransaction();
      } catch (error) {
        // If the rollback fails too, the connection is gone and the first error says why.
        await runner.rollbackTransaction().catch(() => undefined);
        throw error;
      }
      for (const announce of transaction.afterCommit) announce();
      return result;
    });
  }

  private async withRunner<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    assertOutsideTransaction('The pool was used');
    const runner = this.dataSource.createQueryRunner();
    try {
      return await work(runner);
    } finally {
      await runner.release();
    }
  }
}
