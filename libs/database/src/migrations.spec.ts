import { StartupError } from '@wallet/platform';
import { openDatabase } from './connection';
import { skipLostIds } from './dump';
import { testEngine, testServerUrl } from './testing';

let engine;

beforeAll(async () => {
  engine = await testEngine();
});
afterAll(() => engine.close());

const release = (owner, ...steps) => ({
  owner,
  migrations: steps.map((sql, index) => ({ name: `step ${index + 1}`, sql })),
});

/** Starts and stops as a process would, leaving the database itself in place. */
async function start(storage, sql = 'SELECT') {
  const database = await openDatabase({ ...engine, close: undefined }, [storage]);
  return database.query(sql).finally(database.close);
}

// First, so that the starters also race to create the table of migrations.
(testServerUrl ? test : test.skip)('processes that start together migrate once', async () => {
  const storage = release('race', 'CREATE TABLE race (n int)', 'INSERT INTO race VALUES (1)');
  const starts = Array.from({ length: 4 }, () => start(storage, 'TABLE race'));
  expect(await Promise.all(starts)).toEqual(Array(4).fill([{ n: 1 }]));
});

test('an upgrade runs only what is new, and the older release is then refused', async () => {
  const steps = ['CREATE TABLE up (n int)', 'INSERT INTO up VALUES (1)'];
  await start(release('up', steps[0]));
  await start(release('up', ...steps));
  expect(await start(release('up', ...steps), 'TABLE up')).toEqual([{ n: 1 }]);

  const older = start(release('up', steps[0]));
  await expect(older).rejects.toThrow(StartupError);
  await expect(older).rejects.toThrow(/newer release.*up: step 2/);
});

test('a failing migration undoes those that ran with it', async () => {
  const create = 'CREATE TABLE whole (n int)';
  await expect(start(release('whole', create, 'SELECT 1 / 0'))).rejects.toThrow('division');
  expect(await start(release('whole', create), 'TABLE whole')).toEqual([]);
});

test('closing lets a transaction that has begun commit', async () => {
  const storage = release('close', 'CREATE TABLE closing (n int)');
  const database = await openDatabase({ ...engine, close: undefined }, [storage]);
  const write = database.transaction(async (transaction) => {
    for (const n of [1, 2]) await transaction.query('INSERT INTO closing VALUES ($1)', [n]);
  });
  await Promise.all([write, database.close()]);
  await expect(database.query('SELECT')).rejects.toMatchObject({ name: 'Unavailable' });
  expect(await start(storage, 'TABLE closing')).toHaveLength(2);
});

test('a restore moves an unused sequence on, and refuses a date that leaves it no ids', async () => {
  const storage = release('ids', 'CREATE TABLE payouts (id int GENERATED ALWAYS AS IDENTITY)');
  const database = await openDatabase({ ...engine, close: undefined }, [storage]);
  const restoreAt = (date: string) =>
    database.transaction((transaction) =>
      skipLostIds(transaction, {
        backupTakenAt: new Date('2026-01-01'),
        restoredAt: new Date(date),
      }),
    );
  try {
    await expect(restoreAt('2126-01-01')).rejects.toThrow('would run out of ids');
    await restoreAt('2026-01-02');
    expect(await database.query('INSERT INTO payouts DEFAULT VALUES RETURNING id')).toEqual([
      { id: 1_086_402 },
    ]);
  } finally {
    await database.close();
  }
});
