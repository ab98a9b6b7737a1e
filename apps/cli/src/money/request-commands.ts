import { MONEY_REQUEST_STATUSES } from '@wallet/contracts';
import { type Command, Option } from 'commander';
import { CUSTOMER, customerId } from '../accounts/customer-lookup';
import { A, P, withStore } from '../connection';
import {
  examples,
  formatOption,
  type Formatted,
  limitOption,
  printRecord,
  printRows,
  say,
  wholeNumber,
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
  readonly status?: string;
  readonly limit: number;
}

export function addRequestCommands(program: Command): void {
  const requests = program.command('requests').description('look after money requests');
  requests
    .command('list')
    .description('list money requests')
    .option('--customer <customer>', `either party: ${CUSTOMER}`)
    .addOption(new Option('--status <status>', 'only these').choices(MONEY_REQUEST_STATUSES))
    .addOption(limitOption())
    .addOption(formatOption())
    .addHelpText('after', examples('requests list --customer=204 --status=pending'))
    .action(list);
  requests
    .command('cancel')
    .description('cancel a pending request, and tell both parties')
    .argument('<id>', 'the request', wholeNumber)
    .addHelpText('after', examples('requests cancel 4821'))
    .action(cancel);
  requests
    .command('accept')
    .description("pay a request from its recipient's wallet")
    .argument('<id>', 'the request', wholeNumber)
    .option('--recipient <customer>', 'refuses unless this customer is the payer')
    .addOption(formatOption())
    .addHelpText('after', examples('requests accept 4821 --recipient=204'))
    .action(accept);
  requests
    .command('expire-overdue')
    .description('mark every overdue request as expired now')
    .option('--dry-run', 'only say which would expire')
    .addOption(formatOption())
    .addHelpText('after', examples('requests expire-overdue --dry-run'))
    .action(expireOverdue);
}

function list({ customer, status, limit, format }: Search): Promise<void> {
  return withStore(async (store) => {
    const user_id = customer === undefined ? undefined : await customerId(store, customer);
    const rows = await store.list<object>(`${A}/money-requests`, { user_id, status }, limit);
    printRows(format, rows, COLUMNS);
  });
}

async function cancel(id: number): Promise<void> {
  await withStore((store) => store.delete(`${P}/money-requests/${id}`));
  say(`Request ${id} is cancelled.`);
}

function accept(
  id: number,
  { recipient, format }: Formatted & { recipient?: string },
): Promise<void> {
  return withStore(async (store) => {
    const recipient_id = recipient === undefined ? undefined : await customerId(store, recipient);
    printRecord(
      format,
      await store.post<object>(`${P}/money-requests/${id}/accept`, { recipient_id }),
    );
  });
}

async function expireOverdue({ dryRun, format }: Formatted & { dryRun?: true }): Promise<void> {
  const expired = await withStore((store) =>
    store.post<{ ids: number[] }>(`${A}/money-requests/expire-overdue`, { dry_run: dryRun }),
  );
  if (format !== 'table') return printRecord(format, expired);
  const { ids } = expired;
  if (ids.length === 0) return say('No request is overdue.');
  say(`${dryRun ? 'Would expire' : 'Expired'}: ${ids.join(', ')}`);
}
