import { dataOf, type QueryOf } from '@wallet/api-client';
import { CUSTOMER, customerId, findCustomer } from '../accounts/customer-lookup';
import { readList, withStore } from '../connection';
import {
  commaList,
  type Formatted,
  printRecord,
  printRows,
  wholeNumber,
  type WalletCommand,
} from '../output';
import { withDecimals } from './amounts';

const AMOUNT = 'a plain decimal, such as 25.00';
const ENTRY_COLUMNS = ['id', 'created_at', 'type', 'amount', 'balance_after', 'reference', 'note'];

interface Adjustment extends Formatted {
  readonly note?: string;
  readonly reference?: string;
  readonly order?: number;
  readonly expires?: string;
}

interface History extends Formatted {
  readonly type?: QueryOf<'list_transactions'>['type'];
  readonly from?: string;
  readonly to?: string;
  readonly limit: number;
}

export function addWalletCommands(program: WalletCommand): void {
  program
    .command('balance')
    .description("show a customer's wallet")
    .argument('<customer>', CUSTOMER)
    .option('--at <time>', 'the balance as it stood then, or at the end of that day')
    .formatOption()
    .examples('balance 42', 'balance jane@example.com --at=2026-06-30')
    .action(balance);

  addAdjustment(program, 'credit', 'add money to a wallet')
    .option('--expires <time>', 'when what is left of it lapses')
    .examples('credit 42 10.00 --note="Sorry for the delay"');
  addAdjustment(program, 'debit', 'take money out of a wallet').examples(
    'debit 42 10.00 --note="Credited twice"',
  );

  program
    .command('transfer')
    .description('send money between customers, under every transfer rule but without a code')
    .argument('<sender>', CUSTOMER)
    .argument('<recipient>', CUSTOMER)
    .argument('<amount>', AMOUNT)
    .option('--note <text>', 'both customers see it')
    .formatOption()
    .examples(
      'transfer 42 87 25.00 --note="Birthday"',
      'transfer john@example.com jane@example.com 10.00',
    )
    .action(transfer);

  program
    .command('transactions')
    .description('list the entries of one wallet, or of all')
    .argument('[customer]', CUSTOMER)
    .option('--type <types>', 'such as transfer, or credit,debit', commaList)
    .option('--from <time>', 'a date or a time')
    .option('--to <time>', 'a date, which is included, or a time')
    .limitOption()
    .formatOption()
    .examples('transactions 42 --type=transfer --limit=20')
    .action(transactions);
}

function addAdjustment(
  program: WalletCommand,
  direction: 'credit' | 'debit',
  description: string,
): WalletCommand {
  return program
    .command(direction)
    .description(description)
    .argument('<customer>', CUSTOMER)
    .argument('<amount>', AMOUNT)
    .option('--note <text>', 'the customer sees it')
    .option('--reference <text>', 'kept for ever, so leave personal data out')
    .option('--order <id>', "the shop's order", wholeNumber)
    .formatOption()
    .action((customer: string, amount: string, options: Adjustment) =>
      withStore(async (store) => {
        const { note, reference, order: order_id, expires: expires_at, format } = options;
        const params = { path: { user_id: await customerId(store, customer) } };
        const { currency } = await dataOf(
          store.GET('/wp-json/wkwp-wallet/v1/wallets/{user_id}', { params }),
        );
        const body = { amount, note, reference, order_id, expires_at };
        const adjusted = await dataOf(
          store.POST(`/wp-json/wkwp-wallet/v1/wallets/{user_id}/${direction}`, { params, body }),
        );
        printRecord(format, withDecimals(format, { ...adjusted, currency }));
      }),
    );
}

function balance(customer: string, { at, format }: Formatted & { at?: string }): Promise<void> {
  return withStore(async (store) => {
    const params = { path: { user_id: await customerId(store, customer) }, query: { at } };
    const wallet = await dataOf(store.GET('/wp-json/wkwp-wallet/v1/wallets/{user_id}', { params }));
    printRecord(format, withDecimals(format, wallet));
  });
}

function transfer(
  sender: string,
  recipient: string,
  amount: string,
  { note, format }: Formatted & { note?: string },
): Promise<void> {
  return withStore(async (store) => {
    const sender_id = await customerId(store, sender);
    const { email: recipient_email } = await findCustomer(store, recipient);
    const body = { sender_id, recipient_email, amount, note };
    printRecord(format, await dataOf(store.POST('/wp-json/walletpro/v1/transfers', { body })));
  });
}

function transactions(customer: string | undefined, options: History): Promise<void> {
  return withStore(async (store) => {
    const { type, from, to, limit, format } = options;
    const user_id = customer === undefined ? undefined : await customerId(store, customer);
    const filters = { user_id, type, from, to };
    const entries = await readList(
      (paging) =>
        store.GET('/wp-json/wkwp-wallet/v1/transactions', {
          params: { query: { ...filters, ...paging } },
        }),
      limit,
    );
    const rows = entries.map((entry) => withDecimals(format, entry));
    printRows(format, rows, user_id ? ENTRY_COLUMNS : ['user_id', ...ENTRY_COLUMNS]);
  });
}
