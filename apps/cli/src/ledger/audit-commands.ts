import { type Clock, Config, SECOND } from '@wallet/platform';
import { type Command, InvalidArgumentError } from 'commander';
import { A, runningStore, type StoreClient, withStore } from '../connection';
import {
  type Advance,
  examples,
  Failure,
  formatOption,
  type Formatted,
  printJson,
  printRecord,
  printRows,
  say,
  withProgress,
} from '../output';

const PROBLEM_COLUMNS = ['kind', 'position', 'entry_id', 'user_id', 'message'];

interface Report {
  readonly ok: boolean;
  readonly events: number;
  readonly head: string | null;
  readonly problems: readonly { position?: number; entry_id?: number; message: string }[];
}

interface Check extends Formatted {
  readonly head?: string;
  readonly direct?: true;
}

type Task = 'verify' | 'rebuild';

export function addAuditCommands(program: Command, clock: Clock): void {
  program
    .command('verify')
    .description('replay the ledger, and check its chains, its sums and every copy of a balance')
    .option('--head <head>', 'the head of an earlier run, which the ledger must still hold', head)
    .option('--direct', 'read the database itself, and do not ask a server')
    .addOption(formatOption())
    .addHelpText('after', examples('verify', 'verify --head="$(cat last-head)"'))
    .action(async (check: Check) => {
      const report = await withProgress('Verifying', (advance) => verify(check, clock, advance));
      print(check, report);
      if (!report.ok) throw new Failure(verdictOn(report));
    });
  program
    .command('rebuild')
    .description('make the read model anew from the ledger, while the store stays in use')
    .addOption(formatOption())
    .addHelpText('after', examples('rebuild'))
    .action(async ({ format }: Formatted) => {
      const rebuilt = await withStore((store) =>
        withProgress('Rebuilding', (advance) =>
          follow(
            store,
            'rebuild',
            advance,
            store.post<{ events: number }>(`${A}/ledger/rebuild`, {}, { patient: true }),
          ),
        ),
      );
      if (format === 'table') say(`Rebuilt the read model from ${rebuilt.events} events.`);
      else printRecord(format, rebuilt);
    });
}

function head(text: string): string {
  if (/^\d{1,15}:[\w-]+$/.test(text)) return text;
  throw new InvalidArgumentError('Give it whole, as an earlier "wallet verify" printed it.');
}

/** A stopped store is read as it lies: a damaged one would not start, and a start mends snapshots. */
async function verify({ head, direct }: Check, clock: Clock, advance: Advance): Promise<Report> {
  const store = direct ? undefined : await runningStore();
  if (store) {
    const asked = store.get<Report>(`${A}/ledger/verify`, { query: { head }, patient: true });
    return follow(store, 'verify', advance, asked);
  }
  const { withLedgerTables } = await import('./stopped-ledger');
  const report = await withLedgerTables(new Config(process.env), clock, async (parts) => {
    const { verifyAtRest } = await import('@wallet/ledger');
    return verifyAtRest({ ...parts, clock }, head, advance);
  });
  const problems = report.problems.map(({ entryId, userId, ...problem }) => ({
    ...problem,
    entry_id: entryId,
    user_id: userId,
  }));
  return { ...report, problems };
}

/** Asks how far the store is, for as long as the work lasts. Only a terminal would show it. */
function follow<T>(store: StoreClient, task: Task, advance: Advance, work: Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return work;
  const timer = setInterval(() => {
    store.get<Record<Task | 'events', number | null>>(`${A}/ledger/progress`).then(
      (progress) => advance(progress[task] ?? 0, progress.events ?? 0),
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
  if (format === 'table') say('');
  printRows(format, problems, PROBLEM_COLUMNS);
}

function verdictOn({ problems: [first] }: Report): string {
  const places = [
    first?.position && `event ${first.position}`,
    first?.entry_id && `entry ${first.entry_id}`,
  ].filter(Boolean);
  const where = places.length > 0 ? ` at ${places.join(', ')}` : '';
  return `The ledger does not verify. The first problem${where}: ${first?.message ?? ''}`;
}
