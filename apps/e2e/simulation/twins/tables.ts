// The tables of the messaging library, statement for statement. table-contract.ts holds them to it.
import { type DatabaseTwin, Table, type TransactionTwin } from './database';

/** What one service keeps. It outlives the service's processes. */
export class Schema {
  readonly claims = new Table<{ request: string | null; pending: string | null; retryAt?: Date }>();
  readonly outbox = new Table();
  readonly outboxHead = new Table<number>();
  readonly checkpoints = new Table<number>();

  /** The soonest due first. */
  get openClaims() {
    const open = [...this.claims.rows].filter(([, claim]) => claim.pending !== null);
    return open.sort(([, a], [, b]) => a.retryAt - b.retryAt);
  }
}

const always = () => true;

export class ClaimsTwin {
  constructor(
    private readonly database: DatabaseTwin,
    private readonly schema: Schema,
  ) {}

  reserve(transaction: TransactionTwin, key: string, request: string | null = null) {
    const claim = { request, pending: null };
    return transaction.run((work) => work.insert(this.schema.claims, key, claim));
  }

  giveBack(transaction: TransactionTwin, key: string) {
    return transaction.run((work) => work.update(this.schema.claims, key, always, () => undefined));
  }

  open(transaction: TransactionTwin, key: string, pending: string, retryAt: Date) {
    const opened = (claim) => ({ ...claim, pending, retryAt });
    return transaction.run((work) => work.update(this.schema.claims, key, always, opened));
  }

  close(transaction: TransactionTwin, key: string, { keepKey }) {
    const isOpen = ({ pending }) => pending !== null;
    const closed = ({ request }) => (keepKey ? { request, pending: null } : undefined);
    return transaction.run((work) => work.update(this.schema.claims, key, isOpen, closed));
  }

  lockPending(transaction: TransactionTwin, key: string) {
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

  takeDue({ now, retryAt, horizon }, limit: number) {
    const { claims } = this.schema;
    return this.database.run(async (work) => {
      const due = this.schema.openClaims
        .filter(([, claim]) => claim.retryAt <= now || claim.retryAt > horizon)
        .filter(([key]) => !claims.holders.has(key))
        .slice(0, limit);
      await Promise.all(
        due.map(([key, claim]) => work.put(claims, key, () => ({ ...claim, retryAt }))),
      );
      if (due.length > 0) this.database.process.world.count('claim left to the sweeper');
      return due.map(([, { pending }]) => pending);
    });
  }
}

export class OutboxRowsTwin {
  constructor(
    private readonly database: DatabaseTwin,
    private readonly schema: Schema,
  ) {}

  /** Nobody is erased in the simulation. */
  async append(transaction: TransactionTwin, origin, event) {
    await this.appendAll(transaction, origin, [event]);
    return [];
  }

  appendAll(transaction: TransactionTwin, origin, events) {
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

export class CheckpointTwin {
  constructor(
    private readonly database: DatabaseTwin,
    private readonly schema: Schema,
    private readonly name: string,
  ) {}

  load() {
    return this.database.run((work) => work.get(this.schema.checkpoints, this.name) ?? 0);
  }

  move(from: number, to: number, session: DatabaseTwin | TransactionTwin = this.database) {
    const { checkpoints } = this.schema;
    const standsAtFrom = (position) => position === from;
    return session.run(
      async (work) =>
        (await work.insert(checkpoints, this.name, to)) ||
        work.update(checkpoints, this.name, standsAtFrom, () => to),
    );
  }
}
