import { randomBytes } from 'node:crypto';
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { startEventStoreDouble } from '../../../tools/event-store-double.js';
import { runSql, startPostgres } from '../../../tools/postgres.js';
import { A, C, eventually, privateStore, succeeded, wallet, webhookReceiver } from '../src/harness';
import { accept, ask } from '../src/money-requests/steps';
import { textOfBackup } from '../src/harness/backup-text';

const WALLET_SECRET = randomBytes(32).toString('hex');
const EMBEDDED = {
  WALLET_SECRET,
  DATABASE_URL: undefined,
  EVENTSTORE_URL: undefined,
  KAFKA_BROKERS: undefined,
};
const AWKWARD_TEXT = 'Zoë "\\N" \u2028 🎁';
const TIMEOUT_MS = 240_000;

const directory = mkdtempSync(join(tmpdir(), 'wallet-backup-'));
const newPath = () => join(directory, randomBytes(6).toString('hex'));
let postgres;
let eventStore;

beforeAll(async () => {
  [postgres, eventStore] = await Promise.all([startPostgres(), startEventStoreDouble()]);
});
afterAll(async () => {
  await Promise.all([postgres.stop(), eventStore.stop()]);
  rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
});

async function onPostgres(more = {}) {
  const name = `wallet_${randomBytes(6).toString('hex')}`;
  await runSql(postgres.url, `CREATE DATABASE ${name}`);
  const DATABASE_URL = Object.assign(new URL(postgres.url), { pathname: name }).href;
  return { ...EMBEDDED, DATABASE_URL, ...more };
}

const restore = (file, env) => wallet(['restore', file], { store: null, env });

async function everything(store, path) {
  const all = [];
  for (let page = 1; ; page++) {
    const query = { per_page: 100, page };
    const { items } = await succeeded(store.admin.get(`${A}/${path}`, { query }));
    all.push(...items);
    if (items.length < 100) return all.sort((a, b) => a.id - b.id);
  }
}

/** Each payment is a claim, a posting and a finish, and the backup may fall between any two. */
async function backUpUnderLoad(variables) {
  const store = await privateStore(variables);
  await store.settings({
    transfers: { enabled: true, step_up: false },
    withdrawals: { enabled: true },
    money_requests: { enabled: true },
  });
  const pairs = await Promise.all(
    [1, 2, 3].map(async () => [
      await store.customer({ first_name: 'Zoë' }),
      await store.customer({ balance: 10_000 }),
    ]),
  );
  const saver = await store.customer({ balance: 100 });
  const inDoubt = [await withdraw(saver), await withdraw(saver)];
  let isBusy = true;
  const pay = async ([payee, payer]) => {
    await succeeded(accept(payer, await ask(payee, payer, { amount: 1, message: AWKWARD_TEXT })));
  };
  await Promise.all(pairs.map(pay));
  const load = pairs.map(async (pair) => {
    while (isBusy) await pay(pair);
  });
  const file = newPath();
  const backup = wallet(['backup', file], { store }).finally(() => (isBusy = false));
  const [{ status, stdout, stderr }] = await Promise.all([backup, ...load]);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  await Promise.all(pairs.map(pay));

  const history = await everything(store, 'transactions');
  const [, head] = /head (\S+)\./.exec(stdout);
  const people = pairs.flat();
  const source = { store, file, stdout, head, history, people, saver, inDoubt };
  return { ...source, usedIds: await newIds(source) };
}

const withdraw = async (who) =>
  (await succeeded(who.post(`${C}/withdrawals`, { amount: 10, method: 'bank', details: 'DE89' })))
    .id;

/** Makes one record of several kinds, and gives their ids. */
async function newIds({ store, people: [, payer], saver }) {
  const payee = await store.customer();
  const request = await ask(payee, payer, { amount: 1 });
  await succeeded(accept(payer, request));
  const [entry] = (await succeeded(store.admin.get(`${A}/transactions`))).items;
  return {
    customer: payee.id,
    request: request.id,
    withdrawal: await withdraw(saver),
    entry: entry.id,
    transfer: parseInt(entry.transfer_id.slice('txn_'.length), 16),
  };
}

