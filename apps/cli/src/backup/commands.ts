import { type Clock, Config, Log, secretFileOf, StartupError } from '@wallet/platform';
import { parseHead } from '../ledger/audit-commands';
import type { WalletCommand } from '../output';
import type { Parts } from './backup';
import type { Header } from './format';
import { placeOfSecrets, rotateSecret } from './secrets';

const partsOf = (clock: Clock): Parts => ({
  config: new Config(process.env),
  clock,
  log: Log.create('warn'),
  onStep: (step) => console.error(`${step}…`),
});

const summaryOf = ({ takenAt, head: { position, mac } }: Header): string =>
  `the store as of ${takenAt}: ${position} events, head ${position > 0 ? `${position}:${mac}` : 'none'}`;

async function backUp(file: string, replace: boolean, parts: Parts): Promise<void> {
  const header = await (await import('./backup')).backUp(file, replace, parts);
  console.log(`${file} holds ${summaryOf(header)}.`);
  console.log(
    `It is encrypted, and cannot be restored without the secret (id ${header.secretIds.join(', ')}), which is not in it. ` +
      `Keep a copy of ${placeOfSecrets(parts.config)} apart from the backup.`,
  );
}

async function check(file: string, parts: Parts): Promise<void> {
  const { backup } = await (await import('./restore')).checkBackup(file, parts);
  console.log(`${file} is whole, and its secret is here. It holds ${summaryOf(backup.header)}.`);
}

async function restore(file: string, parts: Parts): Promise<void> {
  const [header, { ok, problems }] = await (await import('./restore')).restore(file, parts);
  if (!ok) {
    const lines = problems.map(({ message }) => message);
    throw new StartupError(['The restored ledger does not verify.', ...lines].join('\n'));
  }
  console.log(`Restored and verified ${summaryOf(header)}.`);
  console.log(
    'Payouts, webhooks and mail are paused, since some may have gone out after the backup. ' +
      'Start the store, and run "wallet resume" to review them.',
  );
}

function rotate(config: Config): void {
  const { current } = rotateSecret(config);
  console.log(`The new secret (id ${current.id}) is first in ${secretFileOf(config)}.`);
  console.log('Restart the store to use it, and renew your copy of that file.');
  console.log('Keep the older secrets in it until "wallet secret retire" has replaced them.');
}

async function retire(head: string | undefined, parts: Parts): Promise<void> {
  const { ids, count } = await (await import('./retire')).retireOlderSecrets(head, parts);
  if (ids.length === 0) return console.log('The store needs only its current secret.');
  console.log(
    `Retired the older secrets (id ${ids.join(', ')}), and encrypted ${count} values anew.`,
  );
  console.log(
    `Remove all but the first from ${placeOfSecrets(parts.config)}, and take a new backup.`,
  );
  console.log('Earlier backups still need the older secrets, so keep a copy as long as those.');
}

/** These work on the store's own database and files, so they need its variables and no API key. */
export function addBackupCommands(program: WalletCommand, clock: Clock): void {
  program
    .command('backup')
    .description('write the whole store, running or stopped, to one encrypted file')
    .argument('<file>', 'where to write it')
    .option('--force', 'replace the file if it exists')
    .examples('backup /backups/wallet-$(date +%F).backup')
    .action((file: string, { force }: { force?: true }) => backUp(file, !!force, partsOf(clock)));

  program
    .command('restore')
    .description('restore a backup into an empty database, and verify it')
    .argument('<file>', 'written by "wallet backup"')
    .option('--check', 'only check the file and the secret')
    .examples('restore wallet.backup', 'restore --check wallet.backup')
    .action((file: string, options: { check?: true }) =>
      (options.check ? check : restore)(file, partsOf(clock)),
    );

  const secret = program.command('secret').description("look after the store's secrets");
  secret
    .command('rotate')
    .description('put a new secret first in the data directory, and keep the older ones')
    .examples('secret rotate')
    .action(() => rotate(new Config(process.env)));
  secret
    .command('retire')
    .description('make a stopped store need only its first secret')
    .option('--head <head>', 'a head from before any leak, which the ledger must hold', parseHead)
    .examples('secret retire', 'secret retire --head="$(cat last-head)"')
    .action(({ head }: { head?: string }) => retire(head, partsOf(clock)));
}
