// The black-box specs that start servers of their own, which would take `npm test` past five minutes.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from './dependencies.js';

const SPECS = join(root, 'apps/e2e/src');

export const slowSpecs = readdirSync(SPECS, { recursive: true })
  .filter((file) => file.endsWith('.spec.ts'))
  .filter((file) => readFileSync(join(SPECS, file), 'utf8').includes('privateStore('))
  .map((file) => `apps/e2e/src/${file.replaceAll('\\', '/')}`);

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(slowSpecs.join('\n'));
