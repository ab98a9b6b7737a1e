import { existsSync } from 'node:fs';
import { Clock, Config, productVersion } from '@wallet/platform';
import { InvalidArgumentError } from 'commander';
import { addBackupCommands } from './backup/commands';
import { addResumeCommand } from './backup/resume-command';
import { addCustomerCommands } from './accounts/customer-commands';
import { addKeyCommands } from './accounts/key-commands';
import { addSettingCommands } from './accounts/setting-commands';
import { addClockCommands } from './clock/clock-commands';
import { invocation } from './connection';
import { addDoctorCommand } from './doctor/doctor-command';
import { addSetAsideCommands } from './events/set-aside-commands';
import { addExportCommand } from './export/export-command';
import { addAuditCommands } from './ledger/audit-commands';
import { addImportCommand } from './import/commands';
import { addLedgerCommands } from './ledger/copy';
import { addRequestCommands } from './money/request-commands';
import { addWalletCommands } from './money/wallet-commands';
import { reportFailure, UsageError, WalletCommand } from './output';
import { PART_NAMES } from '@wallet/server/parts';
import { runUntilSignal } from '@wallet/hosting/signals';

const HELP = `
Which store:
  On its own machine, WALLET_DATA_DIR and the store's other variables, whether or not it is up.
  From anywhere, WALLET_URL, WALLET_KEY and WALLET_KEY_SECRET.

Exit codes:
  0 done, 1 refused or failed, 2 bad usage, 3 outcome unknown`;

function idempotencyKey(key: string): string {
  if (/^[!-~]{1,200}$/.test(key)) return key;
  throw new InvalidArgumentError('Use up to 200 ASCII characters, without spaces.');
}

/** The `wallet` command. */
export async function main(argv: readonly string[], clock = new Clock()): Promise<void> {
  if (existsSync('.env')) process.loadEnvFile();
  const program = new WalletCommand('wallet')
    .description('A store-credit wallet for online shops')
    .version(productVersion())
    .option(
      '--idempotency-key <key>',
      'a change takes effect once, however often it is run with this key',
      idempotencyKey,
    )
    .addHelpText('after', HELP)
    .exitOverride();
  program.hook('preAction', () => {
    Object.assign(invocation, { clock }, program.opts());
  });
  program
    .command('serve')
    .description('run the store, or some of its services in a cluster')
    .argument('[services...]', `any of ${PART_NAMES.join(', ')}; all if none is named`)
    .option('--demo', 'run a separate sample store, for this machine only')
    .examples('serve', 'serve --demo', 'serve gateway')
    .action((names: string[], { demo }: { demo?: true }) => {
      if (demo && names.length > 0) throw new UsageError('The demo runs every service.');
      return runUntilSignal(async () =>
        demo
          ? (await import('@wallet/demo')).serveDemo(process.env, clock)
          : (await import('@wallet/server')).serve(new Config(process.env), clock, names),
      );
    });

  addWalletCommands(program);
  addRequestCommands(program);
  addCustomerCommands(program);
  addKeyCommands(program);
  addSettingCommands(program);
  addExportCommand(program);
  addAuditCommands(program, clock);
  addDoctorCommand(program);
  addSetAsideCommands(program);
  addClockCommands(program);
  addImportCommand(program);
  addLedgerCommands(program, clock);
  addBackupCommands(program, clock);
  addResumeCommand(program);

  try {
    await program.parseAsync(argv);
  } catch (error) {
    const exitCode = reportFailure(error);
    // A server that failed to start may have left something open.
    process.stdout.write('', () => process.exit(exitCode));
  }
}
