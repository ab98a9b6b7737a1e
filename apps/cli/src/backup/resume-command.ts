import { dataOf, type ResponseOf } from '@wallet/api-client';
import { withStore } from '../connection';
import {
  commaList,
  printJson,
  printResult,
  printRows,
  UsageError,
  type WalletCommand,
  wholeNumber,
} from '../output';

interface Options {
  readonly confirm?: true;
  readonly paid?: number[];
  readonly json?: true;
}

const WITHDRAWAL_COLUMNS = ['id', 'email', 'payout', 'currency', 'method', 'created_at'];

function printReview(review: ResponseOf<'get_restore_pause'>): void {
  const { paused, withdrawals, withdrawals_total: total, waiting } = review;
  if (!paused) return printResult('Payouts, webhooks and mail are not paused.');
  printResult(
    `Payouts, webhooks and mail are paused. The store knows nothing of what it did between ${review.backup_taken_at} and ${review.restored_at}.`,
  );
  if (total > 0) {
    printResult('\nThese withdrawals were pending in the backup, and may have been paid since:');
    printRows('table', withdrawals, WITHDRAWAL_COLUMNS);
    if (total > withdrawals.length) printResult(`These are the newest of ${total}.`);
  }
  if (waiting.length > 0) {
    printResult(
      '\nThese are sent when you resume. Those from the backup have probably been sent once:',
    );
    printRows('table', waiting);
  }
  printResult(`
Look up the payouts of that time at your bank or provider.
  1. If one is not listed here, its money is back in the customer's wallet. Take it with "wallet debit".
  2. Run "wallet resume --confirm", and name those that are listed with --paid ID,ID.`);
}

export function addResumeCommand(program: WalletCommand): void {
  program
    .command('resume')
    .description('after a restore, review what may have gone out, and end the pause')
    .option('--confirm', 'resume payouts, webhooks and mail')
    .option(
      '--paid <ids>',
      'the withdrawals that were paid after the backup',
      (text, earlier: number[] = []) => [...earlier, ...commaList(text).map(wholeNumber)],
    )
    .option('--json', 'print JSON')
    .examples('resume', 'resume --confirm --paid 17,19')
    .action(async ({ confirm, paid, json }: Options) => {
      if (paid && !confirm) throw new UsageError('--paid needs --confirm.');
      const review = await withStore((store) =>
        dataOf(
          confirm
            ? store.POST('/wp-json/wkwp-wallet/v1/restore/resume', { body: { paid } })
            : store.GET('/wp-json/wkwp-wallet/v1/restore'),
        ),
      );
      if (json) printJson(review);
      else if (confirm) printResult('Payouts, webhooks and mail have resumed.');
      else printReview(review);
    });
}
