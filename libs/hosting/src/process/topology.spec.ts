import { Config } from '@wallet/platform';
import { checkTopology } from './topology';

const cluster = {
  KAFKA_BROKERS: 'kafka:9092',
  DATABASE_URL: 'postgres://db/wallet',
  WALLET_SECRET: 's'.repeat(32),
};
const wholeStore = { isWholeStore: true, hasServices: true };
const service = { isWholeStore: false, hasServices: true };
const gateway = { isWholeStore: false, hasServices: false };

test.each([
  [wholeStore, {}],
  [service, cluster],
  [gateway, { ...cluster, DATABASE_URL: '' }],
])('accepts %j', (topology, variables) => {
  expect(() => checkTopology(topology, new Config(variables))).not.toThrow();
});

test.each([
  [service, {}, /^KAFKA_BROKERS must be set/],
  [wholeStore, { ...cluster, DATABASE_URL: '' }, /^DATABASE_URL must be set/],
  [gateway, { ...cluster, WALLET_SECRET: '' }, /^WALLET_SECRET must be set/],
])('refuses %j and says what to change', (topology, variables, message) => {
  expect(() => checkTopology(topology, new Config(variables))).toThrow(message);
});
