// The tables of the messaging library, statement for statement. table-contract.ts tests both alike.
import { CLOCK_TOLERANCE_MS } from '@wallet/messaging/testing';
import { type FakeDatabase, Table, type FakeTransaction } from './database';

/** What one service keeps. It outlives the service's processes. */
export class Schema {
  readonly claims = new Table<{ request: string | null; pending: string | null }>();
  readonly workItems = new Table();
  readonly outbox = new Table();
  readonly outboxHead = new Table<number>();
  readonly checkpoints = new Table<number>();

  get openClaims() {
    const open = [...this.claims.rows].filter(([, claim]) => claim.pending !== null);
    return open.sort(([a], [b]) => (a < b ? -1 : 1));
  }
}

const always = () => true;

export class FakeClaims {
  constructor(
    private readonly database: FakeDatabase,
    private readonly schema: Schema,
  ) {}

  reserve(transaction: FakeTransaction, key: string, request: string | null = null) {
    const claim = { request, pending: null };
    return transaction.run((work) => work.insert(this.schema.claims, key, claim));
  }

  release(transaction: FakeTransaction, key: string) {
    return transaction.run((work) => work.update(this.schema.claims, key, always, () => undefined));
  }

  open(transaction: FakeTransaction, key: string, pending: string) {
    const opened = (claim) => ({ ...claim, pending });
    return transaction.run((work) => work.update(this.schema.claims, key, always, opened));
  }

  close(transaction: FakeTransaction, key: string, { keepKey }) {
    const isOpen = ({ pending }) => pending !== null;
    const closed = ({ request }) => (keepKey ? { request, pending: null } : undefined);
    return transaction.run((work) => work.update(this.schema.claims, key, isOpen, closed));
  }

  lockPending(transaction: FakeTransaction, key: string) {
    return transaction.run(async (work) => {
      await work.update(this.schema.claims, key, always, (claim) => claim);
      return work.get(this.schema.claims, key)?.pending ?? undefined;
    });
  }

  find(key: string) {
    return this.database.run((work) => {
      const claim = work.get(this.schema.claims, key);
      return claim && { request: claim.request, pending: claim.pending };
    });
  }

  allPending() {
    return this.database.run(() => this.schema.openClaims.map(([, { pending }]) => pending));
  }
}

const earliest = (...times) => times.filter(Boolean).sort((a, b) => a - b)[0];

/** One queue, with one partition. */
export class FakeWorkItems {
  private readonly table: Table;

  constructor(
    private readonly database: FakeDatabase,
    schema: Schema,
    private readonly clock = database.process.clock,
  ) {
    this.table = schema.workItems;
  }

  add(transaction: FakeTransaction, added) {
    const now = this.clock.date();
    return transaction.run(async (work) => {
      for (const { key, at = now } of added) {
        await work.put(this.table, key, (item) =>
          item
            ? {
                ...item,
                attempts: 0,
                dueAt: earliest(item.dueAt, at),
                againAt: earliest(item.againAt, at),
              }
            : { attempts: 0, dueAt: at, writtenAt: now },
        );
      }
    });
  }

  remove(transaction: FakeTransaction, keys) {
    return transaction.run(async (work) => {
      for (const key of keys) await work.update(this.table, key, always, () => undefined);
    });
  }

  lease([{ slots }], except, leasedUntil: Date) {
    const now = this.clock.date();
    const { world } = this.database.process;
    return this.database.run((work) => {
      const due = [...this.table.rows]
        .filter(([, item]) => item.dueAt <= now && !(item.leasedUntil > now))
        .filter(([key]) => !except.includes(key) && !this.table.holders.has(key))
        .sort(([, a], [, b]) => a.dueAt - b.dueAt)
        .slice(0, slots);
      if (due.length > 0) world.count('claim left to the work queue');
      return Promise.all(
        due.map(async ([key, { dueAt, attempts }]) => {
          const leased = { attempts: attempts + 1, lease: `${world.random.between(1, 1e9)}` };
          await work.put(this.table, key, () => ({
            ...leased,
            dueAt,
            leasedUntil,
            writtenAt: now,
          }));
          return { key, partition: '', ...leased };
        }),
      );
    });
  }

  record(results) {
    return this.database.run(async (work) => {
      const ours = results.filter(({ key, lease }) => this.table.rows.get(key)?.lease === lease);
      const locked = ours.map(({ key }) => key).filter((key) => this.table.holders.has(key));
      const store = ({ key, attempts, endedAt: writtenAt, dueAt, error }) =>
        work.put(this.table, key, ({ againAt }) => {
          const next = {
            dueAt: earliest(againAt, dueAt),
            attempts: againAt ? 0 : attempts,
            writtenAt,
          };
          return next.dueAt || error ? next : undefined;
        });
      await Promise.all(ours.filter(({ key }) => !locked.includes(key)).map(store));
      return locked;
    });
  }

  rescheduleAfterClockChange() {
    const [now, limit] = [this.clock.date(), this.clock.date(CLOCK_TOLERANCE_MS)];
    const isAhead = (item) => item.dueAt && item.writtenAt > limit;
    const due = (item) => ({ ...item, dueAt: now, leasedUntil: undefined, writtenAt: now });
    return this.database.run(async (work) => {
      for (const key of [...this.table.rows.keys()])
        await work.update(this.table, key, isAhead, due);
    });
  }
}

export class FakeOutboxRows {
  constructor(
    private readonly database: FakeDatabase,
    private readonly schema: Schema,
  ) {}

  /** Nobody is erased in the simulation. */
  async append(transaction: FakeTransaction, origin, event) {
    await this.appendAll(transaction, origin, [event]);
    return [];
  }

  appendAll(transaction: FakeTransaction, origin, events) {
    return transaction.run(async (work) => {
      for (const { sealed } of events) {
        const position = await work.put(this.schema.outboxHead, 'head', (head = 0) => head + 1);
        await work.insert(this.schema.outbox, position, { ...origin, position, sealed });
      }
    });
  }

  read(after: number, limit: number) {
    return this.database.run(() =>
      [...this.schema.outbox.rows.values()].slice(after, after + limit),
    );
  }

  head() {
    return this.database.run((work) => work.get(this.schema.outboxHead, 'head') ?? 0);
  }
}

export class FakeCheckpoint {
  constructor(
    private readonly database: FakeDatabase,
    private readonly schema: Schema,
    private readonly name: string,
  ) {}

  load() {
    return this.database.run((work) => work.get(this.schema.checkpoints, this.name) ?? 0);
  }

  move(from: number, to: number, session: FakeDatabase | FakeTransaction = this.database) {
    const { checkpoints } = this.schema;
    const standsAtFrom = (position) => position === from;
    return session.run(
      async (work) =>
        (await work.insert(checkpoints, this.name, to)) ||
        work.update(checkpoints, this.name, standsAtFrom, () => to),
    );
  }
}
