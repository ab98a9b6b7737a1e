import blackBox from '../jest.config.js';

process.env.WALLET_TEST_SIZE = 'cluster';

/** The black-box suite as it is, the faults that only a cluster can have, and a short chaos run. */
export default {
  ...blackBox,
  rootDir: '../../..',
  roots: [...blackBox.roots, '<rootDir>/apps/e2e/cluster', '<rootDir>/apps/e2e/chaos'],
  testTimeout: 120_000,
};
