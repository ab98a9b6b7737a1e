import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import {
  type Actor,
  type ImportKind,
  type ImportOptions,
  type ImportProgress,
  type ImportReport,
  PAID_ROWS_IN_A_PAGE,
  type PaidRow,
  type RequestOf,
  type UserId,
} from '@wallet/contracts';
import type { Bus } from '@wallet/messaging';
import { minor } from '@wallet/money';
import { MINUTE } from '@wallet/platform';
import type { CustomerMatch } from './customer-import.rules';
import type { CustomerImportService } from './customer-import.service';
import type { ImportFile, Row } from './reading/import-file';
import { BatchPlan, type Placement } from './batch-plan';
import { matchDroppingFlaws } from './flawed-profiles';
import { sharedRowsReport, Tally } from './tally';

/** One append of the ledger's, so other callers never wait behind more than that. */
const ROWS_IN_A_CALL = 500;

export interface Run extends ImportOptions {
  readonly actor: Actor;
  readonly bus: Bus;
  readonly customers: CustomerImportService;
}

/** Work that pauses after every few hundred rows to say how far it is. */
export type Steps<Outcome> = AsyncGenerator<ImportProgress, Outcome>;

const SLOW_CALL = { timeoutMs: MINUTE };

/** The same however the file was saved or sorted. Paid rows are found by it, so it must never change. */
function hashOf(rows: readonly Row[]): string {
  const lines = rows.map(({ customer, amount, note, reference }) =>
    JSON.stringify([
      customer.email ?? customer.userId ?? customer.externalId,
      minor(amount),
      note,
      reference,
    ]),
  );
  return createHash('sha256').update(lines.sort().join('\n')).digest('hex').slice(0, 16);
}

/** How a file of credits goes into its batch. */
interface Credits {
  readonly terms: Pick<RequestOf<'ledger.import'>, 'batch' | 'fileHash' | 'checkedAtEntryId'>;
  readonly placements: ReadonlyMap<Row, Placement>;
  /** Each row's customer, which the check need not look up again. */
  readonly matches: readonly CustomerMatch[];
}

/** What is known of a file besides its rows. */
type Findings = Omit<ImportFile, 'rows'>;

const inChunks = <Item>(items: readonly Item[]): Item[][] =>
  Array.from({ length: Math.ceil(items.length / ROWS_IN_A_CALL) }, (_, index) =>
    items.slice(index * ROWS_IN_A_CALL, (index + 1) * ROWS_IN_A_CALL),
  );

function matchCustomers(
  kind: ImportKind,
  rows: readonly Row[],
  { actor, notify = false, customers }: Run,
  apply: boolean,
): Promise<readonly CustomerMatch[]> {
  if (rows.length === 0) return Promise.resolve([]);
  const terms = { actor, notify, apply, mayCreate: kind !== 'credits' };
  return matchDroppingFlaws(
    rows.map((row) => row.customer),
    (some) => customers.import({ ...terms, customers: some }),
  );
}

/** Empties the queue as it goes, so that a long file's memory is free for the accounts it creates. */
async function* pass(
  file: Findings,
  queue: Row[][],
  run: Run,
  apply: boolean,
  credits?: Credits,
): Steps<Tally> {
  const { kind } = file;
  const step = { actor: run.actor, notify: run.notify ?? false, apply };
  const tally = new Tally(file, apply, credits?.placements, run.skipInvalid);
  const terms = { batch: null, adjust: run.adjust ?? false, ...credits?.terms };
  const total = queue.reduce((sum, rows) => sum + rows.length, 0);

  const match = (start: number, rows: readonly Row[] = []): Promise<readonly CustomerMatch[]> =>
    credits && !apply
      ? Promise.resolve(credits.matches.slice(start, start + rows.length))
      : matchCustomers(kind, rows, run, apply);
  const settle = async (rows: Row[], matches: readonly CustomerMatch[]): Promise<void> => {
    const admitted = matches.flatMap((matched, index) => {
      const row = rows[index];
      const ordinal = row && tally.admit(row, matched);
      return row && ordinal !== undefined ? [{ row, ordinal, userId: matched.userId }] : [];
    });
    if (kind === 'customers' || admitted.length === 0) return;
    const moves = admitted.map(({ row: { amount, note, reference, expiresAt }, ...whose }) => ({
      ...whose,
      amount: minor(amount),
      note,
      reference,
      expiresAt,
    }));
    const results = await run.bus.call('ledger.import', { ...step, ...terms, moves }, SLOW_CALL);
    for (const [index, result] of results.entries()) {
      const asked = admitted[index];
      if (asked) tally.settle(asked.row, asked.userId, result);
    }
  };

  let done = 0;
  let matches = await match(0, queue[0]);
  for (let rows = queue.shift(); rows; rows = queue.shift()) {
    done += rows.length;
    // The next rows are matched while the ledger works on these.
    [matches] = await Promise.all([match(done, queue[0]), settle(rows, matches)]);
    yield { phase: apply ? 'applying' : 'checking', done, total };
  }
  return tally;
}

