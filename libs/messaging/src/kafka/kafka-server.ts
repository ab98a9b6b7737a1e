import type { ServiceName } from '@wallet/contracts';
import { Mutex } from 'async-mutex';
import { LRUCache } from 'lru-cache';
import { BusServer } from '../calls/bus-server';
import type { Bundle } from './bundles';
import type { CallMessage, ReplyMessage } from './kafka-client';
import type { KafkaParts } from './parts';
import { type OwnedPartition, Receiver } from './receiver';
import type { Sender } from './sender';

const COMMIT_DELAY_MS = 100;

interface Work {
  readonly owned: OwnedPartition<CallMessage>;
  readonly firstOffset: number;
  readonly done: Promise<unknown>;
}

/**
 * Answers a service's calls concurrently, since a handler may be waiting for a later call. An offset
 * is committed when every call before it has been answered, so a crash loses none.
 */
export class KafkaServer extends BusServer {
  private readonly receiver: Receiver<CallMessage>;
  private readonly working = new Set<Work>();
  private readonly uncommitted = new Set<OwnedPartition<CallMessage>>();
  /** A call comes twice when its send is retried, or when the group changes before a commit. */
  private readonly seen = new LRUCache<string, Promise<void>>({ max: 20_000 });
  private readonly commits = new Mutex();
  /** For each partition, the first offset that arrived during shutdown and is left to its next owner. */
  private readonly declined = new Map<OwnedPartition<CallMessage>, number>();
  private commitTimer: NodeJS.Timeout | undefined;
  private closing: Promise<void> | undefined;

  constructor(
    service: ServiceName,
    private readonly sender: Sender,
    parts: KafkaParts,
  ) {
    super(parts.log.child({ service }));
    const topic = parts.brokers.callsTopic(service);
    this.receiver = new Receiver<CallMessage>(
      {
        topics: [topic],
        // Calls that were sent before the service first started are still waited for.
        fromBeginning: true,
        configure: () => ({ groupId: topic }),
        take: (bundle, owned) => this.take(bundle, owned),
      },
      { ...parts, log: this.log },
    );
  }

  /** True for a standby too: it owns no partition, but would be given one. */
  get isReady(): boolean {
    return !this.closing && this.receiver.member !== undefined;
  }

  listen(ready: () => void): void {
    this.receiver.start();
    ready();
  }

  /** Answers the calls that have begun. Leaving the group takes a poll, which `leave` waits for. */
  close(): Promise<void> {
    return (this.closing ??= (async () => {
      await Promise.all([...this.working].map(({ done }) => done));
      await this.commit();
      void this.receiver.stop();
    })());
  }

  async leave(): Promise<void> {
    await this.close();
    await this.receiver.stop();
  }

  private take(
    { firstOffset, items }: Bundle<CallMessage>,
    owned: OwnedPartition<CallMessage>,
  ): void {
    if (this.closing) {
      this.declined.set(owned, Math.min(firstOffset, this.declined.get(owned) ?? Infinity));
      return;
    }
    const done = Promise.all(items.map((call) => this.serveOnce(call))).then(() => {
      this.working.delete(work);
      this.uncommitted.add(owned);
      this.commitTimer ??= setTimeout(() => void this.commit(), COMMIT_DELAY_MS);
    });
    const work = { owned, firstOffset, done };
    this.working.add(work);
  }

  private serveOnce(call: CallMessage): Promise<void> {
    const served = this.seen.get(call.id) ?? this.serve(call);
    this.seen.set(call.id, served);
    return served;
  }

  private async serve({ id, name, envelope, replyTo }: CallMessage): Promise<void> {
    const { deadline, correlationId } = envelope;
    if (Date.now() > deadline) return;
    const reply = (answer: ReplyMessage['answer']): Promise<boolean> =>
      this.sender.send(replyTo, { id, answer } satisfies ReplyMessage, deadline);
    try {
      await reply(await this.answer(name, envelope));
    } catch (err) {
      this.log.error('A reply could not be encoded', { call: name, correlationId, err });
      await reply({ fault: 'failed' });
    }
  }

  private commit(): Promise<void> {
    return this.commits.runExclusive(async () => {
      clearTimeout(this.commitTimer);
      this.commitTimer = undefined;
      const offsets = [...this.uncommitted]
        .filter((owned) => this.receiver.owns(owned))
        .map((owned) => ({
          topic: owned.topic,
          partition: owned.partition,
          offset: String(this.watermarkOf(owned)),
        }));
      this.uncommitted.clear();
      if (offsets.length === 0) return;
      // The next commit covers these too. Until then a new owner would get their calls again.
      await this.receiver.member
        ?.commitOffsets(offsets)
        .catch((err: unknown) => this.log.warn('Offsets could not be committed', { err }));
    });
  }

  private watermarkOf(owned: OwnedPartition<CallMessage>): number {
    let lowest = Math.min(this.declined.get(owned) ?? owned.next, ...owned.unpacker.openOffsets);
    for (const work of this.working)
      if (work.owned === owned) lowest = Math.min(lowest, work.firstOffset);
    return lowest;
  }
}
