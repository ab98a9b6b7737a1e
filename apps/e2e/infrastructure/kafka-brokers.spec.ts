import { randomUUID } from 'node:crypto';
import { openPeer } from '@wallet/messaging/testing/kafka';
import kafkajs from 'kafkajs';
import { startKafkaCluster } from '../../../tools/kafka.js';
import { startPostgres } from '../../../tools/postgres.js';
import { A, eventually, MINUTE, privateStore, succeeded } from '../src/harness';

const PATIENT = { timeoutMs: MINUTE };
const peers = [];
let nodes, postgres, admin, KAFKA_BROKERS;

beforeAll(async () => {
  // Every test thereby shows that the store works on brokers that compress with LZ4.
  [nodes, postgres] = await Promise.all([
    startKafkaCluster(3, { 'compression.type': 'lz4' }),
    startPostgres(),
  ]);
  KAFKA_BROKERS = nodes.map(({ brokers }) => brokers).join();
  admin = new kafkajs.Kafka({ brokers: KAFKA_BROKERS.split(','), logLevel: 0 }).admin();
  await eventually(
    async () => expect((await admin.describeCluster()).brokers).toHaveLength(3),
    MINUTE,
  );
}, 10 * MINUTE);

afterEach(() => Promise.all(peers.splice(0).map(({ network }) => network.close())), MINUTE);

afterAll(async () => {
  await admin?.disconnect();
  await Promise.all([...(nodes ?? []), postgres].map((server) => server?.stop()));
});

async function open(KAFKA_TOPIC_PREFIX, role, calls = undefined) {
  const peer = await openPeer({ KAFKA_BROKERS, KAFKA_TOPIC_PREFIX }, role, calls);
  peers.push(peer);
  return peer;
}

async function ready(prefix, role, calls = undefined) {
  const peer = await open(prefix, role, calls);
  await eventually(() => expect(peer.network.isReady()).toBe(true), MINUTE);
  return peer;
}

/** Makes a topic as an operator would, before the store starts. */
const createTopic = (topic, options) =>
  admin.createTopics({
    waitForLeaders: false,
    topics: [
      { topic, configEntries: [{ name: 'compression.type', value: 'producer' }], ...options },
    ],
  });

it(
  'has one writer, and gets its replies, on topics that were made with six partitions',
  async () => {
    const prefix = randomUUID();
    for (const name of ['calls.ledger', 'replies'])
      await createTopic(`${prefix}.${name}`, { numPartitions: 6, replicationFactor: 3 });
    await ready(prefix, 'ledger', { 'ledger.who': () => 'first' });
    await ready(prefix, 'ledger', { 'ledger.who': () => 'second' });
    const { bus } = await ready(prefix, 'gateway');

    const writers = new Set();
    for (let call = 0; call < 30; call++) writers.add(await bus.call('ledger.who', {}, PATIENT));
    expect([...writers]).toEqual(['first']);
  },
  3 * MINUTE,
);

it(
  'names the older topics that have one copy, or a compression that it cannot read',
  async () => {
    const prefix = randomUUID();
    await createTopic(`${prefix}.calls.kyc`, { replicationFactor: 1 });
    await createTopic(`${prefix}.calls.gifts`, { replicationFactor: 3, configEntries: [] });
    const { logged, metrics } = await ready(prefix, 'gateway');

    expect(logged.filter(({ topics }) => topics)).toMatchObject([
      { msg: expect.stringContaining('one copy'), topics: [`${prefix}.calls.kyc`] },
      { msg: expect.stringContaining('compression'), topics: [`${prefix}.calls.gifts`] },
    ]);
    expect(await metrics.registry.metrics()).toContain(
      'wallet_kafka_misconfigured_topics{problem="single_copy"} 1',
    );
  },
  3 * MINUTE,
);

describe('with a broker down, and another application’s topic without a leader', () => {
  const variables = { KAFKA_TOPIC_PREFIX: 'store' };
  let store, customer;

  /** Repeats the call under one key until the store has recovered. */
  const credit = (idempotencyKey) =>
    eventually(
      () =>
        succeeded(
          store.admin.post(`${A}/wallets/${customer.id}/credit`, { amount: 1 }, { idempotencyKey }),
        ),
      MINUTE,
    );

  beforeAll(async () => {
    store = await privateStore({ ...variables, KAFKA_BROKERS, DATABASE_URL: postgres.url });
    [customer] = await store.customers(1);
    const { topics } = await admin.fetchTopicMetadata({ topics: ['store.calls.ledger'] });
    const { leader } = topics[0].partitions[0];
    await createTopic('other', { replicaAssignment: [{ partition: 0, replicas: [leader] }] });
    await credit('before');
    await nodes[leader - 1].kill();
    await eventually(
      () => expect(admin.fetchTopicMetadata({ topics: ['other'] })).rejects.toThrow(),
      MINUTE,
    );
  }, 5 * MINUTE);

  it(
    'goes on taking credits, and after a restart too',
    async () => {
      await credit('during');
      await store.restart();
      await credit('after a restart');
      expect(await customer.balance()).toBe(3);
    },
    3 * MINUTE,
  );

  it(
    'starts a new store',
    async () => {
      const { bus } = await ready(randomUUID(), 'ledger', { 'ledger.ping': () => 'pong' });
      expect(await bus.call('ledger.ping', {}, PATIENT)).toBe('pong');
    },
    3 * MINUTE,
  );
});
