import blackBox from '../jest.config.js';

process.env.WALLET_TEST_SIZE = 'browser';

/** Journeys through the pages, in Chromium. */
export default { ...blackBox, rootDir: '../../..', roots: ['<rootDir>/apps/e2e/browser'] };
