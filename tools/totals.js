// Prints the last line of .ci/run. Each argument names a step of that script which failed.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './dependencies.js';
import { REPORTS } from './totals-reporter.js';

/** Nx's record of its last run, with the exit status of each task. */
const LAST_RUN = join(root, '.nx', 'cache', 'run.json');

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

const failedSteps = process.argv.slice(2);
let [passed, failed] = [0, 0];
for (const task of existsSync(LAST_RUN) ? readJson(LAST_RUN).tasks : []) {
  const counts = countsOf(task);
  const seconds = Math.round((Date.parse(task.endTime) - Date.parse(task.startTime)) / 1000);
  console.log(`${task.status === 0 ? 'ok    ' : 'FAILED'} ${task.taskId} (${seconds} s)`);
  passed += counts.passed;
  // A task can fail without a failing test: a check, a set-up, or the ledger's final verification.
  failed += Math.max(counts.failed, task.status === 0 ? 0 : 1);
}
for (const step of failedSteps) console.log(`This step went wrong: ${step}`);
failed = Math.max(failed, failedSteps.length);

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