/** The source's harness is pointed at the restored data, so its old key and logins are tried too. */
async function expectRestored(source, target) {
  const { store, file, head, history, people } = source;
  const env = { ...target, WALLET_DATA_DIR: newPath() };
  await store.stop();
  expect(await restore(file, env)).toEqual({
    status: 0,
    stdout: expect.stringContaining(`head ${head}.`),
    stderr: expect.any(String),
  });
  const [, ...batches] = linesIn(file).map((line) => JSON.parse(line));
  const saved = batches
    .flatMap(({ events = [] }) => events)
    .flatMap(([, , , data]) => JSON.parse(data).entries ?? []).length;
  expect(saved).toBeLessThan(history.length);
  await store.restart(undefined, env);

  // A payment that was claimed finishes once, and none is in the ledger without its record.
  const entries = await eventually(async () => {
    const found = await everything(store, 'transactions');
    const requests = await everything(store, 'money-requests');
    const accepted = requests.filter(({ status }) => status === 'accepted');
    expect(requests.filter(({ status }) => !['accepted', 'pending'].includes(status))).toEqual([]);
    const paid = found.filter(({ type, amount }) => type === 'transfer_request' && amount > 0);
    expect(paid.map(({ reference }) => reference).sort()).toEqual(
      accepted.map(({ id }) => `money_request:#${id}`).sort(),
    );
    expect(new Set(requests.map(({ message }) => message))).toEqual(new Set([AWKWARD_TEXT]));
    for (const person of people) {
      const own = found.filter(({ user_id }) => user_id === person.id);
      expect(await person.balance()).toBe(own.reduce((sum, { amount }) => sum + amount, 0));
    }
    return found;
  });
  expect(entries.slice(0, saved)).toEqual(history.slice(0, saved));

  // New ids lie beyond those of the old store, and of any earlier restore of this backup.
  const ids = await newIds(source);
  for (const [kind, id] of Object.entries(ids))
    expect([kind, id > source.usedIds[kind]]).toEqual([kind, true]);
  source.usedIds = ids;
  await succeeded(store.admin.get(`${A}/transactions/${ids.entry}`));
  for (const list of ['transactions', 'transfers']) {
    const { headers } = await store.admin.get(`${A}/${list}`);
    expect(Number(headers['x-wp-total'])).toBe((await everything(store, list)).length);
  }
  expect(await succeeded(store.admin.get(`${A}/ledger/verify`))).toMatchObject({ ok: true });
  return env;
}

const linesIn = (file) => textOfBackup(file, WALLET_SECRET).split('\n').slice(0, -1);

function fileOf(content) {
  const file = newPath();
  writeFileSync(file, content);
  return file;
}

