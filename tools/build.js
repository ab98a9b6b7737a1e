import { fileURLToPath } from 'node:url';
import { bundle } from './bundle.js';

await bundle(
  { wallet: 'apps/cli/src/wallet.ts' },
  fileURLToPath(new URL('../dist', import.meta.url)),
);
