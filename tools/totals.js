// Sums up .ci/run. The arguments are the directory of its Nx runs, and the tasks that must have run.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPORTS } from './totals-reporter.js';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** PHPUnit's JUnit report. Its first suite holds all the others. */
function readJUnit(file) {
  const [suite = ''] = /<testsuite [^>]*>/.exec(readFileSync(file, 'utf8')) ?? [];
  const count = (name) => Number(new RegExp(` ${name}="(\\d+)"`).exec(suite)?.[1] ?? 0);
  const failed = count('failures') + count('errors') + count('warnings');
  return { passed: count('tests') - failed - count('skipped'), failed };
}

function countsOf({ projectName, target }) {
  const report = join(REPORTS, `${projectName}.${target}`);
  if (existsSync(`${report}.json`)) return readJson(`${report}.json`);
  return existsSync(`${report}.xml`) ? readJUnit(`${report}.xml`) : { passed: 0, failed: 0 };
}

/** Nx records the exit status of each task of a run in its cache directory. */
const tasksIn = (runs) =>
  readdirSync(runs)
    .map((run) => join(runs, run, 'cache', 'run.json'))
    .filter((file) => existsSync(file))
    .flatMap((file) => readJson(file).tasks);

const [runs, ...expected] = process.argv.slice(2);
const tasks = tasksIn(runs);
let [passed, failed] = [0, 0];
for (const task of tasks) {
  const counts = countsOf(task);
  const seconds = Math.round((Date.parse(task.endTime) - Date.parse(task.startTime)) / 1000);
  console.log(`${task.status === 0 ? 'ok    ' : 'FAILED'} ${task.taskId} (${seconds} s)`);
  passed += counts.passed;
  // A task can fail without a failing test: a check, a set-up, or the ledger's final verification.
  failed += Math.max(counts.failed, task.status === 0 ? 0 : 1);
}
for (const id of expected.filter((id) => !tasks.some(({ taskId }) => taskId === id))) {
  console.log(`FAILED ${id} did not run`);
  failed++;
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
