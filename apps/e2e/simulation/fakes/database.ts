// As much of PostgreSQL's READ COMMITTED as the services rely on: a transaction's writes appear
// together or not at all, and a writer waits for the transaction that holds its row.
import {
  assertOutsideTransaction,
  currentContext,
  runInContext,
  Unavailable,
} from '@wallet/platform';
import type { Process } from '../world/process';

/** The committed rows by key, and who holds which key. */
export class Table<Row = unknown> {
  readonly rows = new Map<unknown, Row>();
  readonly holders = new Map<unknown, Work>();
}

/** The server's side of a transaction. */
export class Work {
  private readonly writes = new Map<Table, Map<unknown, unknown>>();
  private readonly held: [Table, unknown][] = [];
  private readonly waiters: (() => void)[] = [];
  private hasEnded = false;

  constructor(private readonly onWait: () => void) {}

  get<Row>(table: Table<Row>, key: unknown): Row | undefined {
    const own = this.writes.get(table);
    return own?.has(key) ? (own.get(key) as Row) : table.rows.get(key);
  }

  /** Waits for the key, then writes what `next` makes of its row. Undefined deletes it. */
  async put<Row>(table: Table<Row>, key: unknown, next: (row?: Row) => Row | undefined) {
    await this.waitFor(table, key);
    return this.write(table, key, next(this.get(table, key)));
  }

  /** `INSERT ... ON CONFLICT DO NOTHING` */
  async insert<Row>(table: Table<Row>, key: unknown, row: Row): Promise<boolean> {
    await this.waitFor(table, key);
    if (this.get(table, key) !== undefined) return false;
    this.write(table, key, row);
    return true;
  }

  /** `UPDATE ... WHERE`: it waits only for a row that it sees to match, and then looks again. */
  async update<Row>(table: Table<Row>, key: unknown, where, next): Promise<boolean> {
    const matches = () => this.get(table, key) !== undefined && where(this.get(table, key));
    if (!matches()) return false;
    await this.waitFor(table, key);
    if (!matches()) return false;
    this.write(table, key, next(this.get(table, key)));
    return true;
  }

  commit(): void {
    this.assertOpen();
    for (const [{ rows }, own] of this.writes) {
      for (const [key, row] of own) {
        if (row === undefined) rows.delete(key);
        else rows.set(key, row);
      }
    }
    this.end();
  }

  /** Rolls back whatever was not committed. */
  end(): void {
    this.hasEnded = true;
    for (const [table, key] of this.held.splice(0)) table.holders.delete(key);
    for (const wake of this.waiters.splice(0)) wake();
  }

  /** Takes the key as it returns, so that no other waiter gets in between. */
  private async waitFor(table: Table, key: unknown): Promise<void> {
    for (;;) {
      this.assertOpen();
      const holder = table.holders.get(key);
      if (holder === this) return;
      if (!holder) break;
      this.onWait();
      await new Promise<void>((wake) => holder.waiters.push(wake));
    }
    table.holders.set(key, this);
    this.held.push([table, key]);
  }

  private write<Row>(table: Table<Row>, key: unknown, row: Row | undefined) {
    this.writes.set(table, (this.writes.get(table) ?? new Map()).set(key, row));
    return row;
  }

  private assertOpen(): void {
    if (this.hasEnded) throw new Unavailable('The transaction was rolled back');
  }
}

export class FakeTransaction {
  readonly lastSteps: (() => Promise<unknown>)[] = [];
  readonly afterCommit: (() => void)[] = [];

  constructor(
    private readonly process: Process,
    private readonly work: Work,
  ) {}

  run<T>(statement: (work: Work) => T | Promise<T>): Promise<T> {
    return this.process.ask('query', () => statement(this.work));
  }
}

/** A process's pool. */
export class FakeDatabase {
  private readonly open = new Set<Work>();

  constructor(readonly process: Process) {
    process.onCrash.push(() => this.open.forEach((work) => this.abandon(work)));
  }

  /** One statement, as a transaction of its own. */
  run<T>(statement: (work: Work) => T | Promise<T>): Promise<T> {
    assertOutsideTransaction('The pool was used');
    return this.process.ask('query', async () => {
      const work = this.begin();
      const result = await statement(work);
      work.commit();
      return result;
    });
  }

  async transaction<T>(steps: (transaction: FakeTransaction) => Promise<T>): Promise<T> {
    assertOutsideTransaction('The pool was used');
    const work = this.begin();
    const transaction = new FakeTransaction(this.process, work);
    this.open.add(work);
    try {
      const context = { ...currentContext(), inTransaction: true };
      const result = await runInContext(context, () => steps(transaction));
      for (const step of transaction.lastSteps) await step();
      await this.process.ask('commit', () => work.commit());
      for (const callback of transaction.afterCommit) callback();
      return result;
    } catch (error) {
      this.abandon(work);
      throw error;
    } finally {
      this.open.delete(work);
    }
  }

  private begin(): Work {
    return new Work(() => this.process.world.count('wait for a row', this.process.name));
  }

  /** The server takes a while to notice, so a commit that is on its way may still land. */
  private abandon(work: Work): void {
    const { world } = this.process;
    world.after(world.longDelay(), () => work.end());
  }
}
