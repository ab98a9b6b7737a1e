import { type BodyOf, dataOf } from '@wallet/api-client';
import { KEY_SCOPES } from '@wallet/contracts';
import { Option } from 'commander';
import { readList, withStore } from '../connection';
import {
  commaList,
  Failure,
  type Formatted,
  printRecord,
  printRows,
  printMessage,
  wholeNumber,
  type WalletCommand,
} from '../output';
import { CUSTOMER, customerId, listCustomers } from './customer-lookup';

const COLUMNS = ['id', 'description', 'scope', 'owner_user_id', 'key_ending', 'last_used_at'];

const NO_OWNER =
  'A key acts as an administrator, and this store has none yet. Run this first:\n' +
  '  wallet customers create you@example.com --roles=administrator';

interface NewKey extends Formatted {
  readonly scope: BodyOf<'create_api_key'>['scope'];
  readonly permissions?: BodyOf<'create_api_key'>['permissions'];
  readonly owner?: string;
  readonly ips?: string[];
  readonly rateLimit?: number;
  readonly burst?: number;
}

export function addKeyCommands(program: WalletCommand): void {
  const keys = program.command('keys').description('look after API keys');
  keys
    .command('list')
    .description('list the keys')
    .formatOption()
    .examples('keys list')
    .action(async ({ format }: Formatted) => {
      const rows = await withStore((store) =>
        readList((query) => store.GET('/wp-json/wkwp-wallet/v1/api_keys', { params: { query } })),
      );
      printRows(format, rows, COLUMNS);
    });
  keys
    .command('create')
    .description('create a key, and show its secret once')
    .argument('<description>', 'what it is for')
    .addOption(new Option('--scope <scope>', 'what it may do').choices(KEY_SCOPES).default('read'))
    .addOption(
      new Option('--permissions <list>', 'all that it may do, in place of a scope')
        .argParser(commaList)
        .conflicts('scope'),
    )
    .option('--owner <account>', `whom it acts as: ${CUSTOMER}`)
    .option('--ips <list>', 'addresses or CIDR ranges that may use it', commaList)
    .option('--rate-limit <calls>', 'a minute', wholeNumber)
    .option('--burst <calls>', 'in five seconds', wholeNumber)
    .formatOption()
    .examples('keys create Checkout --scope=read_write --ips=203.0.113.7')
    .action(create);
  keys
    .command('revoke')
    .description('revoke a key')
    .argument('<id>', 'as "keys list" shows it', wholeNumber)
    .formatOption()
    .examples('keys revoke 3')
    .action(async (id: number, { format }: Formatted) => {
      const revoked = await withStore((store) =>
        dataOf(store.DELETE('/wp-json/wkwp-wallet/v1/api_keys/{id}', { params: { path: { id } } })),
      );
      printRecord(format, revoked);
    });
}

async function create(description: string, options: NewKey): Promise<void> {
  const { scope, permissions, owner, ips, rateLimit, burst, format } = options;
  const key = await withStore(
    async (store) => {
      const owner_user_id = owner === undefined ? undefined : await customerId(store, owner);
      if (!owner_user_id) {
        const administrators = await listCustomers(store, { role: 'administrator' }, 1);
        // Only on the store's own machine is the command sure to see every administrator.
        if (administrators.length === 0 && !process.env['WALLET_URL']) throw new Failure(NO_OWNER);
      }
      const access = permissions ? { permissions } : { scope };
      const limits = { ip_whitelist: ips, rate_limit: rateLimit, burst };
      const body = { description, ...access, owner_user_id, ...limits };
      return dataOf(store.POST('/wp-json/wkwp-wallet/v1/api_keys', { body }));
    },
    { mayCreate: true },
  );
  printRecord(format, key);
  printMessage('Keep the secret now. It is not shown again.');
}
