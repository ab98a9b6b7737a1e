import { text } from 'node:stream/consumers';
import { type BodyOf, dataOf, type QueryOf } from '@wallet/api-client';
import { Option } from 'commander';
import { withStore } from '../connection';
import {
  commaList,
  type Formatted,
  printRecord,
  printRows,
  UsageError,
  wholeNumber,
  type WalletCommand,
} from '../output';
import { CUSTOMER, customerId, findCustomer, listCustomers } from './customer-lookup';
import { addPrivacyCommands } from './privacy-commands';

const COLUMNS = [
  'user_id',
  'email',
  'first_name',
  'last_name',
  'roles',
  'status',
  'transfers_locked',
];

const SWITCHES = [
  ['lock', 'stop money from leaving a wallet for another person', { transfers_locked: true }],
  ['unlock', 'lift the staff lock', { transfers_locked: false }],
  ['suspend', 'suspend an account', { status: 'suspended' }],
  ['activate', 'end a suspension', { status: 'active' }],
] as const;

interface Profile extends Formatted {
  readonly id?: number;
  readonly email?: string;
  readonly username?: string;
  readonly firstName?: string;
  readonly lastName?: string;
  readonly phone?: string;
  readonly billingEmail?: string;
  readonly roles?: string[];
  readonly bnpl?: boolean;
  readonly passwordStdin?: true;
}

interface Search extends Formatted {
  readonly search?: string;
  readonly role?: string;
  readonly status?: QueryOf<'list_customers'>['status'];
  readonly limit: number;
}

export function addCustomerCommands(program: WalletCommand): void {
  const customers = program.command('customers').description('look after accounts');
  const commandForCustomer = (name: string, description: string, more = ''): WalletCommand =>
    customers
      .command(name)
      .description(description)
      .argument('<customer>', CUSTOMER)
      .formatOption()
      .examples(`customers ${name} 42${more}`);

  customers
    .command('list')
    .description('list and search accounts')
    .option('--search <text>', 'an id, or part of a name, address or phone number')
    .option('--role <role>', 'only accounts with this role')
    .addOption(new Option('--status <status>', 'only these').choices(['active', 'suspended']))
    .limitOption()
    .formatOption()
    .examples('customers list --search=smith')
    .action(async ({ search, role, status, limit, format }: Search) => {
      const query = { search, role, status };
      const rows = await withStore((store) => listCustomers(store, query, limit));
      printRows(format, rows, COLUMNS);
    });
  commandForCustomer('get', 'show one account').action(
    async (customer: string, { format }: Formatted) =>
      printRecord(format, await withStore((store) => findCustomer(store, customer))),
  );
  withProfileOptions(customers.command('create'))
    .description('create an account that is active at once')
    .argument('<email>', 'its address')
    .option('--id <id>', "the shop's id for this customer", wholeNumber)
    .formatOption()
    .examples(
      'customers create jane@example.com --id=87 --first-name=Jane',
      'customers create owner@example.com --roles=administrator --password-stdin < password.txt',
    )
    .action(create);
  withProfileOptions(commandForCustomer('update', 'change an account', ' --roles=customer,vip'))
    .option('--email <address>', 'a new address')
    .action(update);
  for (const [name, description, fields] of SWITCHES) {
    commandForCustomer(name, description).action((customer: string, options: Formatted) =>
      change(customer, fields, options),
    );
  }
  addPrivacyCommands(customers);
}

const withProfileOptions = (command: WalletCommand): WalletCommand =>
  command
    .option('--username <name>', 'a second way to sign in')
    .option('--first-name <name>', 'other customers see it')
    .option('--last-name <name>', 'only staff see it')
    .option('--phone <number>', 'for codes by SMS')
    .option('--billing-email <address>', "the shop's billing address")
    .option('--roles <roles>', 'separated by commas', commaList)
    .option('--bnpl', 'may buy now and pay later')
    .option('--no-bnpl', 'may not')
    .option('--password-stdin', 'read a password from standard input');

/** An empty value clears its field. */
const orCleared = (value?: string): string | null | undefined => (value === '' ? null : value);

const fieldsOf = async (profile: Profile) => ({
  email: profile.email,
  username: orCleared(profile.username),
  first_name: orCleared(profile.firstName),
  last_name: orCleared(profile.lastName),
  phone: orCleared(profile.phone),
  billing_email: orCleared(profile.billingEmail),
  roles: profile.roles,
  bnpl_eligible: profile.bnpl,
  password: profile.passwordStdin && (await text(process.stdin)).replace(/\r?\n$/, ''),
});

async function create(email: string, profile: Profile): Promise<void> {
  const body = { ...(await fieldsOf(profile)), email, user_id: profile.id };
  const created = await withStore(
    (store) => dataOf(store.POST('/wp-json/wkwp-wallet/v1/customers', { body })),
    { mayCreate: true },
  );
  printRecord(profile.format, created);
}

async function update(customer: string, profile: Profile): Promise<void> {
  const fields = await fieldsOf(profile);
  if (Object.values(fields).every((value) => value === undefined))
    throw new UsageError('Say what to change. See "wallet customers update --help".');
  await change(customer, fields, profile);
}

function change(
  customer: string,
  body: BodyOf<'change_customer'>,
  { format }: Formatted,
): Promise<void> {
  return withStore(async (store) => {
    const path = { id: await customerId(store, customer) };
    const changed = await dataOf(
      store.PATCH('/wp-json/wkwp-wallet/v1/customers/{id}', { params: { path }, body }),
    );
    printRecord(format, changed);
  });
}
