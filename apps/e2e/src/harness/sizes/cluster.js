import { randomBytes } from 'node:crypto';
import { eventStoreForTests } from '../../../../../tools/event-store-double.js';
import { startKafka } from '../../../../../tools/kafka.js';
import { open as openPostgres } from './postgres.js';

/**
 * Kafka, PostgreSQL and EventStoreDB. The shared store has a process for each service, a standby
 * ledger and two gateways. A private store is one process, which still talks through Kafka.
 * With WALLET_TEST_STREAM=postgres there is no EventStoreDB.
 */
export async function open(serviceNames) {
  const [kafka, postgres, eventStore] = await Promise.all([
    startKafka(),
    openPostgres(),
    process.env.WALLET_TEST_STREAM === 'postgres' ? undefined : eventStoreForTests(),
  ]);

  return {
    kafka,
    postgres: postgres.postgres,
    sharedProcesses: ['gateway', 'gateway', 'ledger', ...serviceNames].map((name) => [name]),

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
      await Promise.all([kafka.stop(), postgres.close(), eventStore?.stop()]);
    },
  };
}
