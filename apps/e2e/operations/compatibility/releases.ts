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
import { apiBreaks, errorCodeBreaks, formatBreaks, outlineOf, webhookBreaks } from './breaks.js';
import { unlisted, upgradeStepsSince } from './changelog.js';
import { LISTED_BREAKS } from './listed-breaks.js';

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

function unlistedSince(version: string, findings: string[]) {
  const changelog = readFileSync(join(root, 'CHANGELOG.md'), 'utf8');
  return unlisted(findings, LISTED_BREAKS, upgradeStepsSince(changelog, version));
}

/** A break for callers may be listed with its upgrade step. A break of a stored format never may. */
export function breaksOf(version: string, today) {
  const { api, formats, errorCodes } = jsonOf(version, 'contracts.json');
  const forCallers = [
    ...apiBreaks(api, today.api),
    ...errorCodeBreaks(errorCodes, today.errorCodes),
  ];
  return [...unlistedSince(version, forCallers), ...formatBreaks(formats, today.formats)];
}

export const webhookBreaksOf = (version: string, today) =>
  unlistedSince(version, webhookBreaks(jsonOf(version, 'contracts.json').webhooks, today));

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

  async function newDatabase() {
    const name = `wallet_${randomBytes(6).toString('hex')}`;
    await runSql(postgres.url, `CREATE DATABASE ${name}`);
    return Object.assign(new URL(postgres.url), { pathname: name }).href;
  }

  return async (now = Date.now(), { embedded = false } = {}) => {
    const deployment = await globalThis.walletTestRun.deploy({
      DATABASE_URL: embedded ? undefined : await newDatabase(),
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
