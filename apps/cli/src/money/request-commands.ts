import { dataOf, type QueryOf } from '@wallet/api-client';
import { MONEY_REQUEST_STATUSES } from '@wallet/contracts';
import { Option } from 'commander';
import { CUSTOMER, customerId } from '../accounts/customer-lookup';
import { readList, withStore } from '../connection';
import {
  type Formatted,
  printRecord,
  printRows,
  printResult,
  wholeNumber,
  type WalletCommand,
} from '../output';

const COLUMNS = [
  'id',
  'status',
  'requester_id',
  'recipient_id',
  'recipient_email',
  'amount',
  'expires_at',
  'message',
];

interface Search extends Formatted {
  readonly customer?: string;
  readonly status?: QueryOf<'list_all_money_requests'>['status'];
  readonly limit: number;
}

export function addRequestCommands(program: WalletCommand): void {
  const requests = program.command('requests').description('look after money requests');
  requests
    .command('list')
    .description('list money requests')
    .option('--customer <customer>', `either party: ${CUSTOMER}`)
    .addOption(new Option('--status <status>', 'only these').choices(MONEY_REQUEST_STATUSES))
    .limitOption()
    .formatOption()
    .examples('requests list --customer=204 --status=pending')
    .action(list);
  requests
    .command('cancel')
    .description('cancel a pending request, and tell both parties')
    .argument('<id>', 'the request', wholeNumber)
    .examples('requests cancel 4821')
    .action(cancel);
  requests
    .command('accept')
    .description("pay a request from its recipient's wallet")
    .argument('<id>', 'the request', wholeNumber)
    .option('--recipient <customer>', 'refuses unless this customer is the payer')
    .formatOption()
    .examples('requests accept 4821 --recipient=204')
    .action(accept);
  requests
    .command('expire-overdue')
    .description('mark every overdue request as expired now')
    .option('--dry-run', 'only say which would expire')
    .formatOption()
    .examples('requests expire-overdue --dry-run')
    .action(expireOverdue);
}

function list({ customer, status, limit, format }: Search): Promise<void> {
  return withStore(async (store) => {
    const user_id = customer === undefined ? undefined : await customerId(store, customer);
    const rows = await readList(
      (paging) =>
        store.GET('/wp-json/wkwp-wallet/v1/money-requests', {
          params: { query: { user_id, status, ...paging } },
        }),
      limit,
    );
    printRows(format, rows, COLUMNS);
  });
}

async function cancel(id: number): Promise<void> {
  await withStore((store) =>
    store.DELETE('/wp-json/walletpro/v1/money-requests/{id}', { params: { path: { id } } }),
  );
  printResult(`Request ${id} is cancelled.`);
}

function accept(
  id: number,
  { recipient, format }: Formatted & { recipient?: string },
): Promise<void> {
  return withStore(async (store) => {
    const recipient_id = recipient === undefined ? undefined : await customerId(store, recipient);
    const accepted = store.POST('/wp-json/walletpro/v1/money-requests/{id}/accept', {
      params: { path: { id } },
      body: { recipient_id },
    });
    printRecord(format, await dataOf(accepted));
  });
}

async function expireOverdue({ dryRun, format }: Formatted & { dryRun?: true }): Promise<void> {
  const expired = await withStore((store) =>
    dataOf(
      store.POST('/wp-json/wkwp-wallet/v1/money-requests/expire-overdue', {
        body: { dry_run: dryRun },
      }),
    ),
  );
  if (format !== 'table') return printRecord(format, expired);
  const { ids } = expired;
  if (ids.length === 0) return printResult('No request is overdue.');
  printResult(`${dryRun ? 'Would expire' : 'Expired'}: ${ids.join(', ')}`);
}
