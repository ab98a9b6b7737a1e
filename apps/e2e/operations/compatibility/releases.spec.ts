import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Keyring } from '@wallet/platform';
import { runSql } from '../../../../tools/postgres.js';
import { A, eventually, succeeded, wallet, webhookReceiver } from '../../src/harness';
import { webhookShapesOf } from './breaks.js';
import { callersOf } from './calls';
import {
  breaksOf,
  contractsToday,
  jsonOf,
  SAMPLE_SECRET,
  sampleStores,
  textOf,
  VERSIONS,
  webhookBreaksOf,
} from './releases';
import { liveThrough } from './story';

const newStore = sampleStores();

async function restore(store, backup: string) {
  const file = join(store.dataDir, '..', 'backup.gz');
  writeFileSync(file, gzipSync(backup));
  expect(await wallet(['restore', file], { store })).toEqual({
    status: 0,
    stdout: expect.stringContaining('head'),
    stderr: expect.any(String),
  });
}

const loadDump = (store, version) =>
  runSql(store.variables.DATABASE_URL, textOf(version, 'database.sql'));

const restoreBackup = (store, version) => restore(store, textOf(version, 'backup.jsonl'));

/** Each release's own PGlite is installed under an alias, so these files are as it wrote them. */
function writeEmbeddedFiles(store, version) {
  const files = join(store.dataDir, 'database', 'pgdata');
  rmSync(files, { recursive: true, force: true });
  mkdirSync(files, { recursive: true });
  const script = `import { PGlite } from 'pglite-of-${version}';
    import { text } from 'node:stream/consumers';
    const database = await PGlite.create(process.argv[1]);
    await database.exec(await text(process.stdin));
    await database.close();
    process.exit(0);`;
  execFileSync(process.execPath, ['--input-type=module', '--eval', script, files], {
    input: textOf(version, 'database.sql'),
  });
}

const WAYS_TO_OPEN = [
  ['upgraded in place on PostgreSQL', loadDump, {}],
  ['upgraded in place on the embedded database', writeEmbeddedFiles, { embedded: true }],
  ['restored from its backup', restoreBackup, {}],
];

test('the API, its error codes and the stored formats keep what every release promised', async () => {
  const today = await contractsToday();
  expect(VERSIONS).toContain('0.1.0');
  for (const version of VERSIONS)
    expect([version, breaksOf(version, today)]).toEqual([version, []]);
});

test('every webhook has the fields that it had in every release', async () => {
  const today = webhookShapesOf((await liveThrough(await newStore())).webhooks);
  for (const version of VERSIONS)
    expect([version, webhookBreaksOf(version, today)]).toEqual([version, []]);
});

describe.each(VERSIONS)('the store that %s wrote', (version) => {
  const { facts, credentials, reads, keyed, unfinished, onceFinished } = jsonOf(
    version,
    'answers.json',
  );

  test.each(WAYS_TO_OPEN)('is whole when %s', async (_, open, size) => {
    const store = await newStore(Date.parse(facts.savedAt), size);
    await open(store, version);
    await store.restart();
    const send = callersOf(store, credentials);
    /** An answer may have gained fields since. */
    async function expectAnswers(calls) {
      for (const call of calls) expect({ ...call, answer: await send(call) }).toMatchObject(call);
    }

    await eventually(() => expectAnswers(onceFinished));
    await expectAnswers([...reads, ...keyed]);
    for (const call of unfinished) await succeeded(send(call));
    // Neither kind of repeat has changed anything.
    await expectAnswers([...reads, ...onceFinished]);

    const query = { head: facts.head };
    expect(await succeeded(store.admin.get(`${A}/ledger/verify`, { query }))).toMatchObject({
      ok: true,
    });
    const { userId } = await store.signIn(...facts.login);
    await succeeded(store.admin.post(`${A}/wallets/${userId}/debit`, { amount: 1 }));

    const receiver = await webhookReceiver(['kyc.submitted'], {}, store);
    receiver.secret = facts.webhook.secret;
    await succeeded(store.admin.patch(facts.webhook.path, { url: receiver.url, enabled: true }));
    await succeeded(store.admin.post(`${facts.webhook.path}/ping`));
    await receiver.next({ event: 'ping' });
    expect(store.serverLog().includes('paused after a restore')).toBe(open === restoreBackup);
    // The repeats of refusals are logged too, as requests.
    expect(store.serverLog()).not.toMatch(
      /^{"level":"(warn|error)"(?!.*("status":422|paused after a restore))/m,
    );
  });
});

test('the charge refunds and approved requests of 0.1.0 become order refunds', async () => {
  const store = await newStore(Date.parse(jsonOf('0.1.0', 'answers.json').facts.savedAt));
  await loadDump(store, '0.1.0');
  await store.restart();
  const { items } = await succeeded(store.admin.get(`${A}/order_refunds`));
  expect(items).toMatchObject([
    { order_id: 719107377, amount: 6, source: 'request', shop_refund_id: null },
    { order_id: 1001, amount: 5, source: 'charge', shop_refund_id: null },
  ]);
  const { worth, refundable } = await succeeded(store.admin.get(`${A}/orders/719107377`));
  expect(worth - refundable).toBe(6);
});

test('a backup from before a migration is restored, and then migrated', async () => {
  const [migration, table] = ['transfers: QR codes', 'transfers.qr_codes'];
  const [header, ...batches] = textOf('0.1.0', 'backup.jsonl')
    .split('\n')
    .slice(0, -2)
    .map((line) => JSON.parse(line));
  const dropped = header.migrations.find((name) => name.startsWith(migration));
  header.migrations = header.migrations.filter((name) => name !== dropped);
  delete header.tables[table];
  const content = [header, ...batches.filter((batch) => batch.table !== table)]
    .map((line) => `${JSON.stringify(line)}\n`)
    .join('');
  const sha256 = createHash('sha256').update(content).digest('hex');
  const signature = new Keyring([SAMPLE_SECRET]).sign('backup', sha256);

  const store = await newStore();
  await restore(store, `${content}${JSON.stringify({ sha256, signature })}\n`);

  const rows = (sql) => runSql(store.variables.DATABASE_URL, sql);
  expect(await rows('SELECT name FROM wallet_migrations')).toContainEqual({ name: dropped });
  expect(await rows(`SELECT FROM ${table}`)).toEqual([]);
  expect(await rows('SELECT FROM transfers.codes')).toHaveLength(1);
});
