// The commands of the projects' `build` targets. Run them through Nx, which orders and caches them.
import { chmod, copyFile, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { program } from 'commander';
import { bundle } from './bundle.js';
import { root } from './dependencies.js';
import { copyPages } from './pages.js';

const outputOf = (project) => join(root, 'apps', project, 'dist');

program
  .command('release')
  .description('the package: the command, with every service and the pages')
  .action(async () => {
    const output = join(root, 'dist');
    await bundle({ wallet: 'apps/cli/src/wallet.ts' }, output, { withFramework: true });
    await copyPages(output);
    await chmod(join(output, 'wallet.js'), 0o755);
    // That file holds only types and imports nothing, so it is its own declaration file.
    await copyFile(join(root, 'libs/plugins/src/api.ts'), join(output, 'index.d.ts'));
  });

program
  .command('application <name>')
  .description('one service, or the gateway, from its main.ts')
  .action(async (name) => {
    await bundle({ main: `apps/${name}/src/main.ts` }, outputOf(name));
    if (name === 'gateway') await copyPages(outputOf(name));
  });

program
  .command('test-server')
  .description('the command as it is released, but on a clock that tests can move')
  .action(async () => {
    const entryPoints = {
      wallet: 'apps/e2e/src/harness/processes/entry.ts',
      'service-names': 'libs/contracts/src/common/call.ts',
    };
    await bundle(entryPoints, outputOf('e2e'), { withFramework: true });
  });

program
  .command('web')
  .description('the pages')
  .action(async () => {
    const { buildWeb } = await import('./web.js');
    await buildWeb(outputOf('web'));
  });

program
  .command('plugin')
  .description("the WooCommerce plugin's zip")
  .action(async () => {
    const { buildPlugin } = await import('./woocommerce-plugin.js');
    await mkdir(outputOf('woocommerce'), { recursive: true });
    await buildPlugin(outputOf('woocommerce'));
  });

await program.parseAsync();
