import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Conformance } from './conformance.js';
import { Deployment } from './deployment.js';

/** Starts the shared store from the output of `nx build e2e`. Runs share no directory, port or database. */
export default async function setup({ rootDir }) {
  const sizeName = process.env.WALLET_TEST_SIZE || 'embedded';
  const { open } = await import(`../sizes/${sizeName}.js`);

  // Inside the checkout, so that the bundle finds node_modules.
  mkdirSync(join(rootDir, '.cache'), { recursive: true });
  const home = mkdtempSync(join(rootDir, '.cache', 'e2e-'));
  process.once('exit', () => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  // Without a handler, Ctrl-C would skip every `exit` listener.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

  // A copy, so that a new build does not change the server in the middle of a run.
  cpSync(join(rootDir, 'apps/e2e/dist'), join(home, 'bin'), { recursive: true });
  const { SERVICE_NAMES } = await import(pathToFileURL(join(home, 'bin', 'service-names.js')).href);
  const entry = join(home, 'bin', 'wallet.js');
  const size = await open(SERVICE_NAMES, join(home, 'bin'));
  const deployments = [];
  const conformances = new Map();

  const run = {
    size: sizeName,
    entry,
    kafka: size.kafka,
    postgres: size.postgres,
    links: size.links ?? [],
    async deploy(variables, processes, script = entry) {
      const directory = mkdtempSync(join(home, 'store-'));
      const deployment = await Deployment.create({
        size,
        entry: script,
        directory,
        variables,
        processes,
      });
      deployments.push(deployment);
      return deployment;
    },
    async close() {
      await Promise.all(deployments.map((deployment) => deployment.signal('SIGKILL')));
      await size.close();
    },
    /** A spec's own `process` is a copy, which never hears of the exit. */
    atExit: (end) => process.once('exit', end),
    deployments,
    /** Only plugins make one store's document differ from another's. */
    conformanceOf(deployment) {
      const plugins = deployment.variables.WALLET_PLUGINS;
      if (!conformances.has(plugins)) conformances.set(plugins, Conformance.of(deployment));
      return conformances.get(plugins);
    },
    undocumented: new Set(),
  };

  try {
    run.shared = await run.deploy({}, size.sharedProcesses);
    await size.connect?.(run.shared);
    await run.shared.start();
    await run.conformanceOf(run.shared);
  } catch (error) {
    await run.close();
    throw error;
  }
  globalThis.walletTestRun = run;
}
