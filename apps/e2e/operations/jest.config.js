import blackBox from '../jest.config.js';

/** What an operator does from a terminal. It starts many stores and processes, so it stands apart. */
export default { ...blackBox, rootDir: '../../..', roots: ['<rootDir>/apps/e2e/operations'] };
