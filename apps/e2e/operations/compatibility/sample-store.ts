/** Finishes the story's store as a fixture: notes its answers, kills it mid-payment, and saves it. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ENTRY_TYPES } from '@wallet/contracts';
import pg from 'pg';
import { runSql } from '../../../../tools/postgres.js';
import {
  A,
  C,
  eventually,
  P,
  PASSWORD,
  succeeded,
  wallet,
  webhookReceiver,
} from '../../src/harness';
import { textOfBackup } from '../../src/harness/backup-text';
import { PAYOUT } from '../../src/known-faults/steps';
import { ask, REQUESTS } from '../../src/money-requests/steps';
import { type Call, callersOf } from './calls';

/** Every service has these, and few need them all. Only a bug puts an event aside. */
const SHARED_TABLES =
  /\.(checkpoints|claims|leases|outbox|replies)$|\.(set_aside|restore_pause|last_backup)$/;

async function fillRemainingTables({ store, staff, ann, bob }) {
  await store.anonymous.post(`${C}/login`, {
    login: 'nobody@example.com',
    password: 'a wrong one',
  });
  await staff(`customers/${bob.id}/login_link`);
  await bob.post(`${C}/redeem`, { code: 'WRONG' });
  const transfer = { recipient_id: ann.id, amount: 1 };
  await succeeded(bob.post(`${C}/send_otp`, transfer));
  await bob.post(`${C}/verify_otp/wrong`, transfer);
  await succeeded(bob.patch(`${C}/me`, { transfers_disabled: true }));
  await staff('email_templates/transfer_received', { subject: 'Money for you' }, 'PUT');
  const recipients = ['books@example.com'];
  await staff('scheduled_exports', { report: 'transactions', frequency: 'monthly', recipients });

  const file = 'email,amount\nmoved@example.com,7.25\nempty@example.com,0';
  const headers = { 'content-type': 'text/csv' };
  await succeeded(store.admin.post(`${A}/imports/balances`, file, { headers }));
  const [gone] = await store.customers(1);
  await eventually(async () =>
    expect((await staff(`customers/${gone.id}/erase`)).status).toBe('erased'),
  );
}

async function credentialsOf({ store, staff, ann }, people) {
  const basic = (name, secret) => ({ authorization: `Basic ${btoa(`${name}:${secret}`)}` });
  const limits = { rate_limit: 100_000, burst: 100_000 };
  const key = await staff('api_keys', { description: 'Sample', scope: 'read_write', ...limits });
  const app = await succeeded(ann.post(`${C}/application_passwords`, { name: 'Sample' }));
  const credentials = {
    key: basic(key.consumer_key, key.consumer_secret),
    "Ann's app": basic(ann.email, app.password),
  };
  for (const [name, who] of Object.entries(people))
    credentials[name] = (await store.signIn(who.email, PASSWORD)).authHeaders;
  return credentials;
}

const keyedCalls = ({ ann, bob }): Call[] =>
  [
    { as: 'key', path: `${A}/wallets/${ann.id}/credit`, body: { amount: 4, note: 'Goodwill' } },
    { as: 'key', path: `${A}/wallets/${bob.id}/debit`, body: { amount: 9999 } },
    { as: 'key', path: `${A}/charges`, body: { user_id: ann.id, order_id: 1006, amount: 2 } },
    { as: 'key', path: `${A}/customers`, body: { email: 'keyed@example.com' } },
    { as: 'Ann', path: `${P}/transfers`, body: { recipient_email: bob.email, amount: 3 } },
    { as: 'Ann', path: `${P}/transfers`, body: { recipient_email: ann.email, amount: 3 } },
    { as: 'Ann', path: `${P}/gifts`, body: { recipient_email: bob.email, amount: 1 } },
    { as: 'Ann', path: REQUESTS, body: { recipient_email: bob.email, amount: 8 } },
    { as: 'Ann', path: `${C}/withdrawals`, body: { amount: 11, ...PAYOUT } },
  ].map((call, index) => ({ ...call, key: `finished-${index}` }));

/** None of them shows the customer whose payments are left unfinished. */
function readsOf({ ann, bob, cleo, dev }): Call[] {
  const ofAnn = ['transfers', 'money-requests', 'charges', 'withdrawals', 'refund_requests'];
  const staffPaths = [
    ...[ann, bob, cleo, dev].flatMap(({ id }) => [`wallets/${id}`, `customers/${id}`]),
    ...[cleo, dev].map(({ id }) => `transactions?user_id=${id}`),
    ...ofAnn.map((list) => `${list}?user_id=${ann.id}`),
    `audit_log?user_id=${dev.id}`,
    ...['gifts', 'orders', 'products', 'bnpl', 'kyc/1', 'kyc/2', 'kyc/2/files/1', 'withdrawals/1'],
    ...['settings', 'scheduled_exports', 'webhooks'],
  ];
  return [
    ...staffPaths.map((path) => ({ as: 'key', path: `${A}/${path}` })),
    { as: "Ann's app", path: `${C}/transactions?per_page=100` },
    { as: 'Bob', path: `${C}/transactions?per_page=100` },
  ];
}

