import { connect, isIP } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect as connectSecurely } from 'node:tls';
import { SERVICE_NAMES, type ServiceName } from '@wallet/contracts';
import { HOUR, type Log, MINUTE, SECOND } from '@wallet/platform';
import kafkajs, { type Admin, type ISocketFactory, type Kafka } from 'kafkajs';
import { patchIdleTimers } from './idle-timers.patch';
import type { KafkaSettings } from './settings';

export const REPLY_PARTITIONS = 16;

/** Few retries, because a producer or consumer that gives up is replaced by a new one. */
export const RETRY = { retries: 4, initialRetryTime: 50, maxRetryTime: 500 };

/** Topics need not keep records long: calls expire, and every event stays in its feed. */
const RETENTION = [
  { name: 'retention.ms', value: String(HOUR) },
  { name: 'segment.ms', value: String(HOUR) },
];

const openSocket: ISocketFactory = ({ host, port, ssl, onConnect }) => {
  const servername = isIP(host) ? undefined : host;
  const socket = ssl
    ? connectSecurely({ host, port, servername, ...ssl }, onConnect)
    : connect({ host, port }, onConnect);
  return socket.setNoDelay(true).setKeepAlive(true, MINUTE);
};

/** For a moment, a new topic is unknown to some brokers and then has no leader. */
async function untilTopicIsKnown<T>(attempt: () => Promise<T>): Promise<T> {
  for (const deadline = Date.now() + 5 * SECOND; ; await sleep(100)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** A store's connection to Kafka, and its topics. */
export class Brokers {
  readonly kafka: Kafka;
  readonly repliesTopic: string;
  private preparing: Promise<void> | undefined;

  constructor(
    private readonly settings: KafkaSettings,
    role: string,
    log: Log,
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
    return (this.preparing ??= this.withAdmin((admin) => this.createMissing(admin)).finally(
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

  private async createMissing(admin: Admin): Promise<void> {
    const { partitions, replicationFactor } = this.settings;
    const wanted = [
      { topic: this.repliesTopic, numPartitions: REPLY_PARTITIONS },
      ...SERVICE_NAMES.flatMap((service) => [
        // Whoever owns the ledger's only partition is the active ledger.
        { topic: this.callsTopic(service), numPartitions: service === 'ledger' ? 1 : partitions },
        { topic: this.eventsTopic(service), numPartitions: 1 },
      ]),
    ];
    const findMissing = async (): Promise<typeof wanted> => {
      const existing = new Set(await admin.listTopics());
      return wanted.filter(({ topic }) => !existing.has(topic));
    };

    const missing = await findMissing();
    if (missing.length === 0) return;
    // The client's own wait fails on KRaft.
    await admin.createTopics({
      waitForLeaders: false,
      topics: missing.map((topic) => ({ ...topic, replicationFactor, configEntries: RETENTION })),
    });
    await untilTopicIsKnown(async () => {
      if ((await findMissing()).length > 0) throw new Error('The new topics have not appeared');
    });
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
