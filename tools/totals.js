// Sums the results of .ci/run: a directory for each step, with its exit status and Jest's reports.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [results] = process.argv.slice(2);
let [passed, failed] = [0, 0];

for (const step of readdirSync(results)) {
  const read = (file) => JSON.parse(readFileSync(join(results, step, file), 'utf8'));
  const reports = readdirSync(join(results, step))
    .filter((file) => file.endsWith('.json'))
    .map(read);
  const sum = (field) => reports.reduce((total, report) => total + report[field], 0);
  const failures = sum('numFailedTests') + sum('numRuntimeErrorTestSuites');
  passed += sum('numPassedTests');
  // A step can fail without a failing test: a check, a set-up, or the ledger's final verification.
  failed += Math.max(failures, read('status') === 0 ? 0 : 1);
  if (read('status') !== 0) console.log(`This step went wrong: ${step}`);
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
