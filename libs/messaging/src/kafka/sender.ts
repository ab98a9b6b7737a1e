import { setImmediate as nextTick } from 'node:timers/promises';
import { Loop, MINUTE } from '@wallet/platform';
import kafkajs, { type Producer } from 'kafkajs';
import { type Address, pack, PIECE_BYTES } from './bundles';
import type { KafkaParts } from './parts';

const BATCH_BUCKETS = [1, 2, 5, 10, 25, 50, 100, 250, 500, 1000];
const MAX_QUEUED_CHARACTERS = 64 * 1024 * 1024;

interface Outgoing {
  readonly to: Address;
  readonly json: string;
  readonly deadline: number;
  readonly settle: (isStored: boolean) => void;
}

/**
 * A process's only producer. One send is outstanding at a time, and what is queued meanwhile is the
 * next batch. A failed batch is sent again, so receivers must expect repeats.
 */
export class Sender {
  private queue: Outgoing[] = [];
  private queuedCharacters = 0;
  private producer: Producer | undefined;
  private readonly loop: Loop;

  constructor(private readonly parts: KafkaParts) {
    this.loop = new Loop({ ...parts, name: 'Sending to Kafka', intervalMs: MINUTE }, () =>
      this.step(),
    );
    this.loop.start();
  }

  get isConnected(): boolean {
    return this.producer !== undefined;
  }

  /** While it is full no new call is sent. Replies and events still are, since their work is done. */
  get isFull(): boolean {
    return this.queuedCharacters >= MAX_QUEUED_CHARACTERS;
  }

  /** Resolves to false if the brokers have not confirmed the message by its deadline. */
  send(to: Address, message: unknown, deadline: number): Promise<boolean> {
    const json = JSON.stringify(message);
    if (this.loop.stopping) return Promise.resolve(false);
    this.queuedCharacters += json.length;
    return new Promise((resolve) => {
      const settle = (isStored: boolean): void => {
        this.queuedCharacters -= json.length;
        resolve(isStored);
      };
      this.queue.push({ to, json, deadline, settle });
      this.loop.wake();
    });
  }

  async stop(): Promise<void> {
    await this.loop.stop();
    for (const message of this.queue.splice(0)) message.settle(false);
    await this.disconnect();
  }

  private async step(): Promise<void> {
    try {
      this.producer ??= await this.connect();
      // Messages that are sent later in this tick join the batch.
      await nextTick();
      this.dropLate();
      while (this.queue.length > 0) {
        const batch = this.nextBatch();
        await this.transmit(this.producer, batch);
        for (const message of this.queue.splice(0, batch.length)) message.settle(true);
        this.dropLate();
      }
    } catch (error) {
      this.dropLate();
      await this.disconnect();
      throw error;
    }
  }

  private dropLate(): void {
    const now = Date.now();
    for (const message of this.queue) if (message.deadline < now) message.settle(false);
    this.queue = this.queue.filter(({ deadline }) => deadline >= now);
  }

  /** About one piece's worth, or a single larger message. */
  private nextBatch(): Outgoing[] {
    let size = 0;
    const end = this.queue.findIndex(({ json }) => (size += json.length) > PIECE_BYTES);
    return this.queue.slice(0, end === -1 ? undefined : Math.max(end, 1));
  }

  private async transmit(producer: Producer, batch: readonly Outgoing[]): Promise<void> {
    const { keyring, metrics } = this.parts;
    const bundles = new Map<string, { to: Address; messages: string[] }>();
    for (const { to, json } of batch) {
      const key = `${to.topic} ${to.recipient}`;
      const bundle = bundles.get(key) ?? { to, messages: [] };
      bundle.messages.push(json);
      bundles.set(key, bundle);
    }
    const records = [...bundles.values()].flatMap(({ to, messages }) =>
      pack(keyring, to, messages).map((record) => ({ topic: to.topic, messages: [record] })),
    );
    while (records.length > 0) {
      let size = 0;
      const end = records.findIndex(
        ({ messages }) => (size += messages[0]?.value?.length ?? 0) > PIECE_BYTES,
      );
      await producer.sendBatch({ topicMessages: records.splice(0, end === -1 ? Infinity : end) });
    }
    metrics
      .histogram('wallet_kafka_batch_size', 'Messages sent to Kafka together', [], BATCH_BUCKETS)
      .observe(batch.length);
  }

  private async connect(): Promise<Producer> {
    const { brokers } = this.parts;
    await brokers.prepareTopics();
    // Not idempotent: after a failure, that mode of kafkajs can have a new batch taken for a repeat.
    const producer = brokers.kafka.producer({
      allowAutoTopicCreation: false,
      createPartitioner: kafkajs.Partitioners.DefaultPartitioner,
    });
    await producer.connect();
    return producer;
  }

  private async disconnect(): Promise<void> {
    const { producer } = this;
    this.producer = undefined;
    await producer?.disconnect();
  }
}
