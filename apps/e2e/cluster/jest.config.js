import blackBox from '../jest.config.js';

process.env.WALLET_TEST_SIZE = 'cluster';

/** The black-box suite as it is, and the faults that only a cluster can have. */
export default {
  ...blackBox,
  rootDir: '../../..',
  roots: [...blackBox.roots, '<rootDir>/apps/e2e/cluster'],
  testTimeout: 120_000,
};
