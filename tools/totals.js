// Sums the results of .ci/run: a directory for each step, with its exit status and test reports.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [results] = process.argv.slice(2);
let [passed, failed] = [0, 0];

/** PHPUnit's JUnit report, in the terms of Jest's. Its first suite holds all the others. */
function readJUnit(xml) {
  const [suite = ''] = /<testsuite [^>]*>/.exec(xml) ?? [];
  const count = (name) => Number(new RegExp(` ${name}="(\\d+)"`).exec(suite)?.[1] ?? 0);
  const numFailedTests = count('failures') + count('errors') + count('warnings');
  const numPassedTests = count('tests') - numFailedTests - count('skipped');
  return { numPassedTests, numFailedTests, numRuntimeErrorTestSuites: 0 };
}

for (const step of readdirSync(results)) {
  const read = (file) =>
    (file === 'junit.xml' ? readJUnit : JSON.parse)(
      readFileSync(join(results, step, file), 'utf8'),
    );
  const reports = readdirSync(join(results, step))
    .filter((file) => file.endsWith('.json') || file === 'junit.xml')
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
