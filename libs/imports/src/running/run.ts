import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { Actor, ImportCalls, ReplyOf, RequestOf } from '@wallet/contracts';
import { minor } from '@wallet/money';
import type { ImportFile, Row } from '../reading/vocabulary';
import { type ImportReport, Tally } from './report';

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
  readonly batch?: string;
  readonly call: <Name extends keyof ImportCalls>(
    name: Name,
    request: RequestOf<Name>,
  ) => Promise<ReplyOf<Name>>;
  readonly onProgress?: (progress: Progress) => void;
}

/** The same however the file was saved or sorted. Paid rows are found by it, so it must never change. */
function batchOf(rows: readonly Row[]): string {
  const lines = rows.map(({ customer, amount, note, reference }) =>
    JSON.stringify([customer.email ?? customer.userId, minor(amount), note, reference]),
  );
  return createHash('sha256').update(lines.sort().join('\n')).digest('hex').slice(0, 16);
}

async function pass(
  file: ImportFile,
  run: Run,
  batch: string | null,
  apply: boolean,
): Promise<ImportReport> {
  const { kind, rows } = file;
  const step = { actor: run.actor, notify: run.notify, apply };
  const tally = new Tally(file, apply);

  const match = (start: number): Promise<ReplyOf<'accounts.import'>> => {
    const customers = rows.slice(start, start + ROWS_IN_A_CALL).map((row) => row.customer);
    if (customers.length === 0) return Promise.resolve([]);
    return run.call('accounts.import', { ...step, customers, mayCreate: kind !== 'credits' });
  };
  const settle = async (start: number, matches: ReplyOf<'accounts.import'>): Promise<void> => {
    const admitted = matches.flatMap((matched, index) => {
      const row = rows[start + index];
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
    const verdicts = await run.call('ledger.import', { ...step, batch, adjust: run.adjust, moves });
    for (const [index, verdict] of verdicts.entries()) {
      const asked = admitted[index];
      if (asked) tally.settle(asked.row, asked.userId, verdict);
    }
  };

  let matches = await match(0);
  for (let start = 0; start < rows.length; start += ROWS_IN_A_CALL) {
    // Accounts works on the next rows while the ledger works on these.
    [matches] = await Promise.all([match(start + ROWS_IN_A_CALL), settle(start, matches)]);
    const done = Math.min(start + ROWS_IN_A_CALL, rows.length);
    run.onProgress?.({ phase: apply ? 'applying' : 'checking', done, total: rows.length });
    // With the embedded database nothing above need wait for I/O, and other requests must get in.
    await setImmediate();
  }
  return tally.report(batch);
}

/** Checks every row with the services that own it, and only then applies any. It keeps no state. */
export async function runImport(file: ImportFile, run: Run): Promise<ImportReport> {
  const batch = file.kind === 'credits' ? (run.batch ?? batchOf(file.rows)) : null;
  const checked = await pass(file, run, batch, false);
  return run.dryRun || checked.status === 'refused' ? checked : pass(file, run, batch, true);
}
