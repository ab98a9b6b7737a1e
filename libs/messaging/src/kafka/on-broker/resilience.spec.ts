import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { eventually } from '@wallet/database/testing';
import { bundle } from '../../../../../tools/bundle.js';
import { LONG_TIMEOUT, useBroker } from '../testing/broker';

const home = mkdtempSync(join(tmpdir(), 'wallet-kafka-spec-'));
const built = resolve('.cache', basename(home));
const [cert, key, keystore] = ['cert.pem', 'key.pem', 'keystore.pem'].map((file) =>
  join(home, file),
);

/** One self-signed certificate is the authority, the broker's and the client's. */
function secureListener() {
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=kafka';
  const more = ['-addext', 'subjectAltName=IP:127.0.0.1', '-keyout', key, '-out', cert];
  execFileSync('openssl', [...request.split(' '), ...more], { stdio: 'ignore' });
  writeFileSync(keystore, `${readFileSync(key)}${readFileSync(cert)}`);
  return {
    'ssl.keystore.type': 'PEM',
    'ssl.keystore.location': keystore,
    'ssl.truststore.type': 'PEM',
    'ssl.truststore.location': cert,
    'listener.name.sasl_ssl.ssl.client.auth': 'required',
    'sasl.enabled.mechanisms': 'PLAIN',
    'listener.name.sasl_ssl.plain.sasl.jaas.config':
      'org.apache.kafka.common.security.plain.PlainLoginModule required user_wallet="right-password";',
  };
}

const broker = useBroker(() => ({ secure: secureListener() }));
afterAll(() => [home, built].forEach((path) => rmSync(path, { recursive: true, force: true })));

describe('a listener with TLS and SASL', () => {
  const credentials = () => ({
    KAFKA_BROKERS: broker.kafka.secureBrokers,
    KAFKA_TLS_CA_FILE: cert,
    KAFKA_TLS_CERT_FILE: cert,
    KAFKA_TLS_KEY_FILE: key,
    KAFKA_SASL_MECHANISM: 'plain',
    KAFKA_SASL_USERNAME: 'wallet',
    KAFKA_SASL_PASSWORD: 'right-password',
  });

  it('carries calls', async () => {
    const { bus } = await broker.ready(
      'accounts',
      { 'accounts.ping': () => 'pong' },
      credentials(),
    );
    expect(await bus.call('accounts.ping', {})).toBe('pong');
  });

  it.each([
    ['a wrong password', { KAFKA_SASL_PASSWORD: 'wrong-password' }, /authentication failed/i],
    ['an unknown authority', { KAFKA_TLS_CA_FILE: '' }, /self.signed certificate/],
  ])('says why it is not ready, given %s', async (_, change, reason) => {
    const peer = await broker.open('gateway', undefined, { ...credentials(), ...change });
    await eventually(() => expect(JSON.stringify(peer.logged)).toMatch(reason));
    expect(JSON.stringify(peer.logged)).not.toMatch(/(right|wrong)-password/);
    expect(peer.network.isReady()).toBe(false);
  });
});

it('gives the unanswered call of a killed ledger to the standby', async () => {
  await bundle(['libs/messaging/src/kafka/testing/stuck-ledger.ts'], built);
  const active = fork(join(built, 'stuck-ledger.js'), { env: broker.variables, execArgv: [] });
  try {
    const { bus } = await broker.ready('gateway');
    expect(await bus.call('ledger.fast', {}, LONG_TIMEOUT)).toBe('first');
    await broker.ready('ledger', { 'ledger.fast': () => 'second', 'ledger.slow': () => 'second' });

    const slow = bus.call('ledger.slow', {}, LONG_TIMEOUT);
    await once(active, 'message');
    // The standby has deposed nobody, and a later call overtakes without committing past the slow one.
    expect(await bus.call('ledger.fast', {}, LONG_TIMEOUT)).toBe('first');
    active.kill('SIGKILL');
    expect(await slow).toBe('second');
  } finally {
    active.kill('SIGKILL');
  }
});

it('heals after a broker restart, and starts while the broker is down', async () => {
  const [gateway, transfers] = await Promise.all([
    broker.ready('gateway'),
    broker.ready('transfers', { 'transfers.ping': () => 'pong' }),
  ]);
  expect(await gateway.bus.call('transfers.ping', {})).toBe('pong');

  await broker.kafka.kill();
  await broker.open('notifications', { 'notifications.ping': () => 'pong' });
  await eventually(() => expect(gateway.network.isReady()).toBe(false));
  await eventually(() => expect(transfers.network.isReady()).toBe(false));
  await expect(gateway.bus.call('transfers.ping', {}, { timeoutMs: 150 })).rejects.toMatchObject({
    outcome: 'not_done',
  });

  await broker.kafka.restart();
  expect(await gateway.bus.call('transfers.ping', {}, LONG_TIMEOUT)).toBe('pong');
  expect(await gateway.bus.call('notifications.ping', {}, LONG_TIMEOUT)).toBe('pong');
  expect(transfers.network.isReady()).toBe(true);
});
