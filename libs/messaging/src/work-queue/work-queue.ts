import { setMaxListeners } from 'node:events';
import { isTransient, type Transaction } from '@wallet/database';
import { HOUR, Loop, newContext, runInContext, SECOND } from '@wallet/platform';
import { countDeadLetter, errorText } from '../dead-letters/reporting';
import type { ServiceParts } from '../service-parts';
import type { LeasedWork, NewWork, WorkItem, WorkItems, WorkResult } from './work-items';

/** New work wakes its own process at once. Polling finds retries, and the work of other replicas. */
const POLL_MS = 2 * SECOND;
const LOCKED_ROW_WAIT_MS = 20;
const SHUTDOWN_GRACE_MS = 2 * SECOND;

/** A handler's request to be called again. A retry uses up an attempt, and a deferral does not. */
export type Reschedule = { readonly retryAt: Date } | { readonly deferUntil: Date };

export interface QueueOptions {
  /** It is stored with the work, so it never changes. */
  readonly name: string;
  /**
   * Returning nothing ends the work, and throwing retries it with backoff. A handler may be called
   * early or twice, so it reads the record and decides from that. `signal` aborts at shutdown.
   * `extendLease` keeps other processes off the item for that much longer than a lease from now.
   */
  readonly handle: (
    item: WorkItem,
    signal: AbortSignal,
    extendLease: (ms: number) => Promise<void>,
  ) => Promise<Reschedule | void>;
  /**
   * Stores in one statement what several handlers have buffered. It runs before their work is ended
   * or rescheduled, and is repeated until it succeeds, without calling those handlers again.
   */
  readonly flush?: () => Promise<void>;
  /** How many items of one partition a process handles at once. */
  readonly concurrency?: number;
  /** The partitions that may run now. A slow or paused partition delays no other. */
  readonly partitions?: () => Promise<readonly string[]>;
  /** How often an idle process looks for due work. */
  readonly pollMs?: number;
  /** After this long, other processes assume that an attempt has died. */
  readonly leaseMs?: number;
  /** Work that throws on this attempt becomes a dead letter. Outages use up no attempts. */
  readonly maxAttempts?: number;
  readonly backoffMs?: (attempts: number) => number;
}

const DEFAULTS = {
  flush: () => Promise.resolve(),
  concurrency: 8,
  partitions: () => Promise.resolve(['']),
  pollMs: POLL_MS,
  leaseMs: 10 * SECOND,
  maxAttempts: 10,
  backoffMs: (attempts: number) => Math.min(5 * SECOND * 2 ** (attempts - 1), HOUR),
};

/** Durable background work with attempts, backoff and dead letters. Every replica takes part. */
export class WorkQueue {
  private readonly options: Required<QueueOptions>;
  private readonly loop: Loop;
  private readonly running = new Map<LeasedWork, Promise<void>>();
  private readonly shutdown = new AbortController();
  private unrecorded: WorkResult[] = [];

  constructor(
    options: QueueOptions,
    private readonly parts: ServiceParts,
    private readonly items: WorkItems,
  ) {
    const { clock, log } = parts;
    this.options = { ...DEFAULTS, ...options };
    setMaxListeners(0, this.shutdown.signal);
    const name = `The queue of ${options.name}`;
    this.loop = new Loop({ name, intervalMs: this.options.pollMs, clock, log }, () => this.step());
  }

  get name(): string {
    return this.options.name;
  }

  /** The work commits with the change that calls for it. Adding a key again revives its dead letter. */
  async add(transaction: Transaction, work: NewWork | readonly NewWork[]): Promise<void> {
    const all = [work].flat();
    if (all.length === 0) return;
    await this.items.add(transaction, all);
    const now = this.parts.clock.date();
    if (all.some(({ at = now }) => at <= now)) transaction.afterCommit.push(() => this.wake());
  }

  remove(transaction: Transaction, keys: readonly (string | number)[]): Promise<void> {
    return this.items.remove(transaction, keys);
  }

  removePartitions(transaction: Transaction, partitions: readonly string[]): Promise<void> {
    return this.items.removePartitions(transaction, partitions);
  }

