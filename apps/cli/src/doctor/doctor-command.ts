import { dataOf, type ResponseOf } from '@wallet/api-client';
import { findingsOf } from '@wallet/contracts';
import { StartupError } from '@wallet/platform';
import { withStore } from '../connection';
import {
  Failure,
  type Formatted,
  printJson,
  printRows,
  Refused,
  Unreachable,
  type WalletCommand,
} from '../output';

type Report = ResponseOf<'check_store'>;

const isOutage = (error: unknown): error is Error =>
  error instanceof Unreachable ||
  error instanceof StartupError ||
  (error instanceof Refused && error.status >= 500);

/** A store that cannot answer is a finding too, so that a script always gets a report. */
async function examine(): Promise<Report> {
  try {
    return await withStore((store) => dataOf(store.GET('/wp-json/wkwp-wallet/v1/doctor')));
  } catch (error) {
    if (!isOutage(error)) throw error;
    const finding = findingsOf('services').problem(
      `The store could not run its checks. ${error.message}`,
      'Bring back the gateway, accounts and the database first. Their logs say what they wait for.',
    );
    return { status: 'problem', findings: [finding] };
  }
}

/** Advice gets a line of its own, since a third column of sentences would fit no terminal. */
const linesOf = ({ findings }: Report): object[] =>
  findings.flatMap(({ status, check, message, advice }) => [
    { status, check, finding: message },
    ...(advice ? [{ finding: `→ ${advice}` }] : []),
  ]);

export function addDoctorCommand(program: WalletCommand): void {
  program
    .command('doctor')
    .description("check the store's set-up and health, and say what to do about each fault")
    .option('--strict', 'exit with 1 for a warning too, and not only for a problem')
    .formatOption()
    .examples('doctor', 'doctor --strict --format=json')
    .action(async ({ format, strict }: Formatted & { strict?: true }) => {
      const report = await examine();
      if (format === 'json') printJson(report);
      else printRows(format, format === 'csv' ? report.findings : linesOf(report));
      if (report.status === 'problem' || (strict && report.status === 'warning'))
        throw new Failure(`The checks found a ${report.status}.`);
    });
}
