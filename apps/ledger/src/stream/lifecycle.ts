import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { EventStore } from '@wallet/event-store';
import { Jobs } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import {
  Keyring,
  Log,
  type Loop,
  Metrics,
  MINUTE,
  ProcessHealth,
  StartupError,
} from '@wallet/platform';
import { ReadModel } from '../read-model/read-model';
import { BrokenChain, type Link, linkOf, STREAM } from './chain';
import { Journal } from './journal';
import { Snapshots } from './snapshots';
import { Writer } from './writer';

const EVENTS_PER_SNAPSHOT = 50_000;

/** Loads the book at start-up, and keeps the read model and the snapshot up to date. */
@Injectable()
export class Lifecycle implements OnModuleInit, OnModuleDestroy {
  private readonly follower: Loop;
  private snapshotAt = 0;
  private stopWatching: (() => void) | undefined;

  constructor(
    private readonly store: EventStore,
    private readonly journal: Journal,
    private readonly writer: Writer,
    private readonly readModel: ReadModel,
    private readonly snapshots: Snapshots,
    private readonly currency: Currency,
    private readonly keyring: Keyring,
    private readonly log: Log,
    jobs: Jobs,
    metrics: Metrics,
    health: ProcessHealth,
  ) {
    if (store.kind === 'eventstoredb') health.dependOn('EventStoreDB', () => store.head(STREAM));
    const lag = metrics.gauge('wallet_read_model_lag_events', 'Events not yet in the read model');
    metrics.beforeScrape(() => lag.set(Math.max(journal.head.position - readModel.position, 0)));
    // A query makes the read model catch up, so this worker can wait for larger batches.
    jobs.worker('project', 250, () => readModel.reach(journal.head.position));
    jobs.worker('snapshot', 10_000, () => this.snapshotAfter(EVENTS_PER_SNAPSHOT));
    this.follower = jobs.worker('follow the stream', MINUTE, () => journal.sync());
  }

  async onModuleInit(): Promise<void> {
    const { checkpoint, isOutdated } = await this.readModel.open();
    await this.checkStreamHolds(checkpoint, 'the read model');
    for (const { head } of this.keyring.retired)
      await this.checkStreamHolds(head, 'the record of a retired secret');
    await this.restoreSnapshot();
    await this.journal.sync().catch((error: unknown) => {
      throw error instanceof BrokenChain
        ? new StartupError(`${error.message} Restore the store from a backup.`)
        : error;
    });
    const { currency } = this.journal.book.totals;
    if (currency && currency !== this.currency.code) {
      throw new StartupError(
        `WALLET_CURRENCY is ${this.currency.code}, but this store keeps its money in ${currency}.`,
      );
    }
    if (isOutdated) await this.readModel.rebuild();
    this.stopWatching = this.store.watch(STREAM, () => this.follower.wake());
  }

  async onModuleDestroy(): Promise<void> {
    this.stopWatching?.();
    await this.writer.stop();
    await this.snapshotAfter(1).catch((err: unknown) =>
      this.log.warn('No snapshot was saved', { err }),
    );
    await this.store.close();
  }

  private async checkStreamHolds({ position, mac }: Link, source: string): Promise<void> {
    if (position === 0) return;
    const [stored] = await this.store.read(STREAM, position - 1, 1);
    if (stored && linkOf(stored).mac === mac) return;
    const problem = stored
      ? 'is not the one that this database belongs to'
      : 'is shorter than it was';
    throw new StartupError(
      `The ledger's stream ${problem}: ${source} knows an event ${position} that it lacks.`,
    );
  }

  private async restoreSnapshot(): Promise<void> {
    const snapshot = await this.snapshots.load();
    if (!snapshot) return;
    if ('damagedAt' in snapshot) {
      this.log.warn('The snapshot was changed, so the whole stream is replayed', {
        position: snapshot.damagedAt,
      });
      return this.snapshots.discard(snapshot.damagedAt);
    }
    await this.checkStreamHolds(snapshot.head, 'the snapshot');
    this.journal.restore(snapshot.head, snapshot.state);
    this.snapshotAt = snapshot.head.position;
  }

  private async snapshotAfter(events: number): Promise<void> {
    if (this.journal.head.position - this.snapshotAt < events) return;
    await this.journal.sync();
    const { head, book } = this.journal;
    await this.snapshots.save({ head, state: book });
    this.snapshotAt = head.position;
  }
}
