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

/** Unit specs that take several seconds each, mostly because they start databases. */
const SLOW_SPECS = [
  '.migrations.spec.ts',
  'accounts/src/accounts.spec.ts',
  'accounts/src/late-changes.spec.ts',
  'backup/file.spec.ts',
  'export-mailer.spec.ts',
  'location/move.spec.ts',
  'postgres-event-store.spec.ts',
  'secret-guard.spec.ts',
].map((ending) => `${ending.replaceAll('.', '\\.')}$`);

const project = (displayName, options) => ({
  ...typescript,
  displayName,
  roots: ['<rootDir>/apps', '<rootDir>/libs'],
  ...options,
});

/**
 * The specs that need no running store. `npm test` runs `unit`, and leaves the others to .ci/run.
 * Each black-box suite has a file in apps/e2e.
 */
export default {
  ...run,
  projects: [
    project('unit', {
      testMatch: ['**/*.spec.ts'],
      testPathIgnorePatterns: [
        '/apps/e2e/(?!simulation/)',
        '/kafka/on-broker/',
        ENGINE_SPEC,
        ...SLOW_SPECS,
      ],
    }),
    project('slow', { testRegex: SLOW_SPECS }),
    project('integration', { testMatch: ['**/apps/e2e/integration/**/*.spec.ts'] }),
    project('engine', { testMatch: [`**/${ENGINE_SPEC}`] }),
  ],
};
