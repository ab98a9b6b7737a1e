import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './dependencies.js';

export const REPORTS = join(root, '.cache', 'reports');

/** A Jest reporter that leaves the counts of an Nx task for tools/totals.js. */
export default class TotalsReporter {
  onRunComplete(_contexts, { numPassedTests, numFailedTests, numRuntimeErrorTestSuites }) {
    const { NX_TASK_TARGET_PROJECT: project, NX_TASK_TARGET_TARGET: target } = process.env;
    if (!project) return;
    const counts = { passed: numPassedTests, failed: numFailedTests + numRuntimeErrorTestSuites };
    mkdirSync(REPORTS, { recursive: true });
    writeFileSync(join(REPORTS, `${project}.${target}.json`), JSON.stringify(counts));
  }
}
