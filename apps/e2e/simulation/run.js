// `npm run test:simulation`. It runs from a bundle, which is several times faster than under Jest.
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InvalidArgumentError, program } from 'commander';
import { bundle } from '../../../tools/bundle.js';
import { root } from '../../../tools/dependencies.js';
import { PLANTED_BUGS } from './planted-bugs.js';

/** Fewer seeds than this may miss a rare outcome by chance. */
const SEEDS_TO_SEE_ALL = 200;

function wholeNumber(text) {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1.');
  return Number(text);
}

/** The simulation, with a bug in the product if one is given. No source file is changed. */
async function load(bug) {
  let places = 0;
  const plant = (path, source) => {
    if (!bug || path !== join(root, bug.file)) return source;
    const pieces = source.split(bug.text);
    places = pieces.length - 1;
    return pieces.join(bug.becomes);
  };
  await mkdir(join(root, '.cache'), { recursive: true });
  const directory = await mkdtemp(join(root, '.cache', 'simulation-'));
  try {
    await bundle({ campaign: 'apps/e2e/simulation/campaign.ts' }, directory, {
      rewrite: plant,
    });
    if (bug && places !== 1)
      throw new Error(`To plant "${bug.name}", ${bug.file} must hold this once: ${bug.text}`);
    return await import(pathToFileURL(join(directory, 'campaign.js')));
  } finally {
    await rm(directory, { recursive: true });
  }
}

async function runCampaign({ from, seeds }) {
  const { campaign } = await load();
  // Every injected failure would pay for a stack. A seed that is run alone has them.
  Error.stackTraceLimit = 0;
  const [startedAt, cpuBefore] = [Date.now(), process.cpuUsage()];
  const { faults, outcomes, neverHappened } = await campaign(from, seeds);
  const { user, system } = process.cpuUsage(cpuBefore);
  for (const [what, count] of Object.entries({ ...faults, ...outcomes }))
    console.log(`${String(count).padStart(9)}  ${what}`);
  if (seeds >= SEEDS_TO_SEE_ALL && neverHappened.length > 0)
    throw new Error(`These never happened: ${neverHappened.join('; ')}`);
  const injected = Object.values(faults).reduce((a, b) => a + b, 0);
  const time = `${Math.round((Date.now() - startedAt) / 1000)} s (${Math.round((user + system) / 1e6)} s of CPU)`;
  console.log(`${seeds} seeds hold: ${outcomes.operation} operations, ${injected} faults, ${time}`);
}

async function runSeed({ seed }) {
  const { simulate } = await load();
  await simulate(seed, console.log);
  console.log(`Seed ${seed} holds`);
}

async function runPlanted({ from, seeds }) {
  const sound = await load();
  for (const bug of PLANTED_BUGS) {
    const { campaign, SeedFailed } = await load(bug);
    const failure = await campaign(from, seeds).catch((error) => error);
    if (!(failure instanceof Error)) throw new Error(`${seeds} seeds miss "${bug.name}"`);
    if (!(failure instanceof SeedFailed)) throw failure;
    // A seed that fails without the bug too has caught nothing.
    await sound.simulate(failure.seed);
    console.log(`"${bug.name}" is caught by seed ${failure.seed}\n  ${failure.cause.message}`);
  }
}

const options = program
  .name('npm run test:simulation --')
  .option('--seeds <count>', 'how many seeds to run', wholeNumber, 1000)
  .option('--from <seed>', 'the first of them', wholeNumber, 1)
  .option('--seed <seed>', 'run only this one, and print its trace', wholeNumber)
  .option('--planted', 'show that each planted bug is caught')
  .parse()
  .opts();

const run = options.planted ? runPlanted : options.seed ? runSeed : runCampaign;
await run(options).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
