import { Config } from './config';
import { StartupError } from './faults';
import { AllOrNone, readVariables } from './variables';

test('blank variables mean the defaults', () => {
  expect(new Config({ PORT: ' ', DATABASE_URL: '' })).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    publicUrl: 'http://127.0.0.1:3000',
    databaseUrl: undefined,
    secrets: [],
  });
});

test.each([
  ['PORT', '65536', 'a port number'],
  ['PORT', '80a', 'a port number'],
  ['DATABASE_POOL_SIZE', '1', 'a whole number from 2 to 999'],
  ['DATABASE_POOL_SIZE', 'ten', 'a whole number from 2 to 999'],
  ['WALLET_PUBLIC_URL', 'shop.example', 'a URL that starts with https:// or http://'],
  ['WALLET_CURRENCY', 'dollars', 'an ISO 4217 code such as USD'],
  ['WALLET_OUTBOX_RETENTION_DAYS', '0', 'a whole number of days from 7 to 99999'],
  ['WALLET_MAIL_RETENTION_DAYS', '30d', 'a whole number of days from 7 to 99999'],
  ['WALLET_LOG_LEVEL', 'loud', 'one of debug, info, warn, error, silent'],
  [
    'WALLET_SECRET',
    `${'s'.repeat(32)},short`,
    'secrets of 32 characters or more, separated by commas',
  ],
  [
    'DATABASE_URL',
    'mysql://me:hunter2@db/shop',
    'a URL that starts with postgres:// or postgresql://',
  ],
])('%s=%s is refused by name, without its value', (name, value, expected) => {
  const read = () => new Config({ [name]: value });
  expect(read).toThrow(StartupError);
  expect(read).toThrow(new StartupError(`${name} must be ${expected}.`));
});

test('variables that belong together are asked for together', () => {
  class Pair {
    @AllOrNone(['A', 'B']) A?: string;
    @AllOrNone(['A', 'B']) B?: string;
  }
  expect(() => readVariables(Pair, { A: '1' })).toThrow('B must be set along with A.');
  expect(readVariables(Pair, { C: 'a secret' })).toEqual({});
  expect(readVariables(Pair, { A: ' 1 ', B: '2' })).toEqual({ A: '1', B: '2' });
});

test.each([
  [{}, true],
  [{ HOST: '::1' }, true],
  [{ HOST: '0.0.0.0' }, false],
  [{ HOST: '::' }, false],
  [{ HOST: '192.168.0.5' }, false],
  [{ WALLET_TRUSTED_PROXIES: '127.0.0.1' }, false],
  [{ HOST: '0.0.0.0', WALLET_PUBLIC_URL: 'http://localhost:3000' }, true],
  [{ WALLET_PUBLIC_URL: 'http://[::1]:3000' }, true],
  [{ WALLET_PUBLIC_URL: 'https://wallet.localhost' }, true],
  [{ WALLET_PUBLIC_URL: 'https://localhost.example.com' }, false],
  [{ WALLET_PUBLIC_URL: 'https://127.0.0.1.example.com' }, false],
])('with %j, customers are only on this machine: %s', (environment, isLoopbackOnly) => {
  expect(new Config(environment).isLoopbackOnly).toBe(isLoopbackOnly);
});
