/** What each release left in `releases/<version>/`. Those files are never changed. */
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../../tools/dependencies.js';
import { runSql, startPostgres } from '../../../../tools/postgres.js';
import { anonymous, succeeded } from '../../src/harness';
import { WebhookReceiver } from '../../src/harness/webhook-receiver';
import { Store } from '../../src/harness/store';
import { apiBreaks, errorCodeBreaks, formatBreaks, outlineOf } from './breaks.js';

const HERE = join(root, 'apps/e2e/operations/compatibility');

export const SAMPLE_SECRET = 'a-sample-secret-that-protects-nothing';

export const folderOf = (version: string) => join(HERE, 'releases', version);

export const VERSIONS = existsSync(folderOf('')) ? readdirSync(folderOf('')) : [];

export const textOf = (version: string, file: string) =>
  readFileSync(join(folderOf(version), file), 'utf8');

export const jsonOf = (version: string, file: string) => JSON.parse(textOf(version, file));

export async function contractsToday() {
  const fromSource = execFileSync(process.execPath, [join(HERE, 'source-contracts.js'), root]);
  const api = outlineOf(await succeeded(anonymous.get('/openapi.json')));
  return { api, ...JSON.parse(String(fromSource)) };
}

export function breaksOf(version: string, today) {
  const { api, formats, errorCodes } = jsonOf(version, 'contracts.json');
  return [
    ...apiBreaks(api, today.api),
    ...formatBreaks(formats, today.formats),
    ...errorCodeBreaks(errorCodes, today.errorCodes),
  ];
}

/** Gives a function that makes a store with the sample secret, on an empty database, not started. */
export function sampleStores() {
  const stores: Store[] = [];
  let postgres;
  beforeAll(async () => (postgres = await startPostgres()));
  afterEach(async () => {
    await WebhookReceiver.closeAll();
    await Promise.all(stores.splice(0).map((store) => store.kill()));
  });
  afterAll(() => postgres.stop());

  return async (now = Date.now()) => {
    const name = `wallet_${randomBytes(6).toString('hex')}`;
    await runSql(postgres.url, `CREATE DATABASE ${name}`);
    const deployment = await globalThis.walletTestRun.deploy({
      DATABASE_URL: Object.assign(new URL(postgres.url), { pathname: name }).href,
      WALLET_SECRET: SAMPLE_SECRET,
      EVENTSTORE_URL: undefined,
      KAFKA_BROKERS: undefined,
    });
    deployment.clockOffset = now - Date.now();
    const store = new Store(deployment);
    stores.push(store);
    return store;
  };
}
