import { Config, StartupError } from '@wallet/platform';
import { readKafkaSettings } from './settings';

const read = (variables) =>
  readKafkaSettings(new Config({ KAFKA_BROKERS: 'a:9092, b:9092', ...variables }));

it('needs only the brokers', () => {
  expect(read({})).toEqual({ brokers: ['a:9092', 'b:9092'], prefix: 'wallet', partitions: 3 });
});

it('turns TLS on with the system’s authorities', () => {
  expect(read({ KAFKA_TLS: 'true' }).tls).toBeDefined();
});

it.each([
  [{ KAFKA_BROKERS: '' }, 'KAFKA_BROKERS'],
  [{ KAFKA_BROKERS: 'kafka' }, 'KAFKA_BROKERS'],
  [{ KAFKA_BROKERS: 'kafka:99999' }, 'KAFKA_BROKERS'],
  [{ KAFKA_TOPIC_PREFIX: 'my shop' }, 'KAFKA_TOPIC_PREFIX'],
  [{ KAFKA_PARTITIONS: '0' }, 'KAFKA_PARTITIONS'],
  [{ KAFKA_REPLICATION_FACTOR: 'three' }, 'KAFKA_REPLICATION_FACTOR'],
  [{ KAFKA_TLS_CA_FILE: 'missing.pem' }, 'KAFKA_TLS_CA_FILE'],
  [{ KAFKA_TLS_CA_FILE: 'package.json' }, 'KAFKA_TLS_CA_FILE'],
  [{ KAFKA_TLS_CERT_FILE: 'cert.pem' }, 'KAFKA_TLS_KEY_FILE'],
  [{ KAFKA_SASL_USERNAME: 'wallet' }, 'KAFKA_SASL_MECHANISM'],
])('refuses %j and names the variable', (variables, name) => {
  expect(() => read(variables)).toThrow(StartupError);
  expect(() => read(variables)).toThrow(new RegExp(`^${name} `));
});
