/** A process for specs to start and kill: `<directory> <task>`. It reports in lines of JSON. */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { Clock, Log } from '@wallet/platform';
import { openDatabase } from '../connection';
import { embeddedEngine } from '../embedded/engine';

const [directory, task] = process.argv.slice(2);
const { fsyncSync, writeSync } = fs;
const report = (value) => writeSync(1, `${JSON.stringify(value)}\n`);
const failWith = (code) => {
  throw Object.assign(new Error(code), { code });
};

function replaceInFs(functions) {
  Object.assign(fs, functions);
  syncBuiltinESMExports();
}

const breakWrites = (broken) =>
  replaceInFs({ writeSync: (file, ...rest) => (file > 2 ? broken() : writeSync(file, ...rest)) });

const engine = await embeddedEngine(directory, new Clock(), Log.create('error')).catch((error) => {
  report({ refused: `${error.name}: ${error.message}` });
  process.exit(1);
});
const database = await openDatabase(engine, [
  { owner: 'spec', migrations: [{ name: 'legs', sql: 'CREATE TABLE legs (move int, sum int)' }] },
]);
// Upkeep's first round, which follows the start, must not be taken for a task's work.
for (let turn = 0; turn < 10; turn++) await database.query('SELECT');

const commit = (move) =>
  database.transaction(async (transaction) => {
    await transaction.query('INSERT INTO legs VALUES ($1, -1)', [move]);
    await transaction.query('INSERT INTO legs VALUES ($1, 1)', [move]);
  });

const tasks = {
  async 'count syncs'() {
    let syncs = 0;
    replaceInFs({ fsyncSync: (file) => (syncs++, fsyncSync(file)) });
    for (let move = 0; move < 50; move++) await commit(-1);
    report({ syncs });
  },
  async 'commit for ever'() {
    for (let move = 1; ; move++) {
      await commit(move);
      report({ committed: move });
    }
  },
  'failing sync': () => replaceInFs({ fsyncSync: () => failWith('EIO') }),
  'failing write': () => breakWrites(() => failWith('ENOSPC')),
  // PostgreSQL panics when it cannot update its control file.
  panic: () => {
    const { openSync } = fs;
    replaceInFs({
      openSync: (path, ...rest) =>
        path.endsWith('pg_control') ? failWith('EIO') : openSync(path, ...rest),
    });
    return database.query('CHECKPOINT');
  },
};

await tasks[task]();
await commit(0);
report({ committed: 0 });
await database.close();
