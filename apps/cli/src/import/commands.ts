import { readFile } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { ImportLine, QueryOf, Resource } from '@wallet/api-client';
import { IMPORT_KINDS } from '@wallet/contracts';
import { Argument, Option } from 'commander';
import { WITHOUT_TIMEOUT, withStore } from '../connection';
import {
  type OnProgress,
  EXIT,
  Failure,
  type Formatted,
  UsageError,
  withProgress,
  type WalletCommand,
} from '../output';
import { printReport } from './report';

interface Options extends Formatted {
  readonly dryRun?: true;
  readonly adjust?: true;
  readonly skipNegative?: true;
  readonly skipInvalid?: true;
  readonly round?: true;
  readonly sheet?: string;
  readonly notify?: true;
  readonly batch?: string;
  readonly map?: string[];
  readonly decimal?: QueryOf<'import_file'>['decimal'];
  readonly dateOrder?: QueryOf<'import_file'>['date_order'];
  readonly encoding?: string;
}

class Interrupted extends Failure {
  override readonly exitCode = EXIT.unknownOutcome;

  constructor() {
    super('The import was interrupted. Run the same command again: no row is paid twice.');
  }
}

const contentOf = (file: string): Promise<Buffer> =>
  (file === '-' ? buffer(process.stdin) : readFile(file)).catch(
    ({ code }: NodeJS.ErrnoException) => {
      throw new UsageError(`${file} cannot be read (${code}).`);
    },
  );

/** Follows the progress lines, and gives the last line. Checking is a fifth of the bar, or all of a dry run. */
async function outcomeIn(
  response: Response,
  onProgress: OnProgress,
  isDryRun: boolean,
): Promise<ImportLine> {
  try {
    for await (const text of createInterface({
      input: Readable.from(response.body ?? [], { objectMode: false }),
    })) {
      const { progress, ...outcome } = JSON.parse(text) as ImportLine;
      if (!progress) return outcome;
      const { phase, done, total } = progress;
      onProgress(phase === 'checking' ? done : total + 4 * done, isDryRun ? total : 5 * total);
    }
  } catch {
    throw new Interrupted();
  }
  throw new Interrupted();
}

async function importFile(
  kind: Resource<'ImportReport'>['kind'],
  file: string,
  options: Options,
): Promise<void> {
  const { format, dryRun = false, skipNegative, skipInvalid, dateOrder, ...others } = options;
  const query = {
    ...others,
    dry_run: dryRun,
    skip_negative: skipNegative,
    skip_invalid: skipInvalid,
    date_order: dateOrder,
    progress: true,
  };
  const content = await contentOf(file);
  const { report, error } = await withStore((store) =>
    withProgress(dryRun ? 'Checking' : 'Importing', async (onProgress) => {
      const { response } = await store.POST('/wp-json/wkwp-wallet/v1/imports/{kind}', {
        params: { path: { kind }, query },
        headers: { 'content-type': 'application/octet-stream' },
        // The generated type allows only text, but a file may be a workbook or in any encoding.
        body: '',
        bodySerializer: () => content,
        parseAs: 'stream',
        ...WITHOUT_TIMEOUT,
      });
      return outcomeIn(response, onProgress, dryRun);
    }),
  );
  const shown = report ?? error?.data.report;
  if (!shown) throw new Interrupted();
  printReport(format, shown);
  if (error) throw new Failure(error.message);
}

export function addImportCommand(program: WalletCommand): void {
  program
    .command('import')
    .description('import customers, opening balances or credits from a file')
    .addArgument(new Argument('<kind>', 'what the file holds').choices(IMPORT_KINDS))
    .argument('<file>', 'a CSV or .xlsx file, or - for standard input')
    .option('--dry-run', 'only show what would happen')
    .option(
      '--map <header=column>',
      'say what a header means; may be repeated',
      (pair, earlier: string[] = []) => [...earlier, pair],
    )
    .option('--adjust', 'post the difference to an opening balance that has changed')
    .option('--batch <name>', 'the batch of credits to extend, or a new name to pay every row')
    .option('--skip-negative', 'leave out rows with a negative amount, and list them')
    .option('--skip-invalid', 'leave out rows that are unreadable or match nobody, and list them')
    .option('--round', 'round amounts with too many decimals, and report the difference')
    .option('--sheet <name>', 'which sheet of a workbook to read')
    .addOption(
      new Option('--decimal <mark>', "the file's decimal mark").choices(['point', 'comma']),
    )
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2030').choices(['dmy', 'mdy']))
    .option('--encoding <name>', 'for a file whose encoding is not found by itself')
    .option('--notify', 'send the mails and webhooks that the changes would usually cause')
    .formatOption()
    .examples(
      'import customers users.csv',
      'import balances balances.csv --dry-run',
      'import balances export.csv --map "Guthaben=amount" --decimal comma',
      'import credits bonus.csv --batch 2030-Q1',
    )
    .action(importFile);
}
