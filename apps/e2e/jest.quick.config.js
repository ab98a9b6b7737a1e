import sharedStore from './jest.shared-store.config.js';

/** Long tables of cases, for features whose main path other files test. */
const LONG_SPECS = [
  '/accounts/either-id.spec.ts',
  '/gifts/proving-the-mailbox.spec.ts',
  '/orders/disagreements.spec.ts',
  '/shop-traffic/shop-traffic.spec.ts',
  '/transfers/allowance.spec.ts',
  '/transfers/guessing.spec.ts',
];

/** The black-box specs of `npm test`. CI runs the whole suite. */
export default {
  ...sharedStore,
  testPathIgnorePatterns: [...sharedStore.testPathIgnorePatterns, ...LONG_SPECS],
  testNamePattern: '^(?!.*@slow)',
};