  /** For a caller that cannot wait for the workers, and does the work itself. */
  dueKeys(limit: number): Promise<string[]> {
    return this.items.dueKeys(limit);
  }

  wake(): void {
    this.loop.wake();
  }

  /** Gives each dead letter one more attempt. */
  async retryDeadLetters(): Promise<{ handled: number; failed: number }> {
    const counts = { handled: 0, failed: 0 };
    for (const item of await this.items.leaseDeadLetters(this.leaseEnd())) {
      const result = await this.attempt(item);
      counts[result.error === undefined ? 'handled' : 'failed']++;
      await this.options.flush();
      await this.items.record([result]);
    }
    return counts;
  }

  start(): void {
    this.loop.start();
  }

  /** If the results cannot be stored, the leases run out as they do after a crash. */
  async stop(): Promise<void> {
    await this.loop.stop();
    const cancel = this.parts.clock.after(SHUTDOWN_GRACE_MS, () => this.shutdown.abort());
    await Promise.all(this.running.values());
    cancel();
    await this.recordResults().catch(() => undefined);
  }

  /** A step never waits for a handler, so a slow item delays no other. */
  private async step(): Promise<void> {
    await this.recordResults();
    const free = (await this.options.partitions())
      .map((partition) => ({ partition, slots: this.freeSlots(partition) }))
      .filter(({ slots }) => slots > 0);
    if (free.length === 0) return;
    const held = [...this.running.keys(), ...this.unrecorded].map(({ key }) => key);
    for (const item of await this.items.lease(free, held, this.leaseEnd()))
      this.running.set(item, this.run(item));
  }

  private async run(item: LeasedWork): Promise<void> {
    const result = await this.attempt(item);
    this.running.delete(item);
    this.unrecorded.push(result);
    // Waiting for half the slots lets one statement serve several items. After a failure the
    // queue waits for its next poll, so that an outage does not make it race through its backlog.
    const hasRoom = this.freeSlots(item.partition) >= this.options.concurrency / 2;
    if (hasRoom && result.error === undefined) this.wake();
  }

  private attempt(item: LeasedWork): Promise<WorkResult> {
    return runInContext(newContext(), async () => {
      try {
        const next = await this.options.handle(item, this.shutdown.signal, (ms) =>
          this.items.extendLease(item, this.parts.clock.date(this.options.leaseMs + ms)),
        );
        const ended = { ...item, endedAt: this.parts.clock.date() };
        if (!next) return ended;
        if ('retryAt' in next) return { ...ended, dueAt: next.retryAt };
        return { ...ended, dueAt: next.deferUntil, attempts: item.attempts - 1 };
      } catch (err) {
        return this.failure(item, err);
      }
    });
  }

  private failure(item: LeasedWork, err: unknown): WorkResult {
    const { name: queue, maxAttempts, backoffMs } = this.options;
    const { service, clock, log, metrics } = this.parts;
    const failed = { ...item, endedAt: clock.date(), error: errorText(err) };
    const fields = { queue, key: item.key, attempts: item.attempts, err };
    if (isTransient(err)) {
      log.warn('Queued work is waiting for an outage to end', fields);
      return { ...failed, dueAt: clock.date(POLL_MS), attempts: item.attempts - 1 };
    }
    if (item.attempts < maxAttempts) {
      log.error('Queued work failed and will be retried', fields);
      return { ...failed, dueAt: clock.date(backoffMs(item.attempts)) };
    }
    log.error('Queued work failed and was set aside as a dead letter', fields);
    countDeadLetter(metrics, `${service}.${queue}`);
    return failed;
  }

  private async recordResults(): Promise<void> {
    const results = [...this.unrecorded];
    if (results.length === 0) return;
    await this.options.flush();
    const locked = await this.items.record(results);
    this.unrecorded = this.unrecorded.filter(
      (result) => !results.includes(result) || locked.includes(result.key),
    );
    if (locked.length > 0) this.parts.clock.after(LOCKED_ROW_WAIT_MS, () => this.wake());
  }

  private freeSlots(partition: string): number {
    const busy = [...this.running.keys()].filter((item) => item.partition === partition);
    return this.options.concurrency - busy.length;
  }

  private leaseEnd(): Date {
    return this.parts.clock.date(this.options.leaseMs);
  }
}
