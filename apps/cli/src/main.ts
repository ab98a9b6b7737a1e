import { existsSync } from 'node:fs';
import { Clock, Config, StartupError } from '@wallet/platform';
import { Command } from 'commander';
import { serveDemo } from './demo/demo';
import { serve } from './serve/serve';

/** The `wallet` command. */
export async function main(argv: readonly string[], clock = new Clock()): Promise<void> {
  if (existsSync('.env')) process.loadEnvFile();
  const program = new Command('wallet').description('A store-credit wallet for online shops');
  program
    .command('serve')
    .description('run the store')
    .option('--demo', 'run a separate sample store, for this machine only')
    .action(async ({ demo }: { demo?: true }) => {
      const server = await (demo
        ? serveDemo(process.env, clock)
        : serve(new Config(process.env), clock));
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.stop());
    });

  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    program.error(error.message);
  }
}
