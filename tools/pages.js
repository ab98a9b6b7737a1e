import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { root } from './dependencies.js';

/** Puts the built pages and the plugin's zip beside a bundled gateway, which serves them. */
export async function copyPages(serverDirectory) {
  await cp(join(root, 'apps/web/dist'), join(serverDirectory, 'web'), { recursive: true });
  await cp(join(root, 'apps/woocommerce/dist'), serverDirectory, { recursive: true });
}
