import { run, typescript } from '../../jest.config.js';

const harness = '<rootDir>/apps/e2e/src/harness';

export default {
  ...typescript,
  ...run,
  rootDir: '../..',
  roots: ['<rootDir>/apps/e2e/src'],
  testMatch: ['**/*.spec.ts'],
  // The spec files share one store, which lives in Jest's own process.
  maxWorkers: 1,
  globalSetup: `${harness}/processes/setup.js`,
  globalTeardown: `${harness}/processes/teardown.js`,
  testEnvironment: `${harness}/processes/environment.js`,
  setupFilesAfterEnv: [`${harness}/hooks.ts`],
};
