import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Log, MINUTE, MovableClock } from '@wallet/platform';
import { build } from 'esbuild';
import { openDatabase } from '../connection';
import { eventually } from '../testing';
import { embeddedEngine } from './engine';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const built = here(`../../../../.cache/embedded-process-${process.pid}`);
const script = join(built, 'process.js');
const threadScript = pathToFileURL(join(built, 'database-thread.js'));
const scratch = fs.mkdtempSync(join(tmpdir(), 'wallet-embedded-'));
// Longer than the path of a socket may be.
const directory = join(scratch, 'a long name '.repeat(10).trim(), 'database');
const files = join(directory, 'pgdata');
const children = [];

function start(task, stderr = 'inherit') {
  const child = spawn(process.execPath, [script, directory, task], {
    stdio: ['ignore', 'pipe', stderr],
    // Meant for some other PostgreSQL.
    env: { ...process.env, PGUSER: 'nobody', PGSSLMODE: 'require', PGREPLICATION: 'database' },
  });
  children.push(child);
  const reports = [];
  createInterface(child.stdout).on('line', (line) => reports.push(JSON.parse(line)));
  const ended = once(child, 'close').then(([status]) => status);
  return { reports, ended, kill: () => (child.kill('SIGKILL'), ended) };
}

const open = async (clock = new MovableClock(), log = Log.create('silent')) =>
  openDatabase(await embeddedEngine(directory, clock, log, threadScript), []);

beforeAll(() =>
  build({
    entryPoints: {
      process: here('../testing/embedded-process.ts'),
      'database-thread': here('../testing/faulty-thread.ts'),
    },
    outdir: built,
    tsconfig: here('../../../../tsconfig.base.json'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  }),
);

afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
  for (const path of [scratch, built]) fs.rmSync(path, { recursive: true, force: true });
});

// Creation takes seconds, so these tests follow one directory through its life.
test('a kill during creation leaves nothing that the next start trusts', async () => {
  const creator = start('count syncs');
  await eventually(() => expect(fs.existsSync(`${files}.draft`)).toBe(true));
  await creator.kill();
  expect(fs.existsSync(files)).toBe(false);
  fs.writeFileSync(join(`${files}.draft`, 'PG_VERSION'), 'half-written');

  const next = start('count syncs');
  expect(await next.ended).toBe(0);
  expect(fs.readdirSync(directory).sort()).toEqual(['lock', 'pgdata']);
  expect(next.reports[0]).toEqual({ syncs: 50 });
}, 120_000);

test('only the owner can read the files', () => {
  const names = ['.', ...fs.readdirSync(directory, { recursive: true })];
  const shared = names.filter((name) => fs.statSync(join(directory, name)).mode & 0o077);
  expect(process.platform === 'win32' ? [] : shared).toEqual([]);
});

test.each(['failing sync', 'failing write', 'panic'])(
  'a %s ends the process and acknowledges nothing',
  async (task) => {
    const { ended, reports } = start(task);
    expect(await ended).toBe(74);
    expect(reports).toEqual([expect.objectContaining({ level: 'error' })]);
  },
);

test('the process ends with its database’s thread, and acknowledges nothing', async () => {
  const { ended, reports } = start('dying thread', 'ignore');
  expect(await ended).toBe(1);
  expect(reports).toEqual([]);
});

test('of racing starters one wins, and its commits survive kill -9 whole', async () => {
  const starters = [start('commit for ever'), start('commit for ever')];
  const loser = await Promise.race(starters.map((starter) => starter.ended.then(() => starter)));
  expect(loser.reports).toEqual([
    { refused: expect.stringMatching(/^StartupError: Another process .* WALLET_DATA_DIR/) },
  ]);
  const winner = starters.find((starter) => starter !== loser);
  await eventually(() => expect(winner.reports.length).toBeGreaterThan(100));
  await expect(open()).rejects.toThrow('Another process');
  await winner.kill();

  const database = await open();
  const moves = await database
    .query('SELECT move, count(*)::int AS legs FROM legs WHERE move > 0 GROUP BY 1 ORDER BY 1')
    .finally(database.close);
  expect(moves).toEqual(moves.map((_, index) => ({ move: index + 1, legs: 2 })));
  expect([0, 1]).toContain(moves.length - winner.reports.at(-1).committed);
});