async function* check(
  file: ImportFile,
  run: Run,
  credits?: Credits,
): Steps<{ report: ImportReport; leftOut: Tally['leftOut'] }> {
  const tally = yield* pass(file, inChunks(file.rows), run, false, credits);
  return { report: tally.report(credits?.terms.batch ?? null), leftOut: tally.leftOut };
}

async function* checkThenApply(file: ImportFile, run: Run, credits?: Credits): Steps<ImportReport> {
  const { report, leftOut } = yield* check(file, run, credits);
  if (run.dryRun || report.status === 'refused') return report;
  const findings = { ...file, skipped: [...file.skipped, ...leftOut.values()] };
  const queue = takeRows(file, leftOut);
  return (yield* pass(findings, queue, run, true, credits)).report(report.batch);
}

const takeRows = ({ rows }: ImportFile, leftOut: Tally['leftOut']): Row[][] =>
  inChunks(rows.splice(0).filter((row) => !leftOut.has(row)));

async function paidRowsOf(run: Run, userIds: UserId[], batchId?: string): Promise<PaidRow[]> {
  const paid: PaidRow[] = [];
  for (let afterEntryId: number | undefined = 0; afterEntryId !== undefined;) {
    const page: readonly PaidRow[] = await run.bus.call(
      'ledger.paid_rows',
      { userIds, batchId, afterEntryId },
      SLOW_CALL,
    );
    paid.push(...page);
    afterEntryId = page[PAID_ROWS_IN_A_PAGE - 1]?.entryId;
    await setImmediate();
  }
  return paid;
}

/** Compares each customer's rows with what was paid to them, before any row is judged. */
async function* runCredits(file: ImportFile, run: Run): Steps<ImportReport> {
  const { rows } = file;
  const fileHash = hashOf(rows);
  const isNamed = run.batch !== undefined;
  const batch = await run.bus.call('ledger.batch', { name: run.batch, fileHash }, SLOW_CALL);
  const stillChecking = { phase: 'checking', done: 0, total: rows.length } as const;

  const matches: CustomerMatch[] = [];
  for (const some of inChunks(rows)) {
    matches.push(...(await matchCustomers(file.kind, some, run, false)));
    yield stillChecking;
  }

  const plan = new BatchPlan(batch.id, rows, matches);
  for (const some of inChunks(plan.userIds)) {
    // Whoever names the batch has chosen already, so what other batches paid does not matter.
    plan.place(some, await paidRowsOf(run, some, isNamed ? batch.id : undefined));
    yield stillChecking;
  }

  const [likeliest, ...others] = plan.earlierBatches();
  if (likeliest) return sharedRowsReport(file, [likeliest, ...others]);
  const checkedAtEntryId = isNamed ? undefined : batch.lastEntryId;
  const terms = { batch: batch.name, fileHash, checkedAtEntryId };
  return yield* checkThenApply(file, run, { terms, placements: plan.placements, matches });
}

/**
 * Checks every row, and only then applies any. It stores no state of its own.
 * Applying takes the rows out of the file, so a repeat reads the file again.
 */
export function runImport(file: ImportFile, run: Run): Steps<ImportReport> {
  return file.kind === 'credits' ? runCredits(file, run) : checkThenApply(file, run);
}
