import shop from '../jest.config.js';

/** Records the shop's traffic afresh, for apps/e2e/src/shop-traffic to replay. */
export default { ...shop, rootDir: '../../../..', testMatch: ['**/recording/journeys.ts'] };
