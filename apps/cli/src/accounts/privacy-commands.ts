import { setTimeout as sleep } from 'node:timers/promises';
import { dataOf } from '@wallet/api-client';
import { SECOND } from '@wallet/platform';
import { WITHOUT_TIMEOUT, withStore } from '../connection';
import {
  Failure,
  type Formatted,
  printRecord,
  printResult,
  UsageError,
  type WalletCommand,
} from '../output';
import { CUSTOMER, customerId } from './customer-lookup';

const MAX_POLLS = 20;

export function addPrivacyCommands(customers: WalletCommand): void {
  customers
    .command('export')
    .description('print everything that is held about a customer, as JSON')
    .argument('<customer>', CUSTOMER)
    .examples('customers export 42 > 42.json')
    .action(exportData);
  customers
    .command('erase')
    .description("close an empty wallet and erase its customer's personal data, for good")
    .argument('<customer>', CUSTOMER)
    .option('--yes', 'confirm it')
    .formatOption()
    .examples('customers erase jane@example.com --yes')
    .action(erase);
}

function exportData(customer: string): Promise<void> {
  return withStore(async (store) => {
    const params = { path: { id: await customerId(store, customer) } };
    const { response } = await store.GET('/wp-json/wkwp-wallet/v1/customers/{id}/export', {
      params,
      parseAs: 'stream',
      ...WITHOUT_TIMEOUT,
    });
    const document = await response.text().catch(() => {
      throw new Failure('The export was broken off. Try again.');
    });
    printResult(document.trimEnd());
  });
}

function erase(customer: string, { yes, format }: Formatted & { yes?: true }): Promise<void> {
  if (!yes) throw new UsageError('An erasure cannot be undone. Add --yes to go ahead.');
  return withStore(async (store) => {
    const id = await customerId(store, customer);
    for (let polls = 0; polls < MAX_POLLS; polls++) {
      const erasure = await dataOf(
        store.POST('/wp-json/wkwp-wallet/v1/customers/{id}/erase', { params: { path: { id } } }),
      );
      if (erasure.status === 'erased') return printRecord(format, erasure);
      await sleep(SECOND);
    }
    throw new Failure(
      `The erasure has begun, and the store will complete it. To check, run "wallet customers erase ${id} --yes".`,
    );
  });
}
