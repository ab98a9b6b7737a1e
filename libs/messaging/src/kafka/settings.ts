import { readFileSync } from 'node:fs';
import { type ConnectionOptions, createSecureContext } from 'node:tls';
import { AllOrNone, type Config, IsListOf, IsOneOf, mustBe, StartupError } from '@wallet/platform';
import { IsString, Matches } from 'class-validator';
import type { SASLOptions } from 'kafkajs';

export interface KafkaSettings {
  readonly brokers: string[];
  /** Starts the name of every topic and consumer group, so that stores can share brokers. */
  readonly prefix: string;
  /** How many replicas of a service can take calls at once. */
  readonly partitions: number;
  /** If undefined, three, or as many as there are brokers. */
  readonly replicationFactor: number | undefined;
  readonly tls: ConnectionOptions | undefined;
  readonly sasl: SASLOptions | undefined;
}

const SASL_MECHANISMS = ['plain', 'scram-sha-256', 'scram-sha-512'] as const;
const SASL = ['KAFKA_SASL_MECHANISM', 'KAFKA_SASL_USERNAME', 'KAFKA_SASL_PASSWORD'];
const CLIENT_CERTIFICATE = ['KAFKA_TLS_CERT_FILE', 'KAFKA_TLS_KEY_FILE'];

function isBrokerAddress(address: string): boolean {
  const port = Number(/^[\w.-]+:(\d+)$/.exec(address)?.[1]);
  return port > 0 && port <= 65535;
}

class KafkaVariables {
  @IsListOf(isBrokerAddress, 'addresses such as kafka:9092') KAFKA_BROKERS: string[] = [];
  @Matches(/^[\w.-]{1,100}$/, mustBe('up to 100 letters, digits, dots, dashes and underscores'))
  KAFKA_TOPIC_PREFIX = 'wallet';
  @Matches(/^[1-9]\d?$/, mustBe('a number from 1 to 99')) KAFKA_PARTITIONS = '3';
  @Matches(/^[1-9]\d?$/, mustBe('a number from 1 to 99')) KAFKA_REPLICATION_FACTOR?: string;
  @IsOneOf(['true', 'false']) KAFKA_TLS?: string;
  @IsString() KAFKA_TLS_CA_FILE?: string;
  @AllOrNone(CLIENT_CERTIFICATE) KAFKA_TLS_CERT_FILE?: string;
  @AllOrNone(CLIENT_CERTIFICATE) KAFKA_TLS_KEY_FILE?: string;
  @AllOrNone(SASL)
  @IsOneOf(SASL_MECHANISMS)
  KAFKA_SASL_MECHANISM?: (typeof SASL_MECHANISMS)[number];
  @AllOrNone(SASL) KAFKA_SASL_USERNAME?: string;
  @AllOrNone(SASL) KAFKA_SASL_PASSWORD?: string;
}

export function readKafkaSettings(config: Config): KafkaSettings {
  const given = config.read(KafkaVariables);
  const { KAFKA_BROKERS: brokers, KAFKA_SASL_MECHANISM: mechanism } = given;
  const { KAFKA_SASL_USERNAME: username, KAFKA_SASL_PASSWORD: password } = given;
  if (brokers.length === 0) throw new StartupError('KAFKA_BROKERS must name at least one broker.');
  return {
    brokers,
    prefix: given.KAFKA_TOPIC_PREFIX,
    partitions: Number(given.KAFKA_PARTITIONS),
    replicationFactor: Number(given.KAFKA_REPLICATION_FACTOR) || undefined,
    tls: readTls(given),
    sasl: mechanism && username && password ? { mechanism, username, password } : undefined,
  };
}

function readPem(
  given: KafkaVariables,
  name: `KAFKA_TLS_${'CA' | 'CERT' | 'KEY'}_FILE`,
): Buffer | undefined {
  const path = given[name];
  if (path === undefined) return undefined;
  try {
    const pem = readFileSync(path);
    if (!pem.includes('-----BEGIN ')) throw new Error('The file is not in PEM format');
    return pem;
  } catch (cause) {
    throw new StartupError(`${name} must be the path of a readable PEM file.`, { cause });
  }
}

function readTls(given: KafkaVariables): ConnectionOptions | undefined {
  const files = {
    ca: readPem(given, 'KAFKA_TLS_CA_FILE'),
    cert: readPem(given, 'KAFKA_TLS_CERT_FILE'),
    key: readPem(given, 'KAFKA_TLS_KEY_FILE'),
  };
  if (!files.ca && !files.cert && given.KAFKA_TLS !== 'true') return undefined;
  if (given.KAFKA_TLS === 'false')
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