/** Appends are held up until each call has its claim, and then the server is killed. */
async function killDuring(store, send, calls: Call[]) {
  const url = store.variables.DATABASE_URL;
  const blocker = new pg.Client(url);
  await blocker.connect();
  await blocker.query('BEGIN; LOCK event_store.events IN EXCLUSIVE MODE');
  const cutShort = Promise.allSettled(calls.map(send));
  const claims = ['accounts', 'money_requests', 'payments'].map(
    (schema) => `SELECT FROM ${schema}.claims WHERE pending IS NOT NULL`,
  );
  await eventually(async () =>
    expect(await runSql(url, claims.join(' UNION ALL '))).toHaveLength(calls.length),
  );
  await store.kill();
  await cutShort;
  await blocker.query(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
    WHERE datname = current_database() AND pid <> pg_backend_pid()`);
  await blocker.end();
}

async function expectEverythingUsed(url: string) {
  const tables = await runSql(
    url,
    'SELECT schemaname || $$.$$ || relname AS name FROM pg_stat_user_tables',
  );
  const empty = [];
  for (const { name } of tables.filter(({ name }) => !SHARED_TABLES.test(name)))
    if ((await runSql(url, `SELECT FROM ${name} LIMIT 1`)).length === 0) empty.push(name);
  expect(empty).toEqual([]);

  const rows = await runSql(url, 'SELECT data::text FROM event_store.events');
  const types = rows
    .map(({ data }) => JSON.parse(data))
    .flatMap((event) => [event, ...(event.entries ?? [])].map(({ type }) => type));
  expect(new Set(types)).toEqual(new Set(['Posted', 'Restricted', 'Refused', ...ENTRY_TYPES]));
}

async function filesOf(store) {
  const file = join(store.dataDir, 'sample.backup');
  expect(await wallet(['backup', file], { store })).toMatchObject({ status: 0 });
  const flags = ['--no-owner', '--no-privileges', '--rows-per-insert=1000'];
  const dump = String(execFileSync('pg_dump', [...flags, store.variables.DATABASE_URL]));
  return {
    'backup.jsonl': textOfBackup(file, store.variables.WALLET_SECRET),
    // Without comments and psql's own commands, any client can run it.
    'database.sql': dump.replace(/^(--.*|\\(un)?restrict .*|)\n/gm, ''),
  };
}

export async function saveSample(cast) {
  const { store, ann, bob } = cast;
  await fillRemainingTables(cast);
  const eve = await store.customer({ email: 'eve@example.com', balance: 100 });
  const [payee] = await store.customers(1, { email: 'payee@example.com' });
  const request = await ask(await store.customer({ email: 'fay@example.com' }), eve);
  // A clean stop leaves a snapshot, and what follows is the events after it.
  await store.restart();

  const receiver = await webhookReceiver(['gift.sent'], {}, store);
  const credentials = await credentialsOf(cast, { Ann: ann, Bob: bob, Eve: eve });
  const send = callersOf(store, credentials);
  const answered = async (calls: Call[]) => {
    const all = [];
    for (const call of calls) all.push({ ...call, answer: await send(call) });
    return all;
  };
  const keyed = await answered(keyedCalls(cast));
  await eventually(async () =>
    expect((await store.admin.get(`${receiver.path}/deliveries?status=delivered`)).body.total).toBe(
      1,
    ),
  );
  // Nothing may be sent to that port once it is given up.
  await succeeded(store.admin.patch(receiver.path, { enabled: false }));
  const reads = await answered(readsOf(cast));
  expect(reads.filter(({ answer }) => answer.status !== 200)).toEqual([]);
  // The rest of that answer is our own wording, which may change.
  const edit = { status: 200, body: { subject: 'Money for you' } };
  reads.push({ as: 'key', path: `${A}/email_templates/transfer_received`, answer: edit });
  const { head } = await succeeded(store.admin.get(`${A}/ledger/verify`));

  const unfinished = [
    { as: 'Eve', path: `${REQUESTS}/${request.id}/accept`, body: {} },
    { as: 'Eve', path: `${C}/withdrawals`, body: { amount: 20, ...PAYOUT } },
    { as: 'key', path: `${A}/charges`, body: { user_id: eve.id, order_id: 1007, amount: 30 } },
    {
      as: 'key',
      method: 'PATCH',
      path: `${A}/customers/${payee.id}`,
      body: { status: 'suspended' },
    },
  ].map((call, index) => ({ ...call, key: `unfinished-${index}` }));
  const onceFinished = Object.entries({
    [`wallets/${eve.id}`]: { balance: 59.5, available: 39.5 },
    [`money-requests?user_id=${eve.id}`]: { items: [{ status: 'accepted' }] },
    [`withdrawals?user_id=${eve.id}`]: { items: [{ status: 'pending' }] },
    'charges?order_id=1007': { items: [{ status: 'captured' }] },
    [`customers/${payee.id}`]: { status: 'suspended' },
  }).map(([path, body]) => ({ as: 'key', path: `${A}/${path}`, answer: { status: 200, body } }));
  await killDuring(store, send, unfinished);
  await expectEverythingUsed(store.variables.DATABASE_URL);

  const facts = {
    savedAt: new Date(store.clock.now()).toISOString(),
    head,
    login: [ann.email, PASSWORD],
    webhook: { path: receiver.path, secret: receiver.secret },
  };
  const answers = { facts, credentials, reads, keyed, unfinished, onceFinished };
  return { answers, files: await filesOf(store) };
}
