import { dataOf, type ResponseOf } from '@wallet/api-client';
import { type Clock, Config, SECOND } from '@wallet/platform';
import { InvalidArgumentError } from 'commander';
import { runningStore, type StoreClient, WITHOUT_TIMEOUT, withStore } from '../connection';
import {
  type OnProgress,
  Failure,
  type Formatted,
  printJson,
  printRecord,
  printRows,
  printResult,
  withProgress,
  type WalletCommand,
} from '../output';

const PROBLEM_COLUMNS = ['kind', 'position', 'entry_id', 'user_id', 'message'];

type Report = ResponseOf<'verify_ledger'>;

interface Check extends Formatted {
  readonly head?: string;
  readonly direct?: true;
}

type Task = 'verify' | 'rebuild';

export function addAuditCommands(program: WalletCommand, clock: Clock): void {
  program
    .command('verify')
    .description('replay the ledger, and check its chains, its sums and every copy of a balance')
    .option(
      '--head <head>',
      'the head of an earlier run, which the ledger must still hold',
      parseHead,
    )
    .option('--direct', 'read the database itself, and do not ask a server')
    .formatOption()
    .examples('verify', 'verify --head="$(cat last-head)"')
    .action(async (check: Check) => {
      const report = await withProgress('Verifying', (onProgress) =>
        verify(check, clock, onProgress),
      );
      print(check, report);
      if (!report.ok) throw new Failure(failureMessageOf(report));
    });
  program
    .command('rebuild')
    .description('make the read model anew from the ledger, while the store stays in use')
    .formatOption()
    .examples('rebuild')
    .action(async ({ format }: Formatted) => {
      const rebuilt = await withStore((store) =>
        withProgress('Rebuilding', (onProgress) => {
          const rebuilding = dataOf(
            store.POST('/wp-json/wkwp-wallet/v1/ledger/rebuild', WITHOUT_TIMEOUT),
          );
          return pollProgress(store, 'rebuild', onProgress, rebuilding);
        }),
      );
      if (format === 'table') printResult(`Rebuilt the read model from ${rebuilt.events} events.`);
      else printRecord(format, rebuilt);
    });
}

export function parseHead(text: string): string {
  if (/^\d{1,15}:[\w-]+$/.test(text)) return text;
  throw new InvalidArgumentError('Give it whole, as an earlier "wallet verify" printed it.');
}

/** A stopped store's database is read directly: a damaged store would not start, and starting repairs snapshots. */
async function verify(
  { head, direct }: Check,
  clock: Clock,
  onProgress: OnProgress,
): Promise<Report> {
  const store = direct ? undefined : await runningStore();
  if (store) {
    const verifying = store.GET('/wp-json/wkwp-wallet/v1/ledger/verify', {
      params: { query: { head } },
      ...WITHOUT_TIMEOUT,
    });
    return pollProgress(store, 'verify', onProgress, dataOf(verifying));
  }
  const { withLedgerTables } = await import('./stopped-ledger');
  const report = await withLedgerTables(new Config(process.env), clock, async (parts) => {
    const { verifyOffline } = await import('@wallet/ledger');
    return verifyOffline(parts, head, onProgress);
  });
  const problems = report.problems.map(({ entryId, userId, ...problem }) => ({
    ...problem,
    entry_id: entryId,
    user_id: userId,
  }));
  return { ...report, problems };
}

/** Polls the store's progress while the work lasts, if there is a terminal to show it on. */
function pollProgress<T>(
  store: StoreClient,
  task: Task,
  onProgress: OnProgress,
  work: Promise<T>,
): Promise<T> {
  if (!process.stderr.isTTY) return work;
  const timer = setInterval(() => {
    dataOf(store.GET('/wp-json/wkwp-wallet/v1/ledger/progress')).then(
      (progress) => onProgress(progress[task] ?? 0, progress.events),
      () => clearInterval(timer),
    );
  }, SECOND);
  return work.finally(() => clearInterval(timer));
}

function print({ format }: Formatted, report: Report): void {
  if (format === 'json') return printJson(report);
  const { ok, events, head, problems } = report;
  if (ok || format === 'table') printRecord(format, { ok, events, head });
  if (ok) return;
  if (format === 'table') printResult('');
  printRows(format, problems, PROBLEM_COLUMNS);
}

function failureMessageOf({ problems: [first] }: Report): string {
  const places = [
    first?.position && `event ${first.position}`,
    first?.entry_id && `entry ${first.entry_id}`,
  ].filter(Boolean);
  const where = places.length > 0 ? ` at ${places.join(', ')}` : '';
  return `The ledger does not verify. The first problem${where}: ${first?.message ?? ''}`;
}
