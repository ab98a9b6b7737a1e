import { run, typescript } from '../../../jest.config.js';

export default {
  ...typescript,
  ...run,
  rootDir: '../../..',
  roots: ['<rootDir>/apps/e2e/packaging'],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 15 * 60_000,
};
