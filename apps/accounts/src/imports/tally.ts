import {
  EARLIER_ROW_FAILED,
  type EarlierBatch,
  type Finding,
  type ImportRemark,
  type ImportReport,
  type PreviewRow,
  type MoveResult,
  type UserId,
} from '@wallet/contracts';
import { minor } from '@wallet/money';
import type { CustomerMatch } from './customer-import.rules';
import { asOne, type ImportFile, type Row, withWayOut } from './reading/import-file';
import type { Placement } from './batch-plan';

type Action = PreviewRow['action'];

const PREVIEW_ROWS = 20;

const CHANGED_HANDS: ImportRemark = {
  field: 'email',
  cause: 'The address passed to another customer while the file was being imported.',
};

const byLine = (findings: readonly Finding[]): Finding[] =>
  findings.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));

/** What one pass over a file found. It keeps the rules that span rows. */
export class Tally {
  /** The rows that the check gave up, and why. They are not applied. */
  readonly leftOut = new Map<Row, Finding>();
  private readonly problems: Finding[];
  private readonly warnings: Finding[];
  private readonly skipped: Finding[];
  private readonly counts = { created: 0, updated: 0, posted: 0 };
  private readonly sums = { total: 0n, credited: 0n, debited: 0n };
  private readonly preview: PreviewRow[] = [];
  private readonly firstLines = new Map<string | number, number>();
  private readonly changes = new Map<UserId | undefined, bigint>();
  private readonly halted = new Set<UserId | undefined>();
  private isPartlyPaid = false;

  constructor(
    private readonly file: Omit<ImportFile, 'rows'>,
    private readonly isApplying: boolean,
    /** For credits: where each row stands in its batch. */
    private readonly placements?: ReadonlyMap<Row, Placement>,
    private readonly skipsInvalid = false,
  ) {
    this.problems = [...file.problems];
    this.warnings = [...file.warnings];
    this.skipped = [...file.skipped];
  }

  /** Notes which customer a row matched. Gives its ordinal among its customer's rows, if it goes on. */
  admit(row: Row, { action, userId, remarks = [] }: CustomerMatch): number | undefined {
    if (action === 'staff') {
      this.skip(row, 'This is a staff account, which an import never touches.');
      this.show(row, userId, 'skip');
      return undefined;
    }
    const flaws = action === 'refuse' ? remarks : this.repeatsIn(row, userId);
    if (flaws.length > 0) {
      this.reject(row, userId, flaws, action !== 'refuse');
      return undefined;
    }
    this.warnings.push(...remarks.map((remark) => this.finding(row, remark)));
    if (action === 'create') this.counts.created += 1;
    if (action === 'update') this.counts.updated += 1;
    if (this.file.kind === 'customers') {
      if (action === 'keep') this.skip(row, 'The customer already exists.');
      this.show(row, userId, action === 'create' || action === 'update' ? action : 'skip');
    }
    if (!this.placements) return 0;
    if (this.halted.has(userId)) {
      this.settle(row, userId, EARLIER_ROW_FAILED);
      return undefined;
    }
    const placement = this.placements.get(row) ?? CHANGED_HANDS;
    if ('cause' in placement || placement.userId !== userId) {
      this.settle(row, userId, {
        action: 'refuse',
        ...('cause' in placement ? placement : CHANGED_HANDS),
      });
      return undefined;
    }
    return placement.ordinal;
  }

  /** Notes what the ledger said of a row. */
  settle(row: Row, userId: UserId | undefined, move: MoveResult): void {
    this.sums.total += row.amount;
    if (move.action === 'refuse') {
      if (this.isApplying) this.halted.add(userId);
      return this.refuse(row, userId, [move]);
    }
    this.isPartlyPaid ||= this.isApplying || move.action === 'done';
    if (move.action === 'done') {
      this.skip(row, 'It was already imported.');
      return this.show(row, userId, 'skip');
    }
    const change = BigInt(move.change);
    if (!this.isApplying) {
      const soFar = (this.changes.get(userId) ?? 0n) + change;
      if (BigInt(move.available) + soFar < 0n)
        return this.refuse(row, userId, [
          { field: 'amount', cause: 'The wallet holds too little for this debit.' },
        ]);
      if (this.file.kind === 'credits') this.changes.set(userId, soFar);
    }
    if (change !== 0n) this.counts.posted += 1;
    if (change > 0n) this.sums.credited += change;
    else this.sums.debited -= change;
    this.show(row, userId, change === 0n ? 'none' : change > 0n ? 'credit' : 'debit');
  }