describe('a backup of an embedded store under load', () => {
  let source;

  beforeAll(async () => {
    source = await backUpUnderLoad(EMBEDDED);
  }, TIMEOUT_MS);

  it('is private and encrypted, holds no secret, and says to keep the secret', () => {
    const bytes = readFileSync(source.file);
    expect(() => gunzipSync(bytes)).toThrow();
    expect(bytes.includes(source.people[0].email)).toBe(false);
    expect(linesIn(source.file).join()).toContain(source.people[0].email);
    expect(statSync(source.file).mode & 0o777).toBe(0o600);
    expect(linesIn(source.file).join()).not.toContain(WALLET_SECRET);
    expect(source.stdout).toContain('Keep a copy of WALLET_SECRET');
    expect(readdirSync(join(source.store.dataDir, 'database', 'backup'))).toEqual(['lock']);
  });

  it('is known to the doctor, whose exit code tells a warning from a problem', async () => {
    const { store } = source;
    const { status, stdout } = await wallet(['doctor', '--strict'], { store });
    expect(stdout).toMatch(/^ok +backup +The last backup was taken/m);
    expect(stdout).toMatch(/^warning +mail +Mail is saved to files.*\n +→ Set SMTP_URL/m);
    expect(stdout).not.toMatch(/^problem|cannot be reached/m);
    expect([status, (await wallet(['doctor'], { store })).status]).toEqual([1, 0]);
  });

  it(
    'is restored into the embedded database',
    async () => {
      await expectRestored(source, EMBEDDED);
    },
    TIMEOUT_MS,
  );

  it(
    'pays nothing twice, and sends only what is asked for, until an operator resumes',
    async () => {
      const { store, saver, inDoubt, usedIds } = source;
      const [paid, unpaid] = inDoubt;
      const receiver = await webhookReceiver(
        ['withdrawal.approved', 'withdrawal.requested'],
        {},
        store,
      );
      const approve = (id) =>
        store.admin.post(`${A}/withdrawals/${id}/approve`, {}, { idempotencyKey: `pay ${id}` });
      const gauges = async () =>
        (await store.admin.get('/metrics')).body.match(/^wallet_restore_paused.*/gm);
      const review = () => succeeded(store.admin.get(`${A}/restore`));
      await store.settings({ transfers: { step_up: false }, withdrawals: { enabled: true } });

      for (const refused of [
        await approve(unpaid),
        await approve(usedIds.withdrawal),
        await saver.post(`${C}/withdrawals/${paid}/cancel`),
      ])
        expect(refused).toMatchObject({ status: 409, body: { code: 'payouts_paused' } });
      const requested = await withdraw(saver);
      await eventually(async () =>
        expect((await review()).waiting).toEqual(
          expect.arrayContaining([
            { channel: 'webhook', name: 'withdrawal.requested', from_backup: 0, since_restore: 1 },
            expect.objectContaining({ name: 'withdrawal_requested', since_restore: 2 }),
          ]),
        ),
      );
      await succeeded(store.anonymous.post(`${C}/password_reset`, { email: saver.email }));
      await eventually(async () => {
        const query = { user_id: saver.id, status: 'sent' };
        const [latest] = (await succeeded(store.admin.get(`${A}/notifications`, { query }))).items;
        expect(latest.type).toBe('password_reset');
      });
      expect(await gauges()).toEqual([expect.stringMatching(/ 1$/), expect.stringMatching(/ 1$/)]);
      expect(store.serverLog()).toContain('Payouts are paused after a restore');
      expect((await wallet(['resume'], { store })).stdout).toMatch(
        new RegExp(`^${paid} +${saver.email} +10 `, 'm'),
      );
      expect(
        await store.admin.post(`${A}/restore/resume`, { paid: [paid, requested] }),
      ).toMatchObject({ status: 400 });
      expect(await review()).toMatchObject({ paused: true, withdrawals_total: 2 });
      expect(receiver.received).toEqual([]);
      expect(await wallet(['doctor'], { store })).toMatchObject({
        status: 1,
        stdout: expect.stringMatching(/^problem +restore +Payouts are paused/m),
      });

      expect(await wallet(['resume', '--confirm', '--paid', `${paid}`], { store })).toMatchObject({
        status: 0,
      });
      await succeeded(approve(unpaid));
      await receiver.next({ event: 'withdrawal.requested', id: requested });
      await receiver.next({ event: 'withdrawal.approved', id: unpaid });
      const { items } = await succeeded(store.admin.get(`${receiver.path}/deliveries`));
      expect(items).toHaveLength(2);
      expect(await saver.balance()).toBe(80);
      expect(await gauges()).toEqual([expect.stringMatching(/ 0$/), expect.stringMatching(/ 0$/)]);
    },
    TIMEOUT_MS,
  );

  it(
    'is restored into PostgreSQL, but not over a store',
    async () => {
      const env = await expectRestored(source, await onPostgres());
      const before = await everything(source.store, 'transactions');

      expect(await restore(source.file, env)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('already holds a store'),
      });
      expect(await everything(source.store, 'transactions')).toEqual(before);
      await source.store.stop();
    },
    TIMEOUT_MS,
  );

  it(
    'is refused when damaged, cut or without its secret, and nothing is made',
    async () => {
      const bytes = readFileSync(source.file);
      const cases = [
        [fileOf(bytes.map((byte, at) => (at === bytes.length >> 1 ? ~byte : byte))), 'is damaged'],
        [fileOf(bytes.subarray(0, -100)), 'is damaged'],
        [newPath(), 'Could not read'],
        [source.file, 'secret is missing', { WALLET_SECRET: undefined }],
        [source.file, 'What WALLET_SECRET holds is different', { WALLET_SECRET: 'x'.repeat(32) }],
        [source.file, 'Set WALLET_CURRENCY', { WALLET_CURRENCY: 'EUR' }],
      ];
      for (const [file, reason, env] of cases) {
        const WALLET_DATA_DIR = newPath();
        expect(await restore(file, { ...EMBEDDED, WALLET_DATA_DIR, ...env })).toMatchObject({
          status: 1,
          stderr: expect.stringContaining(reason),
        });
        expect(existsSync(WALLET_DATA_DIR)).toBe(false);
      }
    },
    TIMEOUT_MS,
  );

  it(
    'leaves the database empty when a restore fails halfway',
    async () => {
      const env = await onPostgres({ EVENTSTORE_URL: eventStore.url });
      eventStore.failNextAppend('lose reply');

      const { status, stderr } = await restore(source.file, env);
      expect(status).not.toBe(0);
      expect(stderr).toContain('Restoring the ledger');
      expect(await runSql(env.DATABASE_URL, 'SELECT relname FROM pg_stat_user_tables')).toEqual([]);
    },
    TIMEOUT_MS,
  );
});

test(
  'a store with EventStoreDB is backed up under load, and restored with and without it',
  async () => {
    const apart = { EVENTSTORE_URL: eventStore.url };
    const source = await backUpUnderLoad(await onPostgres(apart));
    expect((await succeeded(source.store.admin.get(`${A}/doctor`))).findings).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ check: 'backup', status: 'ok' }),
        expect.objectContaining({
          check: 'replication',
          message: expect.stringContaining('no standby'),
        }),
      ]),
    );

    await expectRestored(source, await onPostgres());
    await expectRestored(source, await onPostgres(apart));
    await source.store.stop();
  },
  TIMEOUT_MS,
);
