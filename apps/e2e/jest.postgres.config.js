import sharedStore from './jest.shared-store.config.js';

process.env.WALLET_TEST_SIZE = 'postgres';

/**
 * The cluster runs every spec on PostgreSQL. These also run against a single process, because
 * their calls race for one order or payout, and without Kafka they overlap more tightly.
 */
export default {
  ...sharedStore,
  testMatch: ['**/{known-faults,orders,charges,refund-requests,withdrawals}/*.spec.ts'],
};