  report(batch: string | null): ImportReport {
    const [good, bad] = this.isApplying
      ? (['applied', 'incomplete'] as const)
      : (['checked', 'refused'] as const);
    return {
      kind: this.file.kind,
      status: this.problems.length === 0 ? good : bad,
      batch,
      earlierBatches: [],
      columns: this.file.columns,
      counts: { rows: this.file.rowCount, ...this.counts },
      total: minor(this.sums.total),
      credited: minor(this.sums.credited),
      debited: minor(this.sums.debited),
      preview: this.preview,
      problems: byLine(this.problems),
      warnings: byLine([...this.warnings, ...this.howToMend(batch)]),
      skipped: byLine([...this.skipped, ...this.leftOut.values()]),
    };
  }

  private howToMend(batch: string | null): Finding[] {
    if (batch === null || !this.isPartlyPaid || this.problems.length === 0) return [];
    const cause = `Some rows are paid. Import a mended file as the batch ${batch}, which skips them.`;
    return [{ line: null, column: null, cause }];
  }

  private repeatsIn({ line, customer }: Row, userId: UserId | undefined): ImportRemark[] {
    if (this.file.kind === 'credits' || this.isApplying) return [];
    const { email, externalId } = customer;
    const marks = { user_id: userId, email, external_id: externalId && `:${externalId}` };
    const advice =
      this.file.kind === 'balances'
        ? 'A customer has one balance. Add the rows up, or import them as credits.'
        : 'A customer may have one row.';
    for (const [field, mark] of Object.entries(marks)) {
      const first = mark && this.firstLines.get(mark);
      if (first) return [{ field, cause: `Line ${first} has the same ${field}. ${advice}` }];
    }
    for (const mark of Object.values(marks)) if (mark) this.firstLines.set(mark, line);
    return [];
  }

  /** A row without money is skipped. Which of two balances is right, no option can say. */
  private reject(
    row: Row,
    userId: UserId | undefined,
    remarks: readonly ImportRemark[],
    isRepeat: boolean,
  ): void {
    if (this.isApplying || (isRepeat && row.amount !== 0n))
      return this.refuse(row, userId, remarks);
    const flaws = remarks.map((remark) => this.finding(row, remark));
    // An unknown id among balances says that the customers have yet to be imported.
    const isUnknownId = this.file.kind === 'balances' && !isRepeat && !row.customer.email;
    const isSkipped = (row.amount === 0n && !isUnknownId) || this.skipsInvalid;
    if (isSkipped) this.leftOut.set(row, asOne(flaws));
    else this.problems.push(...flaws.map(withWayOut));
    this.show(row, userId, isSkipped ? 'skip' : 'refuse');
  }

  private refuse(row: Row, userId: UserId | undefined, remarks: readonly ImportRemark[]): void {
    this.problems.push(...remarks.map((remark) => this.finding(row, remark)));
    this.show(row, userId, 'refuse');
  }

  private skip({ line }: Row, cause: string): void {
    this.skipped.push({ line, column: null, cause });
  }

  private show(row: Row, userId: UserId | undefined, action: Action): void {
    // The ledger answers after accounts, so the rows do not arrive in order.
    if (row.line > (this.preview[PREVIEW_ROWS - 1]?.line ?? Infinity)) return;
    const { line, customer, amount, note = null, expiresAt = null } = row;
    this.preview.push({
      line,
      action,
      userId: userId ?? customer.userId ?? null,
      externalId: customer.externalId ?? null,
      email: customer.email ?? null,
      name: [customer.firstName, customer.lastName].filter(Boolean).join(' ') || null,
      amount: this.file.kind === 'customers' ? null : minor(amount),
      note,
      expiresAt,
    });
    this.preview.sort((a, b) => a.line - b.line).splice(PREVIEW_ROWS);
  }

  private finding({ line }: Row, { field, cause }: ImportRemark): Finding {
    const column = this.file.columns.find(({ readAs }) => readAs === field);
    return { line, column: column?.header ?? null, cause };
  }
}

const asArgument = (name: string): string =>
  /^[\w:.-]+$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;

/** The refusal of a file that shares paid rows with earlier batches, which names both ways on. */
export function sharedRowsReport(
  file: ImportFile,
  [likeliest, ...others]: readonly [EarlierBatch, ...EarlierBatch[]],
): ImportReport {
  const { batch, sharedRows, paidAt } = likeliest;
  const cause = [
    `The batch ${batch} already paid ${sharedRows} of this file's ${file.rows.length} rows, on ${paidAt.slice(0, 10)}.`,
    `To extend it and pay only the other rows, use --batch ${asArgument(batch)}.`,
    'To pay every row, give the batch a new name.',
    ...others.map((other) => `The batch ${other.batch} paid ${other.sharedRows} of the rows too.`),
  ].join(' ');
  const problems = [{ line: null, column: null, cause }, ...file.problems];
  return {
    ...new Tally({ ...file, problems }, false).report(null),
    earlierBatches: [likeliest, ...others],
  };
}
