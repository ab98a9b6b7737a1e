import blackBox from './jest.config.js';
import { slowSpecs } from './slow-specs.js';

/** The black-box specs that `npm test` leaves to .ci/run. */
export default { ...blackBox, testMatch: slowSpecs.map((file) => `**${file}`) };
