/** A process for specs to start and kill: `<directory> <task>`. It reports in lines of JSON. */
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { BroadcastChannel } from 'node:worker_threads';
import { Clock, Log } from '@wallet/platform';
import { openDatabase } from '../connection';
import { embeddedEngine } from '../embedded/engine';

const [directory, task] = process.argv.slice(2);
const report = (value) => writeSync(1, `${JSON.stringify(value)}\n`);

/** Gives how many syncs the database's thread has counted. */
async function useDisk(disk) {
  const channel = new BroadcastChannel('disk');
  channel.postMessage(disk);
  const [{ data }] = await once(channel, 'message');
  channel.close();
  return data;
}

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
    await useDisk(task);
    for (let move = 0; move < 50; move++) await commit(-1);
    report(await useDisk(task));
  },
  async 'commit for ever'() {
    for (let move = 1; ; move++) {
      await commit(move);
      report({ committed: move });
    }
  },
  'failing sync': () => useDisk(task),
  'failing write': () => useDisk(task),
  'dying thread': () => useDisk(task),
  panic: () => useDisk(task).then(() => database.query('CHECKPOINT')),
};

await tasks[task]();
await commit(0);
report({ committed: 0 });
await database.close();
