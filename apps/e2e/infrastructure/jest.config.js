import blackBox from '../jest.config.js';

/** The store beside other real programs, such as PgBouncer or Postfix. It is too slow for .ci/run. */
export default { ...blackBox, rootDir: '../../..', roots: ['<rootDir>/apps/e2e/infrastructure'] };
