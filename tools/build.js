import { chmod, copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ensureDependencies, root } from './dependencies.js';

ensureDependencies();
const { bundle } = await import('./bundle.js');
await bundle({ wallet: 'apps/cli/src/wallet.ts' }, join(root, 'dist'), { withFramework: true });
const { buildWeb } = await import('./web.js');
await buildWeb(join(root, 'dist'));
const { buildPlugin } = await import('./woocommerce-plugin.js');
await buildPlugin(join(root, 'dist'));
await chmod(join(root, 'dist', 'wallet.js'), 0o755);
// That file holds only types and imports nothing, so it is its own declaration file.
await copyFile(join(root, 'libs/plugins/src/api.ts'), join(root, 'dist', 'index.d.ts'));
