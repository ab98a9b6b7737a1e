import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import {
  type Actor,
  type CustomerMatch,
  type ImportCalls,
  type ImportKind,
  PAID_ROWS_IN_A_PAGE,
  type PaidRow,
  type ReplyOf,
  type RequestOf,
  type UserId,
} from '@wallet/contracts';
import { minor } from '@wallet/money';
import type { ImportFile, Row } from '../reading/vocabulary';
import { BatchPlan, type Placement } from './batch-plan';
import { matchDroppingFlaws } from './flawed-profiles';
import { type ImportReport, sharedRowsReport, Tally } from './report';

/** One append of the ledger's, so other callers never wait behind more than that. */
const ROWS_IN_A_CALL = 500;

export interface Progress {
  readonly phase: 'checking' | 'applying';
  readonly done: number;
  readonly total: number;
}

export interface Run {
  readonly actor: Actor;
  readonly dryRun: boolean;
  readonly adjust: boolean;
  readonly notify: boolean;
  readonly skipInvalid?: boolean;
  readonly batch?: string;
  readonly call: <Name extends keyof ImportCalls>(
    name: Name,
    request: RequestOf<Name>,
  ) => Promise<ReplyOf<Name>>;
  readonly onProgress?: (progress: Progress) => void;
}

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
  /** What accounts said of each row, which the check need not ask again. */
  readonly matches: readonly CustomerMatch[];
}

/** What is known of a file besides its rows. */
type Findings = Omit<ImportFile, 'rows'>;

const inCalls = (rows: readonly Row[]): Row[][] =>
  Array.from({ length: Math.ceil(rows.length / ROWS_IN_A_CALL) }, (_, index) =>
    rows.slice(index * ROWS_IN_A_CALL, (index + 1) * ROWS_IN_A_CALL),
  );

function matchCustomers(
  kind: ImportKind,
  rows: readonly Row[],
  { actor, notify, call }: Run,
  apply: boolean,
): Promise<readonly CustomerMatch[]> {
  if (rows.length === 0) return Promise.resolve([]);
  const terms = { actor, notify, apply, mayCreate: kind !== 'credits' };
  return matchDroppingFlaws(
    rows.map((row) => row.customer),
    (customers) => call('accounts.import', { ...terms, customers }),
  );
}

/** Empties the queue as it goes, so that a long file's memory is free for the accounts it creates. */
async function pass(
  file: Findings,
  queue: Row[][],
  run: Run,
  apply: boolean,
  credits?: Credits,
): Promise<Tally> {
  const { kind } = file;
  const step = { actor: run.actor, notify: run.notify, apply };
  const tally = new Tally(file, apply, credits?.placements, run.skipInvalid);
  const terms = credits?.terms ?? { batch: null };
  const total = queue.reduce((sum, rows) => sum + rows.length, 0);

  const match = (start: number, rows: readonly Row[] = []): Promise<readonly CustomerMatch[]> =>
    credits && !apply
      ? Promise.resolve(credits.matches.slice(start, start + rows.length))
      : matchCustomers(kind, rows, run, apply);
  const settle = async (rows: Row[], matches: ReplyOf<'accounts.import'>): Promise<void> => {
    const admitted = matches.flatMap((matched, index) => {
      const row = rows[index];
      const turn = row && tally.admit(row, matched);
      return row && turn !== undefined ? [{ row, turn, userId: matched.userId }] : [];
    });
    if (kind === 'customers' || admitted.length === 0) return;
    const moves = admitted.map(({ row: { amount, note, reference, expiresAt }, ...whose }) => ({
      ...whose,
      amount: minor(amount),
      note,
      reference,
      expiresAt,
    }));
    const verdicts = await run.call('ledger.import', {
      ...step,
      ...terms,
      adjust: run.adjust,
      moves,
    });
    for (const [index, verdict] of verdicts.entries()) {
      const asked = admitted[index];
      if (asked) tally.settle(asked.row, asked.userId, verdict);
    }
  };

  let done = 0;
  let matches = await match(0, queue[0]);
  for (let rows = queue.shift(); rows; rows = queue.shift()) {
    done += rows.length;
    // Accounts works on the next rows while the ledger works on these.
    [matches] = await Promise.all([match(done, queue[0]), settle(rows, matches)]);
    run.onProgress?.({ phase: apply ? 'applying' : 'checking', done, total });
    // With the embedded database nothing above need wait for I/O, and other requests must get in.
    await setImmediate();
  }
  return tally;
}