describe('while it runs', () => {
  const clock = new MovableClock();
  let rounds = 0;
  let database;
  const valueOf = async (sql) => Number(Object.values(await database.first(sql))[0]);

  beforeAll(async () => {
    const write = (line) => (rounds += Number(line.includes('was vacuumed and checkpointed')));
    database = await open(clock, Log.create('debug', { write }));
  });
  afterAll(() => database.close());

  test('WAL and dead rows stay bounded under load', async () => {
    await database.query(`
      CREATE TABLE churn (id int PRIMARY KEY, text text);
      ALTER TABLE churn ALTER text SET STORAGE PLAIN;
      INSERT INTO churn SELECT generate_series(1, 1000), ''`);
    // 200 MB of WAL, and as much in dead rows.
    for (let pass = 0; pass < 50; pass++) {
      await database.query('UPDATE churn SET text = repeat($1, 4000)', [pass % 10]);
    }
    expect(await valueOf('SELECT sum(size) FROM pg_ls_waldir()')).toBeLessThan(120e6);
    expect(await valueOf(`SELECT pg_table_size('churn')`)).toBeLessThan(80e6);
  });

  test('a small write is checkpointed within a minute, and then nothing more is done', async () => {
    const aMinutePasses = async () => {
      clock.advance(MINUTE);
      // A round would take its turns between these.
      for (let turn = 0; turn < 20; turn++) await database.query('SELECT');
    };
    await aMinutePasses();
    await database.query('DELETE FROM churn WHERE id = 1');
    const before = rounds;
    await aMinutePasses();
    expect(rounds).toBe(before + 1);
    await aMinutePasses();
    await aMinutePasses();
    expect(rounds).toBe(before + 1);
  });

  test('the process goes on while a statement runs', async () => {
    const ended = [];
    await Promise.all([
      database
        .query('SELECT count(*) FROM generate_series(1, 2000000)')
        .then(() => ended.push('statement')),
      setTimeout(1).then(() => ended.push('timer')),
    ]);
    expect(ended).toEqual(['timer', 'statement']);
  });

  test.each([
    ['parsed', 'SELEKT $1::int', '42601', 1],
    ['bound', 'SELECT $1::int', '22P02', 'one'],
    ['run', 'SELECT 1 / (n - $1) FROM generate_series(1, 5000) AS n', '22012', 4000],
  ])('a statement that fails as it is %s spoils no other', async (_, sql, code, value) => {
    const results = await Promise.allSettled([
      database.query(sql, [value]),
      database.query('SELECT $1::int AS n', [1]),
      database.transaction((transaction) => transaction.query(sql, [value])),
      database.query('SELECT $1::int AS n', [2]),
    ]);
    expect(results.map(({ value, reason }) => value?.[0].n ?? reason.code)).toEqual([
      code,
      1,
      code,
      2,
    ]);
  });

  test('a connection that is dropped takes its transaction along', async () => {
    const dropped = database.transaction(async (transaction) => {
      await transaction.query('INSERT INTO legs VALUES (-3, 0)');
      const { connection } = await transaction.runner.connect();
      connection.stream.destroy(new Error('Dropped'));
    });
    await expect(dropped).rejects.toThrow();
    expect(await valueOf('SELECT count(*) FROM legs WHERE move = -3')).toBe(0);
  });

  test('a long value goes there and back whole', async () => {
    const text = 'zażółć 💸 '.repeat(500_000);
    expect((await database.first('SELECT $1::text AS text', [text])).text === text).toBe(true);
  });

  test('a burst waits its turn for the one connection', async () => {
    const burst = Array.from({ length: 500 }, () =>
      database.transaction((transaction) => transaction.query('INSERT INTO legs VALUES (-2, 0)')),
    );
    await Promise.all(burst);
    expect(await valueOf('SELECT count(*) FROM legs WHERE move = -2')).toBe(500);
  });
});

test('a damaged directory is refused, not written over', async () => {
  fs.rmSync(join(files, 'PG_VERSION'));
  await expect(open()).rejects.toThrow(/is damaged/);
});
