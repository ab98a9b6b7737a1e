import { run, typescript } from '../../../../../jest.config.js';

/** `npm run test:kafka`. Each spec file starts a real broker, which needs Java and Maven. */
export default {
  ...typescript,
  ...run,
  rootDir: '../../../../..',
  roots: ['<rootDir>/libs/messaging/src/kafka/on-broker'],
  testMatch: ['**/*.spec.ts'],
  testTimeout: 120_000,
  maxWorkers: 2,
};
