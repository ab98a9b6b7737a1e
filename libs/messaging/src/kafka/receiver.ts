import { Loop, SECOND } from '@wallet/platform';
import type { Batch, Consumer, ConsumerConfig } from 'kafkajs';
import { RETRY } from './brokers';
import { type Bundle, Unpacker } from './bundles';
import type { KafkaParts } from './parts';

/**
 * A poll returns at once when a record arrives, so its length costs no latency. But heartbeats go
 * out only between polls, and the session is the shortest that brokers allow by default.
 */
const TIMING = {
  maxWaitTimeInMs: 1500,
  heartbeatInterval: 1400,
  sessionTimeout: 6 * SECOND,
  rebalanceTimeout: 10 * SECOND,
};

/** A partition that this process owns, until the group next changes. */
export interface OwnedPartition<Item> {
  readonly topic: string;
  readonly partition: number;
  readonly unpacker: Unpacker<Item>;
  /** The offset after the last record that was fetched. */
  next: number;
}

export interface ReceiverOptions<Item> {
  readonly topics: readonly string[];
  /** Where a group without a committed offset starts: at the oldest record or at the end. */
  readonly fromBeginning: boolean;
  /** Records with another key are skipped. */
  readonly recipient?: string;
  /** Runs before each connection. */
  configure(): ConsumerConfig | Promise<ConsumerConfig>;
  /** Runs after each change of the group, before the next fetch. */
  joined?(consumer: Consumer): void;
  /** Runs once after each change of the group, when the starting offsets are fixed. */
  positioned?(): void;
  /** Starts the work and returns, because fetching and heartbeats wait for it. */
  take(bundle: Bundle<Item>, owned: OwnedPartition<Item>): void;
}

/** A consumer that is built anew whenever it crashes, which kafkajs does not always do itself. */
export class Receiver<Item> {
  /** The consumer, while it is a member of its group. */
  member: Consumer | undefined;
  private readonly partitions = new Map<string, OwnedPartition<Item>>();
  private readonly loop: Loop;
  private coordinatorRetriesLeft = 10;
  private interrupt: (() => void) | undefined;

  constructor(
    private readonly options: ReceiverOptions<Item>,
    private readonly parts: KafkaParts,
  ) {
    const name = `Reading ${options.topics.join(', ')}`;
    this.loop = new Loop({ ...parts, name, intervalMs: 100 }, () => this.consume());
  }

  start(): void {
    this.loop.start();
  }

  owns(owned: OwnedPartition<Item>): boolean {
    return this.partitions.get(`${owned.topic} ${owned.partition}`) === owned;
  }

  /** Leaves the group, so that another member takes over without waiting for the session to end. */
  stop(): Promise<void> {
    const stopped = this.loop.stop();
    this.interrupt?.();
    return stopped;
  }

  private async consume(): Promise<void> {
    const { brokers, log } = this.parts;
    const { topics, fromBeginning } = this.options;
    await brokers.prepareTopics();
    const consumer = brokers.kafka.consumer({
      ...TIMING,
      allowAutoTopicCreation: false,
      retry: { ...RETRY, restartOnFailure: () => Promise.resolve(false) },
      ...(await this.options.configure()),
    });
    const ended = this.watch(consumer);
    try {
      await consumer.connect();
      await consumer.subscribe({ topics: [...topics], fromBeginning });
      if (this.loop.stopping) return;
      await consumer.run({
        autoCommit: false,
        eachBatch: ({ batch }) => Promise.resolve(this.unpack(batch)),
      });
      const err = await ended;
      // New brokers elect and load a coordinator only when the first group asks for one.
      if (err && /coordinator/i.test(err.message) && this.coordinatorRetriesLeft-- > 0) return;
      // Throwing makes the loop back off, which is needed only if the consumer never joined.
      if (err && !this.member) throw err;
      if (err) log.warn('A Kafka consumer crashed and will be replaced', { topics, err });
    } finally {
      this.member = undefined;
      this.dropPartitions();
      await consumer.disconnect();
    }
  }

  /** Resolves to the error when the consumer crashes, or to nothing when it is to stop. */
  private watch(consumer: Consumer): Promise<Error | undefined> {
    let isPositioned = false;
    consumer.on(consumer.events.GROUP_JOIN, ({ payload }) => {
      this.member = consumer;
      isPositioned = false;
      this.dropPartitions();
      this.parts.log.info('Joined a Kafka group', {
        group: payload.groupId,
        partitions: payload.memberAssignment,
      });
      this.options.joined?.(consumer);
    });
    consumer.on(consumer.events.FETCH, () => {
      if (!isPositioned) this.options.positioned?.();
      isPositioned = true;
    });
    return new Promise((resolve) => {
      this.interrupt = () => resolve(undefined);
      consumer.on(consumer.events.CRASH, ({ payload }) => resolve(payload.error));
    });
  }

  private unpack({ topic, partition, messages, highWatermark }: Batch): void {
    const { keyring, log } = this.parts;
    const { recipient } = this.options;
    const key = `${topic} ${partition}`;
    const owned = this.partitions.get(key) ?? {
      topic,
      partition,
      unpacker: new Unpacker<Item>(keyring),
      next: 0,
    };
    this.partitions.set(key, owned);
    for (const record of messages) {
      owned.next = Number(record.offset) + 1;
      if (recipient && record.key?.toString() !== recipient) continue;
      try {
        const bundle = owned.unpacker.add(record);
        if (bundle) this.options.take(bundle, owned);
      } catch (err) {
        const { offset } = record;
        log.error('A Kafka record could not be read and was skipped', { topic, offset, err });
      }
    }
    this.reportLag(owned, Number(highWatermark) - owned.next);
  }

  private dropPartitions(): void {
    for (const owned of this.partitions.values()) this.reportLag(owned, 0);
    this.partitions.clear();
  }

  private reportLag({ topic, partition }: OwnedPartition<Item>, records: number): void {
    this.parts.metrics
      .gauge('wallet_kafka_consumer_lag', 'Records not fetched yet', ['topic', 'partition'])
      .set({ topic, partition }, records);
  }
}
