import { Type } from '@sinclair/typebox';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  IMPORT_KINDS,
  IMPORT_STATUSES,
  type ImportKind,
  type ImportOptions,
  type ImportReport,
  ROW_ACTIONS,
} from '@wallet/contracts';
import { Currency } from '@wallet/money';
import { Shape, type Wire } from '@wallet/reports';
import { IsIn, IsOptional } from 'class-validator';
import { IsFlag, IsList, IsOptionalText, IsText } from '../input/validators';

/** Of problems, and of warnings. Every skipped row is listed. */
const MOST_LISTED = 1000;

const text = Shape.nullable(Type.String());
const count = Type.Integer();
const Findings = Type.Array(
  Type.Object({ line: Shape.nullable(count), column: text, cause: Type.String() }),
);

export const ImportResult = Type.Object({
  kind: Shape.choice(IMPORT_KINDS),
  status: Shape.choice(IMPORT_STATUSES),
  batch: text,
  earlier_batches: Type.Array(
    Type.Object({ batch: Type.String(), shared_rows: count, paid_at: Shape.time }),
  ),
  currency: Shape.currency,
  total: Shape.amount,
  credited: Shape.amount,
  debited: Shape.amount,
  counts: Type.Object({
    rows: count,
    created: count,
    updated: count,
    posted: count,
    skipped: count,
    warnings: count,
    problems: count,
  }),
  columns: Type.Array(
    Type.Object({ header: Type.String(), read_as: text, undecided: Type.Boolean() }),
  ),
  preview: Type.Array(
    Type.Object({
      line: count,
      action: Shape.choice(ROW_ACTIONS),
      user_id: Shape.nullable(count),
      external_id: text,
      email: text,
      name: text,
      amount: Shape.nullable(Shape.amount),
      note: text,
      expires_at: Shape.nullable(Shape.time),
    }),
  ),
  problems: Findings,
  warnings: Findings,
  skipped: Findings,
});

export function reportOf(report: ImportReport, currency: Currency): Wire<typeof ImportResult> {
  const { kind, status, batch, problems, warnings, skipped } = report;
  return {
    kind,
    status,
    batch,
    earlier_batches: report.earlierBatches.map((earlier) => ({
      batch: earlier.batch,
      shared_rows: earlier.sharedRows,
      paid_at: earlier.paidAt,
    })),
    currency: currency.code,
    total: currency.toNumber(report.total),
    credited: currency.toNumber(report.credited),
    debited: currency.toNumber(report.debited),
    counts: {
      ...report.counts,
      skipped: skipped.length,
      warnings: warnings.length,
      problems: problems.length,
    },
    columns: report.columns.map(({ header, readAs, isUndecided }) => ({
      header,
      read_as: readAs,
      undecided: isUndecided,
    })),
    preview: report.preview.map(({ userId, externalId, amount, expiresAt, ...row }) => ({
      ...row,
      user_id: userId,
      external_id: externalId,
      amount: amount && currency.toNumber(amount),
      expires_at: expiresAt,
    })),
    problems: problems.slice(0, MOST_LISTED),
    warnings: warnings.slice(0, MOST_LISTED),
    skipped: [...skipped],
  };
}

export class ImportParams {
  @IsIn(IMPORT_KINDS) kind!: ImportKind;
}

export class ImportFileQuery {
  @IsFlag({ description: 'Only say what would happen.' }) dry_run = false;
  @IsFlag({ description: 'Post the difference to a changed opening balance.' }) adjust = false;
  @IsFlag() skip_negative = false;
  @IsFlag({ description: 'Leave out rows that are unreadable or match no customer.' })
  skip_invalid = false;
  @IsFlag({ description: 'Round amounts that have too many decimals.' }) round = false;
  @IsFlag({ description: 'Send mails and webhooks.' }) notify = false;
  @IsFlag({ description: 'Answer in JSON lines: progress, then the outcome.' }) progress = false;
  @IsOptionalText({
    min: 1,
    description: 'The batch of credits to extend, or a new name to pay every row.',
  })
  batch?: string;
  @IsOptional()
  @IsText({ each: true })
  @IsList({ description: 'Each is `Header=column`.' })
  map?: string[];
  @IsOptional() @IsIn(DECIMAL_MARKS) decimal?: ImportOptions['decimal'];
  @IsOptional() @IsIn(DATE_ORDERS) date_order?: ImportOptions['dateOrder'];
  @IsOptionalText({ min: 1, max: 40 }) encoding?: string;
  @IsOptionalText({ min: 1, description: 'Which sheet of a workbook to read.' }) sheet?: string;
}
