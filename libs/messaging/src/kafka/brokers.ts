import { connect, isIP } from 'node:net';
import { connect as connectSecurely } from 'node:tls';
import { SERVICE_NAMES, type ServiceName } from '@wallet/contracts';
import { type Log, type Metrics, MINUTE, SECOND } from '@wallet/platform';
import kafkajs, { type Admin, type ISocketFactory, type Kafka } from 'kafkajs';
import { patchIdleTimers } from './idle-timers.patch';
import type { KafkaSettings } from './settings';
import { ensureTopics, inspectTopics, type TopicProblems, untilTopicIsKnown } from './topics';

export const REPLY_PARTITIONS = 16;

/** Few retries, because a producer or consumer that gives up is replaced by a new one. */
export const RETRY = { retries: 4, initialRetryTime: 50, maxRetryTime: 500 };

const TOPIC_WARNINGS: Readonly<Record<keyof TopicProblems, string>> = {
  single_copy:
    'These Kafka topics have one copy, so the loss of one broker stops the store. Stop the store and delete them, and it will create them anew',
  compression:
    'These Kafka topics have a compression that the store cannot read. Stop the store and delete them, and it will create them anew',
};

const openSocket: ISocketFactory = ({ host, port, ssl, onConnect }) => {
  const servername = isIP(host) ? undefined : host;
  const socket = ssl
    ? connectSecurely({ host, port, servername, ...ssl }, onConnect)
    : connect({ host, port }, onConnect);
  return socket.setNoDelay(true).setKeepAlive(true, MINUTE);
};

/** A store's connection to Kafka, and its topics. */
export class Brokers {
  readonly kafka: Kafka;
  readonly repliesTopic: string;
  /** A topic that was made by hand may have fewer than the usual number. */
  replyPartitions = REPLY_PARTITIONS;
  private isInspected = false;
  private preparing: Promise<void> | undefined;

  constructor(
    private readonly settings: KafkaSettings,
    role: string,
    private readonly log: Log,
    private readonly metrics: Metrics,
  ) {
    patchIdleTimers();
    this.repliesTopic = this.named('replies');
    this.kafka = new kafkajs.Kafka({
      // Partitions are assigned in the order of client ids, so a new ledger never replaces a running one.
      clientId: `wallet-${Date.now()}-${role}`,
      brokers: settings.brokers,
      ssl: settings.tls,
      sasl: settings.sasl,
      socketFactory: openSocket,
      connectionTimeout: 5 * SECOND,
      requestTimeout: 10 * SECOND,
      retry: RETRY,
      // It reports routine retries as errors. What it gives up on is thrown, and logged then.
      logLevel: kafkajs.logLevel.WARN,
      logCreator: () => (entry) => log.debug(entry.log.message, { kafka: entry.namespace }),
    });
  }

  named(name: string): string {
    return `${this.settings.prefix}.${name}`;
  }

  callsTopic(service: ServiceName): string {
    return this.named(`calls.${service}`);
  }

  eventsTopic(source: ServiceName): string {
    return this.named(`events.${source}`);
  }

  /** Every process does this whenever it connects, so they start in any order on empty brokers. */
  prepareTopics(): Promise<void> {
    return (this.preparing ??= this.withAdmin((admin) => this.prepare(admin)).finally(
      () => (this.preparing = undefined),
    ));
  }

  /** The offset that the partition's next record will get. */
  async endOf(topic: string, partition: number): Promise<string> {
    const ends = await this.withAdmin((admin) =>
      untilTopicIsKnown(() => admin.fetchTopicOffsets(topic)),
    );
    const end = ends.find((candidate) => candidate.partition === partition);
    if (!end) throw new Error(`The topic ${topic} has no partition ${partition}`);
    return end.high;
  }

  private async prepare(admin: Admin): Promise<void> {
    const { partitions, replicationFactor } = this.settings;
    const wanted = [
      { topic: this.repliesTopic, numPartitions: REPLY_PARTITIONS },
      ...SERVICE_NAMES.flatMap((service) => [
        { topic: this.callsTopic(service), numPartitions: service === 'ledger' ? 1 : partitions },
        { topic: this.eventsTopic(service), numPartitions: 1 },
      ]),
    ];
    const topics = await ensureTopics(admin, wanted, replicationFactor);
    const replies = topics.find(({ name }) => name === this.repliesTopic);
    this.replyPartitions = replies?.partitions.length ?? REPLY_PARTITIONS;
    if (!this.isInspected) this.report(await inspectTopics(admin, topics));
    this.isInspected = true;
  }

  private report(problems: TopicProblems): void {
    const gauge = this.metrics.gauge(
      'wallet_kafka_misconfigured_topics',
      'Topics that had a problem when the process started',
      ['problem'],
    );
    for (const problem of ['single_copy', 'compression'] as const) {
      const isChosen = problem === 'single_copy' && this.settings.replicationFactor === 1;
      const topics = isChosen ? [] : problems[problem];
      gauge.set({ problem }, topics.length);
      if (topics.length > 0) this.log.warn(TOPIC_WARNINGS[problem], { topics });
    }
  }

  private async withAdmin<T>(work: (admin: Admin) => Promise<T>): Promise<T> {
    const admin = this.kafka.admin();
    try {
      await admin.connect();
      return await work(admin);
    } finally {
      await admin.disconnect();
    }
  }
}
