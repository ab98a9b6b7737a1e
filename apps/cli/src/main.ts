import { existsSync } from 'node:fs';
import { Clock, Config, StartupError } from '@wallet/platform';
import { Command } from 'commander';
import { serve } from './serve/serve';

/** The `wallet` command. */
export async function main(argv: readonly string[], clock = new Clock()): Promise<void> {
  if (existsSync('.env')) process.loadEnvFile();
  const program = new Command('wallet').description('A store-credit wallet for online shops');
  program
    .command('serve')
    .description('run the store')
    .action(async () => {
      const server = await serve(new Config(process.env), clock);
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.stop());
    });

  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    program.error(error.message);
  }
}
