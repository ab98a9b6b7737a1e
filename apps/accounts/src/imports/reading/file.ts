import type { Finding } from '@wallet/contracts';
import { Currency } from '@wallet/money';
import { readCurrency } from './amounts';
import { BRACKETS, Headers } from './columns';
import { readCsv } from './csv';
import { layoutOf } from './layout';
import { mergeRepeats } from './repeats';
import { RowReader } from './rows';
import type { Table } from './table';
import { type ImportFile, type ReadOptions, Unreadable } from './import-file';

const ZIP_SIGNATURE = 'PK\x03\x04';

const ofFile = (cause: string, line: number | null = null): Finding => ({
  line,
  column: null,
  cause,
});

async function readTable(
  bytes: Buffer,
  headers: Headers,
  options: ReadOptions,
): Promise<Table | Unreadable> {
  if (bytes.toString('latin1', 0, 4) !== ZIP_SIGNATURE)
    return readCsv(bytes, headers, options.encoding);
  // Most stores never see a workbook, and need not hold its library in memory.
  const { readWorkbook } = await import('./workbook');
  return readWorkbook(bytes, headers, options);
}

/** Of a header such as `Balance (EUR)`. */
function flawInUnit(header: string, options: ReadOptions): string | undefined {
  const unit = BRACKETS.exec(header)?.[1]?.trim() ?? '';
  if (/\p{Sc}/u.test(unit) || Currency.isKnown(unit.toUpperCase()))
    return readCurrency(unit, options)?.cause;
  return /cents?|pence|minor/i.test(unit)
    ? 'Amounts must be in whole units, such as 12.50.'
    : undefined;
}

function roundingNote(
  { count, difference }: RowReader['rounding'],
  { currency, round }: ReadOptions,
): string | false {
  if (count === 0) return false;
  const change = difference.toLocaleString('en', {
    signDisplay: 'exceptZero',
    maximumFractionDigits: currency.decimals + 4,
  });
  const amounts = count === 1 ? '1 amount' : `${count} amounts`;
  return `Rounding ${amounts} ${round ? 'changes' : 'would change'} the total by ${change} ${currency.code}.`;
}

/** Reads a file as people save it. What could be meant in two ways is a problem, never a guess. */
export async function readImport(bytes: Buffer, options: ReadOptions): Promise<ImportFile> {
  const { kind, map = [] } = options;
  const nothing = { kind, columns: [], rowCount: 0, rows: [], warnings: [], skipped: [] };
  const headers = Headers.of(kind, map);
  if (headers instanceof Unreadable) return { ...nothing, problems: [ofFile(headers.cause)] };
  const table = await readTable(bytes, headers, options);
  if (table instanceof Unreadable)
    return { ...nothing, problems: [ofFile(table.cause, table.line)] };

  const { header, body } = table;
  const layout = layoutOf(table, headers, kind);
  const { columns, positions } = layout;
  const flaw = headers.flawIn(header.cells) ?? (body.length === 0 && 'No rows follow the header.');
  if (flaw) return { ...nothing, columns, problems: [ofFile(flaw, header.line)] };

  const amountHeader = header.cells[positions.get('amount') ?? -1] ?? '';
  const unitFlaw = flawInUnit(amountHeader, options);
  const reader = new RowReader(header, positions, options);
  await reader.readAll(body);
  const { rows, skipped } =
    kind === 'customers' ? mergeRepeats(reader.rows) : { rows: reader.rows, skipped: [] };
  const isAllZero = kind === 'balances' && rows.length > 1 && rows.every((row) => !row.amount);
  const notes = [
    table.warning,
    isAllZero && 'Every balance is blank or zero.',
    roundingNote(reader.rounding, options),
  ];
  return {
    kind,
    columns,
    rowCount: body.length,
    rows,
    problems: [
      ...layout.problems,
      ...(unitFlaw ? [{ line: header.line, column: amountHeader, cause: unitFlaw }] : []),
      ...reader.problems,
    ],
    skipped: [...reader.skipped, ...skipped],
    warnings: [
      ...notes.flatMap((cause) => (cause ? [ofFile(cause)] : [])),
      ...layout.warnings,
      ...reader.warnings,
    ],
  };
}
