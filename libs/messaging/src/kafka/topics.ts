import { setTimeout as sleep } from 'node:timers/promises';
import { HOUR, SECOND } from '@wallet/platform';
import kafkajs, { type Admin, type ITopicMetadata } from 'kafkajs';

/** The most that the brokers can hold is taken. Three copies survive a failure during maintenance. */
const COPIES_TO_TRY = [3, 2, 1];
const OFFSETS_TOPIC = '__consumer_offsets';
const READABLE_COMPRESSION = ['producer', 'uncompressed', 'gzip'];

const TOPIC_CONFIG = [
  // Topics need not keep records long: calls expire, and every event stays in its feed.
  { name: 'retention.ms', value: String(HOUR) },
  { name: 'segment.ms', value: String(HOUR) },
  // Brokers would otherwise apply their own default, such as LZ4, which kafkajs cannot read.
  { name: 'compression.type', value: 'producer' },
];

export interface WantedTopic {
  readonly topic: string;
  readonly numPartitions: number;
}

/** The names of the topics that have each problem. */
export interface TopicProblems {
  readonly single_copy: readonly string[];
  readonly compression: readonly string[];
}

function hasType(error: unknown, wanted: string): boolean {
  const { type, errors = [] } = error as { type?: string; errors?: unknown[] };
  return type === wanted || errors.some((inner) => hasType(inner, wanted));
}

/** For a moment, a new topic is unknown to some brokers and then has no leader. */
export async function untilTopicIsKnown<T>(attempt: () => Promise<T>): Promise<T> {
  for (const deadline = Date.now() + 5 * SECOND; ; await sleep(100)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const describe = async (admin: Admin, topics: string[]): Promise<ITopicMetadata[]> =>
  (await admin.fetchTopicMetadata({ topics })).topics;

/**
 * Before most requests kafkajs loads the metadata of all topics, and fails if any partition has no
 * leader, even another application's. Once it has fetched a topic's offsets, it loads only that topic's.
 */
async function ignoreOtherTopics(admin: Admin, candidates: readonly string[]): Promise<void> {
  for (const topic of candidates) {
    try {
      await describe(admin, [topic]);
      await admin.fetchTopicOffsets(topic);
      return;
    } catch {
      // The topic is missing or forbidden. With no candidate left, all topics are loaded.
    }
  }
}

async function create(
  admin: Admin,
  wanted: readonly WantedTopic[],
  [replicationFactor, ...fewer]: readonly number[],
): Promise<void> {
  try {
    await admin.createTopics({
      // The client's own wait fails on KRaft.
      waitForLeaders: false,
      topics: wanted.map((topic) => ({ ...topic, replicationFactor, configEntries: TOPIC_CONFIG })),
    });
  } catch (error) {
    if (fewer.length === 0 || !hasType(error, 'INVALID_REPLICATION_FACTOR')) throw error;
    await create(admin, wanted, fewer);
  }
}

/** Creates the topics that are missing, leaves the others as they are, and describes them all. */
export async function ensureTopics(
  admin: Admin,
  wanted: readonly WantedTopic[],
  copies: number | undefined,
): Promise<ITopicMetadata[]> {
  const names = wanted.map(({ topic }) => topic);
  try {
    return await describe(admin, names);
  } catch (error) {
    if (!hasType(error, 'UNKNOWN_TOPIC_OR_PARTITION')) throw error;
  }
  await ignoreOtherTopics(admin, [...names.slice(0, 1), OFFSETS_TOPIC]);
  await create(admin, wanted, copies ? [copies] : COPIES_TO_TRY);
  return untilTopicIsKnown(() => describe(admin, names));
}

async function withOneCopy(admin: Admin, topics: readonly ITopicMetadata[]): Promise<string[]> {
  const single = topics.filter(({ partitions }) => partitions.some((p) => p.replicas.length === 1));
  if (single.length === 0) return [];
  const holders = topics.flatMap(({ partitions }) =>
    partitions.flatMap(({ replicas }) => replicas),
  );
  // Brokers that joined later hold nothing, and only a request that can fail finds them.
  const hasSeveralBrokers =
    new Set(holders).size > 1 ||
    (await admin.describeCluster().then(
      ({ brokers }) => brokers.length > 1,
      () => false,
    ));
  return hasSeveralBrokers ? single.map(({ name }) => name) : [];
}

async function withUnreadableCompression(admin: Admin, names: string[]): Promise<string[]> {
  await ignoreOtherTopics(admin, names.slice(0, 1));
  const type = kafkajs.ConfigResourceTypes.TOPIC;
  const { resources } = await admin.describeConfigs({
    includeSynonyms: false,
    resources: names.map((name) => ({ type, name, configNames: ['compression.type'] })),
  });
  return resources
    .filter(({ configEntries }) =>
      configEntries.some(({ configValue }) => !READABLE_COMPRESSION.includes(configValue)),
    )
    .map(({ resourceName }) => resourceName);
}

/** Finds what is wrong with topics that were made by hand or by an earlier release. */
export async function inspectTopics(
  admin: Admin,
  topics: readonly ITopicMetadata[],
): Promise<TopicProblems> {
  const names = topics.map(({ name }) => name);
  return {
    single_copy: await withOneCopy(admin, topics),
    // The store works without the right to read a topic's configuration.
    compression: await withUnreadableCompression(admin, names).catch(() => []),
  };
}
