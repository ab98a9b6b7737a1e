import blackBox from '../jest.config.js';

process.env.WALLET_TEST_SIZE = 'browser';

/** Journeys through a real WooCommerce shop, which must be running at SHOP_URL. */
export default {
  ...blackBox,
  rootDir: '../../..',
  roots: ['<rootDir>/apps/e2e/shop'],
  setupFilesAfterEnv: [...blackBox.setupFilesAfterEnv, '<rootDir>/apps/e2e/shop/harness/hooks.ts'],
  testTimeout: 180_000,
};
