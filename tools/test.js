// `npm test`: the unit specs, then the black-box suite. Arguments go to Jest, so paths narrow both.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureDependencies, root } from './dependencies.js';

const SUITES = { unit: 'jest.config.js', 'black-box': 'apps/e2e/jest.config.js' };
const JEST = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];

const args = process.argv.slice(2);

const jest = (config, more, options) =>
  spawnSync(process.execPath, [...JEST, '--config', config, ...args, ...more], {
    cwd: root,
    ...options,
  });

/** A listing that fails counts as a match, so that the run itself shows the error. */
function hasSpecs(config) {
  const { status, stdout } = jest(config, ['--listTests'], { encoding: 'utf8' });
  return status !== 0 || stdout.trim() !== '';
}

ensureDependencies();

const chosen = Object.entries(SUITES).filter(([, config]) => args.length === 0 || hasSpecs(config));
if (chosen.length === 0) {
  console.error(`No spec matches ${args.join(' ')}`);
  process.exit(1);
}

const results = process.env.WALLET_TEST_RESULTS;
for (const [name, config] of chosen) {
  console.log(`\nRunning the ${name} specs`);
  const report = results ? ['--json', '--outputFile', join(results, `${name}.json`)] : [];
  if (jest(config, report, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
