import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const readJson = (file) => JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'));
const { paths } = readJson('tsconfig.base.json').compilerOptions;

export const typescript = {
  transform: { '\\.ts$': ['@swc/jest', { ...readJson('.swcrc'), swcrc: false }] },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: Object.fromEntries(
    Object.entries(paths).map(([alias, [file]]) => [`^${alias}$`, `<rootDir>/${file}`]),
  ),
};

/** Options that hold for a whole run, and which Jest does not take from a project. */
export const run = {
  testTimeout: 60_000,
  reporters: ['default', fileURLToPath(new URL('tools/totals-reporter.js', import.meta.url))],
};

const ENGINE_SPEC = 'libs/database/src/embedded/engine.spec.ts';

const project = (displayName, options) => ({
  ...typescript,
  displayName,
  roots: ['<rootDir>/apps', '<rootDir>/libs'],
  ...options,
});

/**
 * The specs that need no running store. `npm test` runs `unit`. The other two start several
 * services or kill processes, and are left to .ci/run. Each black-box suite has a file in apps/e2e.
 */
export default {
  ...run,
  projects: [
    project('unit', {
      testMatch: ['**/*.spec.ts'],
      testPathIgnorePatterns: ['/apps/e2e/(?!simulation/)', '/kafka/on-broker/', ENGINE_SPEC],
    }),
    project('integration', { testMatch: ['**/apps/e2e/integration/**/*.spec.ts'] }),
    project('engine', { testMatch: [`**/${ENGINE_SPEC}`] }),
  ],
};
