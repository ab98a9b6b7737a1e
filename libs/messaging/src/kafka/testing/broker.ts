import { randomUUID } from 'node:crypto';
import { eventually } from '@wallet/database/testing';
import { startKafka } from '../../../../../tools/kafka.js';
import { openPeer } from './peer';

export const LONG_TIMEOUT = { timeoutMs: 60_000 };

/** One real broker for a spec file. Its tests share topics, and their peers close after each. */
export function useBroker(options = () => ({})) {
  const peers = [];
  const closing = [];
  const broker = {
    kafka: undefined,
    variables: undefined,

    async open(role, calls = undefined, variables = {}) {
      const peer = await openPeer({ ...broker.variables, ...variables }, role, calls);
      peers.push(peer);
      return peer;
    },

    async ready(role, calls = undefined, variables = {}) {
      const peer = await broker.open(role, calls, variables);
      await eventually(() => expect(peer.network.isReady()).toBe(true));
      return peer;
    },
  };

  beforeAll(async () => {
    broker.kafka = await startKafka(await options());
    broker.variables = { KAFKA_BROKERS: broker.kafka.brokers, KAFKA_TOPIC_PREFIX: randomUUID() };
  }, 600_000);
  afterEach(() => {
    closing.push(...peers.splice(0).map(({ network }) => network.close()));
  });
  afterAll(async () => {
    await Promise.all(closing);
    await broker.kafka?.stop();
  });
  return broker;
}
