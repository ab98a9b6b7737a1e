import { dataOf } from '@wallet/api-client';
import { WITHOUT_TIMEOUT, withStore } from '../connection';
import {
  Failure,
  type Formatted,
  printRecord,
  printRows,
  printMessage,
  type WalletCommand,
} from '../output';

const COLUMNS = ['consumer', 'position', 'failed_at', 'error'];

/** The commands for dead letters, which users know as events that were set aside. */
export function addSetAsideCommands(program: WalletCommand): void {
  const setAside = program
    .command('set-aside')
    .description('look after the events that could not be handled');
  setAside
    .command('list')
    .description('list them, each with its latest error')
    .formatOption()
    .examples('set-aside list')
    .action(async ({ format }: Formatted) => {
      const { total, events } = await withStore((store) =>
        dataOf(store.GET('/wp-json/wkwp-wallet/v1/set_aside')),
      );
      printRows(format, events, COLUMNS);
      if (total > events.length) printMessage(`These are the oldest of ${total}.`);
    });
  setAside
    .command('retry')
    .description('try them all again, once their cause is mended')
    .formatOption()
    .examples('set-aside retry')
    .action(async ({ format }: Formatted) => {
      const tried = await withStore((store) =>
        dataOf(store.POST('/wp-json/wkwp-wallet/v1/set_aside/retry', WITHOUT_TIMEOUT)),
      );
      printRecord(format, tried);
      if (tried.failed > 0)
        throw new Failure('Some events failed again. "wallet set-aside list" says why.');
    });
}
