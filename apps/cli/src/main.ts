import { existsSync } from 'node:fs';
import { Clock, Config, StartupError } from '@wallet/platform';
import { Command } from 'commander';
import { serveDemo } from './demo/demo';
import { addLedgerCommands } from './ledger/copy';
import { PART_NAMES } from './serve/parts';
import { serve } from './serve/serve';
import { runUntilSignal } from './serve/signals';

/** The `wallet` command. */
export async function main(argv: readonly string[], clock = new Clock()): Promise<void> {
  if (existsSync('.env')) process.loadEnvFile();
  const program = new Command('wallet').description('A store-credit wallet for online shops');
  program
    .command('serve')
    .description('run the store, or some of its services in a cluster')
    .argument('[services...]', `any of ${PART_NAMES.join(', ')}; all if none is named`)
    .option('--demo', 'run a separate sample store, for this machine only')
    .action((names: string[], { demo }: { demo?: true }) => {
      if (demo && names.length > 0) throw new StartupError('The demo runs every service.');
      return runUntilSignal(() =>
        demo ? serveDemo(process.env, clock) : serve(new Config(process.env), clock, names),
      );
    });

  addLedgerCommands(program, clock);

  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    program.error(error.message);
  }
}
