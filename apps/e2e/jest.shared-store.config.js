import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../tools/dependencies.js';
import blackBox from './jest.config.js';

const SPECS = join(root, 'apps/e2e/src');

const withPrivateStores = readdirSync(SPECS, { recursive: true })
  .filter((file) => file.endsWith('.spec.ts'))
  .filter((file) => readFileSync(join(SPECS, file), 'utf8').includes('privateStore('))
  .map((file) => `/apps/e2e/src/${file.replaceAll('\\', '/')}`);

/** The black-box specs without those that start servers of their own, at several seconds each. */
export default { ...blackBox, testPathIgnorePatterns: withPrivateStores };
