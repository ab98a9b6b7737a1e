import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEventStoreDouble } from '../../../tools/event-store-double.js';
import { runSql, startPostgres } from '../../../tools/postgres.js';
import { privateStore, wallet } from '../src/harness';

const directory = mkdtempSync(join(tmpdir(), 'wallet-outside-secret-'));
let postgres, eventStore;

beforeAll(async () => {
  [postgres, eventStore] = await Promise.all([startPostgres(), startEventStoreDouble()]);
});
afterAll(async () => {
  await Promise.all([postgres.stop(), eventStore.stop()]);
  rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
});

const newDataDir = () => join(directory, randomBytes(6).toString('hex'));

function putSecretIn(dataDir, secret) {
  mkdirSync(dataDir, { recursive: true });
  writeFileSync(join(dataDir, 'secret'), `${secret}\n`);
}

const refusal = (advice) => ({
  status: 1,
  stderr: expect.stringMatching(`WALLET_SECRET must be set.*openssl rand -hex 32.*${advice}`),
});

describe.each(['serve', 'restore any.backup', 'customers create ann@example.com'])(
  'without WALLET_SECRET, %s makes no store',
  (command) => {
    const run = (env) => wallet(command.split(' '), { store: null, env: { PORT: '0', ...env } });
    const tables = () => runSql(postgres.url, 'SELECT relname FROM pg_stat_user_tables');

    it('on an outside database or event store', async () => {
      for (const outside of [{ DATABASE_URL: postgres.url }, { EVENTSTORE_URL: eventStore.url }]) {
        const WALLET_DATA_DIR = newDataDir();
        expect(await run({ ...outside, WALLET_DATA_DIR })).toMatchObject(refusal('has run before'));
        expect(existsSync(WALLET_DATA_DIR)).toBe(false);
      }
      expect(await tables()).toEqual([]);
    });

    it('with a secret that lies in the data directory', async () => {
      const env = { DATABASE_URL: postgres.url, WALLET_DATA_DIR: newDataDir() };
      putSecretIn(env.WALLET_DATA_DIR, 's'.repeat(43));
      expect(await run(env)).toMatchObject(refusal('joined with commas'));
      expect(await tables()).toEqual([]);
    });
  },
);

test('a store on PostgreSQL whose secret is in its data directory opens, and is backed up', async () => {
  await runSql(postgres.url, 'CREATE DATABASE upgraded');
  const DATABASE_URL = Object.assign(new URL(postgres.url), { pathname: 'upgraded' }).href;
  const store = await privateStore({
    DATABASE_URL,
    EVENTSTORE_URL: undefined,
    KAFKA_BROKERS: undefined,
  });
  const ann = await store.customer({ balance: 40 });
  const secret = store.variables.WALLET_SECRET;

  await expect(store.restart(undefined, { WALLET_SECRET: undefined })).rejects.toThrow(
    'put its file back',
  );
  expect(existsSync(join(store.dataDir, 'secret'))).toBe(false);

  putSecretIn(store.dataDir, secret);
  expect(await wallet(['credit', ann.id, 2], { store })).toMatchObject({ status: 0 });
  expect(await wallet(['backup', join(directory, 'a.backup')], { store })).toMatchObject({
    status: 0,
  });
  await store.restart();
  expect(await ann.balance()).toBe(42);
  expect(store.serverLog()).toContain('secret is only in the data directory');
  await store.stop();
}, 240_000);
