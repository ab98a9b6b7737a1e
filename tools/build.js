import { chmod } from 'node:fs/promises';
import { join } from 'node:path';
import { ensureDependencies, root } from './dependencies.js';

ensureDependencies();
const { bundle } = await import('./bundle.js');
await bundle({ wallet: 'apps/cli/src/wallet.ts' }, join(root, 'dist'));
await chmod(join(root, 'dist', 'wallet.js'), 0o755);
