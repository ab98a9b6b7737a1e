import { randomBytes } from 'node:crypto';
import { eventStoreForTests } from '../../../../../tools/event-store-double.js';
import { startKafka } from '../../../../../tools/kafka.js';
import { startProxy } from '../../../../../tools/tcp-proxy.js';
import { open as openPostgres } from './postgres.js';

/**
 * Kafka, PostgreSQL and EventStoreDB. The shared store has a process for each service, a standby
 * ledger and two gateways. A private store is one process, which still talks through Kafka.
 * With WALLET_TEST_STREAM=postgres there is no EventStoreDB. With WALLET_TEST_PARTITIONS=true each
 * process of the shared store reaches Kafka and PostgreSQL through proxies of its own.
 */
export async function open(serviceNames) {
  const sharedProcesses = ['gateway', 'gateway', 'ledger', ...serviceNames].map((name) => [name]);
  const hasProxies = process.env.WALLET_TEST_PARTITIONS === 'true';
  const links = [];
  const [kafka, postgres, eventStore] = await Promise.all([
    startKafka({ proxies: hasProxies ? sharedProcesses.length : 0 }),
    openPostgres(),
    process.env.WALLET_TEST_STREAM === 'postgres' ? undefined : eventStoreForTests(),
  ]);

  return {
    kafka,
    postgres: postgres.postgres,
    sharedProcesses,
    links,

    async connect({ processes, variables }) {
      for (const [index, toKafka] of kafka.proxies.entries()) {
        const server = processes[index];
        const [name] = server.services;
        server.variables.KAFKA_BROKERS = toKafka.address;
        links.push({ ...toKafka, name: `${name} to Kafka` });
        if (name === 'gateway') continue;
        const url = new URL(variables.DATABASE_URL);
        const toPostgres = await startProxy(Number(url.port || 5432));
        server.variables.DATABASE_URL = Object.assign(url, { host: toPostgres.address }).href;
        links.push({ ...toPostgres, name: `${name} to PostgreSQL` });
      }
    },

    async provision() {
      return {
        ...(await postgres.provision()),
        EVENTSTORE_URL: eventStore?.url,
        KAFKA_BROKERS: kafka.brokers,
        KAFKA_TOPIC_PREFIX: `e2e-${randomBytes(4).toString('hex')}`,
        WALLET_METRICS_TOKEN: randomBytes(16).toString('hex'),
      };
    },

    async close() {
      for (const link of links) link.stop();
      await Promise.all([kafka.stop(), postgres.close(), eventStore?.stop()]);
    },
  };
}
