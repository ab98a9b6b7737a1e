import { Currency } from '@wallet/money';
import { withPlaces } from '../money/amounts';
import { type Format, printJson, printRecord, printRows, say, tell } from '../output';

const MOST_SHOWN = 20;

interface Finding {
  readonly line: number | null;
  readonly column: string | null;
  readonly cause: string;
}

interface Column {
  readonly header: string;
  readonly read_as: string | null;
  readonly undecided: boolean;
}

/** The answer of `POST /imports/{kind}`. */
export interface Report extends Record<'problems' | 'warnings' | 'skipped', readonly Finding[]> {
  readonly kind: string;
  readonly status: string;
  readonly batch: string | null;
  readonly currency: string;
  readonly total: number;
  readonly credited: number;
  readonly debited: number;
  readonly counts: Readonly<Record<string, number>>;
  readonly columns: readonly Column[];
  readonly preview: readonly object[];
}

const LISTS = ['problems', 'warnings', 'skipped'] as const;

const meaningOf = ({ header, read_as, undecided }: Column): object => ({
  column: header,
  read_as: read_as ?? (undecided ? '(undecided)' : '(ignored)'),
});

function summaryOf(report: Report): object {
  const { decimals } = Currency.of(report.currency);
  const money = (amount: number): string => `${amount.toFixed(decimals)} ${report.currency}`;
  const ignored = report.columns.flatMap(({ header, read_as, undecided }) =>
    read_as || undecided ? [] : [header],
  );
  return {
    status: report.status,
    ...(report.batch !== null && { batch: report.batch }),
    ...report.counts,
    ...(report.kind !== 'customers' && {
      total: money(report.total),
      credited: money(report.credited),
      debited: money(report.debited),
    }),
    ...(ignored.length > 0 && { ignored_columns: ignored }),
  };
}

/** CSV is every problem, warning and skipped row, for working through in a spreadsheet. */
export function printReport(format: Format, report: Report): void {
  if (format === 'json') return printJson(report);
  if (format === 'csv') {
    const findings = LISTS.flatMap((list) => report[list].map((each) => ({ list, ...each })));
    return printRows(format, findings, ['list', 'line', 'column', 'cause']);
  }
  if (['checked', 'refused'].includes(report.status) && report.columns.length > 0) {
    printRows(format, report.columns.map(meaningOf));
    say('');
  }
  if (report.status === 'checked') {
    const { preview, currency } = report;
    const rows = preview.map((row) => withPlaces(format, { ...row, currency }));
    printRows(format, rows, Object.keys(preview[0] ?? {}));
    say('');
  }
  printRecord(format, summaryOf(report));
  for (const list of LISTS.filter((name) => report[name].length > 0)) {
    say(`\n${list}:`);
    printRows(format, report[list].slice(0, MOST_SHOWN));
    if (report[list].length > MOST_SHOWN) say('There are more: --format=csv lists them.');
  }
  if (report.status === 'checked') tell('This was a dry run. Nothing was changed.');
}
