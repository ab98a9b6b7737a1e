// `npm test`: the unit specs beside the black-box suite. Arguments go to Jest, so paths narrow both.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { finished } from 'node:stream/promises';
import { ensureDependencies, root } from './dependencies.js';
import { slowSpecs } from './slow-specs.js';

const SUITES = { unit: 'jest.config.js', 'black-box': 'apps/e2e/jest.config.js' };
const JEST = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  'node_modules/jest/bin/jest.js',
];

const args = process.argv.slice(2);

const jest = (config, more) => [...JEST, '--config', config, ...args, ...more];

/** A listing that fails counts as a match, so that the run itself shows the error. */
function hasSpecs(config) {
  const { status, stdout } = spawnSync(process.execPath, jest(config, ['--listTests']), {
    cwd: root,
    encoding: 'utf8',
  });
  return status !== 0 || stdout.trim() !== '';
}

ensureDependencies();

const chosen = Object.entries(SUITES).filter(([, config]) => args.length === 0 || hasSpecs(config));
if (chosen.length === 0) {
  console.error(`No spec matches ${args.join(' ')}`);
  process.exit(1);
}

const results = process.env.WALLET_TEST_RESULTS;
const runs = chosen.map(([name, config]) => {
  const report = results ? ['--json', '--outputFile', join(results, `${name}.json`)] : [];
  const isWhole = name === 'black-box' && args.length === 0;
  const leftOut = isWhole ? ['--testPathIgnorePatterns', ...slowSpecs] : [];
  const run = spawn(process.execPath, jest(config, [...report, ...leftOut]), {
    cwd: root,
    stdio: 'pipe',
  });
  // Held back until its turn, so that the two reports do not mix.
  const output = new PassThrough({ highWaterMark: 2 ** 26 });
  for (const stream of [run.stdout, run.stderr]) stream.pipe(output, { end: false });
  return { name, output, closed: once(run, 'close') };
});

for (const { name, output, closed } of runs) {
  console.log(`\nThe ${name} specs`);
  output.pipe(process.stdout, { end: false });
  const [status] = await closed;
  await finished(output.end());
  if (status !== 0) process.exitCode = 1;
}
