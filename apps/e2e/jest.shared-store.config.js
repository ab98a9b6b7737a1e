import blackBox from './jest.config.js';
import { slowSpecs } from './slow-specs.js';

/** The black-box specs of `npm test`. */
export default { ...blackBox, testPathIgnorePatterns: slowSpecs };
