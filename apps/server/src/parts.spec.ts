import { SERVICE_NAMES } from '@wallet/contracts';
import { Config } from '@wallet/platform';
import { chooseParts } from './parts';

const cluster = {
  KAFKA_BROKERS: 'kafka:9092',
  DATABASE_URL: 'postgres://db/wallet',
  WALLET_SECRET: 's'.repeat(32),
};

test.each([
  [[], {}, { services: SERVICE_NAMES, hasGateway: true }],
  [['ledger', 'ledger'], cluster, { services: ['ledger'], hasGateway: false }],
  [['gateway'], { ...cluster, DATABASE_URL: '' }, { services: [], hasGateway: true }],
])('runs %j', (names, variables, parts) => {
  expect(chooseParts(names, new Config(variables))).toEqual(parts);
});

test.each([
  [['leger'], cluster, /no service called "leger". Choose from gateway, ledger/],
  [['ledger'], {}, /^KAFKA_BROKERS must be set/],
  [[], { ...cluster, DATABASE_URL: '' }, /^DATABASE_URL must be set/],
  [['gateway'], { ...cluster, WALLET_SECRET: '' }, /^WALLET_SECRET must be set/],
])('refuses %j and says what to change', (names, variables, message) => {
  expect(() => chooseParts(names, new Config(variables))).toThrow(message);
});
