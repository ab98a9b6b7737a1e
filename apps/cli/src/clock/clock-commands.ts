import { dataOf } from '@wallet/api-client';
import { withStore } from '../connection';
import { Failure, type Formatted, printRecord, type WalletCommand } from '../output';

export function addClockCommands(program: WalletCommand): void {
  const clock = program.command('clock').description("look after the store's time");
  clock
    .command('show')
    .description("compare the store's time with the machine's and the ledger's")
    .formatOption()
    .examples('clock show')
    .action(async ({ format }: Formatted) => {
      const { problem, ...times } = await withStore((store) =>
        dataOf(store.GET('/wp-json/wkwp-wallet/v1/clock')),
      );
      printRecord(format, times);
      if (problem) throw new Failure(problem);
    });
  clock
    .command('confirm')
    .description("make the machine's time the store's and the ledger's, after a leap")
    .formatOption()
    .examples('clock confirm')
    .action(async ({ format }: Formatted) => {
      const { problem, ...times } = await withStore((store) =>
        dataOf(store.POST('/wp-json/wkwp-wallet/v1/clock/confirm')),
      );
      printRecord(format, times);
      if (problem) throw new Failure(problem);
    });
}
