import { readFileSync } from 'node:fs';
import { type ConnectionOptions, createSecureContext } from 'node:tls';
import { StartupError, type Variables } from '@wallet/platform';
import type { SASLOptions } from 'kafkajs';

export interface KafkaSettings {
  readonly brokers: string[];
  /** Starts the name of every topic and consumer group, so that stores can share brokers. */
  readonly prefix: string;
  /** How many replicas of a service can take calls at once. */
  readonly partitions: number;
  /** The brokers' default if undefined. */
  readonly replicationFactor: number | undefined;
  readonly tls: ConnectionOptions | undefined;
  readonly sasl: SASLOptions | undefined;
}

export function readKafkaSettings(read: Variables): KafkaSettings {
  const brokers = read.list('KAFKA_BROKERS', 'addresses such as kafka:9092', (address) => {
    const port = Number(/^[\w.-]+:(\d+)$/.exec(address)?.[1]);
    return port > 0 && port <= 65535;
  });
  if (brokers.length === 0) throw new StartupError('KAFKA_BROKERS must name at least one broker.');
  const prefix = read.checked(
    'KAFKA_TOPIC_PREFIX',
    'up to 100 letters, digits, dots, dashes and underscores',
    (value) => /^[\w.-]{1,100}$/.test(value),
  );
  return {
    brokers,
    prefix: prefix ?? 'wallet',
    partitions: readCount(read, 'KAFKA_PARTITIONS') ?? 3,
    replicationFactor: readCount(read, 'KAFKA_REPLICATION_FACTOR'),
    tls: readTls(read),
    sasl: readSasl(read),
  };
}

function readCount(read: Variables, name: string): number | undefined {
  const count = read.checked(name, 'a number from 1 to 99', (value) => /^[1-9]\d?$/.test(value));
  return count === undefined ? undefined : Number(count);
}

function readPem(read: Variables, name: string): Buffer | undefined {
  const path = read.text(name);
  if (path === undefined) return undefined;
  try {
    const pem = readFileSync(path);
    if (!pem.includes('-----BEGIN ')) throw new Error('The file is not in PEM format');
    return pem;
  } catch (cause) {
    throw new StartupError(`${name} must be the path of a readable PEM file.`, { cause });
  }
}

function readTls(read: Variables): ConnectionOptions | undefined {
  read.allOrNone('KAFKA_TLS_CERT_FILE', 'KAFKA_TLS_KEY_FILE');
  const wanted = read.choice('KAFKA_TLS', ['true', 'false']);
  const files = {
    ca: readPem(read, 'KAFKA_TLS_CA_FILE'),
    cert: readPem(read, 'KAFKA_TLS_CERT_FILE'),
    key: readPem(read, 'KAFKA_TLS_KEY_FILE'),
  };
  if (!files.ca && !files.cert && wanted !== 'true') return undefined;
  if (wanted === 'false')
    throw new StartupError('KAFKA_TLS must not be false while a KAFKA_TLS_*_FILE is set.');
  try {
    return { secureContext: createSecureContext(files) };
  } catch (cause) {
    throw new StartupError(
      'KAFKA_TLS_CERT_FILE and KAFKA_TLS_KEY_FILE must hold a certificate and its unencrypted key.',
      { cause },
    );
  }
}

function readSasl(read: Variables): SASLOptions | undefined {
  read.allOrNone('KAFKA_SASL_MECHANISM', 'KAFKA_SASL_USERNAME', 'KAFKA_SASL_PASSWORD');
  const mechanism = read.choice('KAFKA_SASL_MECHANISM', [
    'plain',
    'scram-sha-256',
    'scram-sha-512',
  ]);
  const username = read.text('KAFKA_SASL_USERNAME');
  const password = read.text('KAFKA_SASL_PASSWORD');
  return mechanism && username && password ? { mechanism, username, password } : undefined;
}