async function check(
  file: ImportFile,
  run: Run,
  credits?: Credits,
): Promise<{ report: ImportReport; leftOut: Tally['leftOut'] }> {
  const tally = await pass(file, inCalls(file.rows), run, false, credits);
  return { report: tally.report(credits?.terms.batch ?? null), leftOut: tally.leftOut };
}

async function checkThenApply(
  file: ImportFile,
  run: Run,
  credits?: Credits,
): Promise<ImportReport> {
  const { report, leftOut } = await check(file, run, credits);
  if (run.dryRun || report.status === 'refused') return report;
  const findings = { ...file, skipped: [...file.skipped, ...leftOut.values()] };
  const queue = takeRows(file, leftOut);
  return (await pass(findings, queue, run, true, credits)).report(report.batch);
}

const takeRows = ({ rows }: ImportFile, leftOut: Tally['leftOut']): Row[][] =>
  inCalls(rows.splice(0).filter((row) => !leftOut.has(row)));

async function paidRowsOf(run: Run, userIds: UserId[], batchId?: string): Promise<PaidRow[]> {
  const paid: PaidRow[] = [];
  for (let afterEntryId: number | undefined = 0; afterEntryId !== undefined;) {
    const page: readonly PaidRow[] = await run.call('ledger.paid_rows', {
      userIds,
      batchId,
      afterEntryId,
    });
    paid.push(...page);
    afterEntryId = page[PAID_ROWS_IN_A_PAGE - 1]?.entryId;
    await setImmediate();
  }
  return paid;
}

/** Compares each customer's rows with what was paid to them, before any row is judged. */
async function runCredits(file: ImportFile, run: Run): Promise<ImportReport> {
  const { rows } = file;
  const fileHash = hashOf(rows);
  const isNamed = run.batch !== undefined;
  const batch = await run.call('ledger.batch', { name: run.batch, fileHash });
  const stillChecking = (): void =>
    run.onProgress?.({ phase: 'checking', done: 0, total: rows.length });

  const matches: CustomerMatch[] = [];
  for (const some of inCalls(rows)) {
    matches.push(...(await matchCustomers(file.kind, some, run, false)));
    stillChecking();
    await setImmediate();
  }

  const plan = new BatchPlan(batch.id, rows, matches);
  const { userIds } = plan;
  for (let start = 0; start < userIds.length; start += ROWS_IN_A_CALL) {
    const some = userIds.slice(start, start + ROWS_IN_A_CALL);
    // Whoever names the batch has chosen already, so what other batches paid does not matter.
    plan.place(some, await paidRowsOf(run, some, isNamed ? batch.id : undefined));
    stillChecking();
  }

  const [likeliest, ...others] = plan.earlierBatches();
  if (likeliest) return sharedRowsReport(file, [likeliest, ...others]);
  const checkedAtEntryId = isNamed ? undefined : batch.lastEntryId;
  const terms = { batch: batch.name, fileHash, checkedAtEntryId };
  return checkThenApply(file, run, { terms, placements: plan.placements, matches });
}

/**
 * Checks every row with the services that own it, and only then applies any. It keeps no state.
 * Applying takes the rows out of the file, so a repeat reads the file again.
 */
export function runImport(file: ImportFile, run: Run): Promise<ImportReport> {
  return file.kind === 'credits' ? runCredits(file, run) : checkThenApply(file, run);
}
