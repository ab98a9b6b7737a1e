import type { Resource } from '@wallet/api-client';
import { Currency } from '@wallet/money';
import { withDecimals } from '../money/amounts';
import {
  type Format,
  printJson,
  printRecord,
  printRows,
  printResult,
  printMessage,
} from '../output';

const MAX_SHOWN = 20;

type Report = Resource<'ImportReport'>;

const LISTS = ['problems', 'warnings', 'skipped'] as const;

const meaningOf = ({ header, read_as, undecided }: Report['columns'][number]): object => ({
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
    printResult('');
  }
  if (report.status === 'checked') {
    const { preview, currency } = report;
    const rows = preview.map((row) => withDecimals(format, { ...row, currency }));
    printRows(format, rows, Object.keys(preview[0] ?? {}));
    printResult('');
  }
  printRecord(format, summaryOf(report));
  for (const list of LISTS.filter((name) => report[name].length > 0)) {
    printResult(`\n${list}:`);
    printRows(format, report[list].slice(0, MAX_SHOWN));
    if (report[list].length > MAX_SHOWN) printResult('There are more: --format=csv lists them.');
  }
  if (report.status === 'checked') printMessage('This was a dry run. Nothing was changed.');
}
