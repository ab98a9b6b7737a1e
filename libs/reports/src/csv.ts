import type { TObject, TSchema } from '@sinclair/typebox';
import type { Page, Slice } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { stringify } from 'csv-stringify/sync';

const ROWS_PER_SLICE = 500;
/** Without it, Excel reads the file in the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';
/** What a spreadsheet would run as a formula, in ASCII and full-width forms. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Semicolons and tabs are quoted too, since some spreadsheets split cells at them. */
export const QUOTED_CELLS = /^'|[;\t\r\n]/;

export const escapeFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

function cell(value: unknown, column: TSchema, currency: Currency): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number')
    return column.format === 'amount' ? value.toFixed(currency.decimals) : String(value);
  const isWords = Array.isArray(value) && value.every((word) => typeof word === 'string');
  const text =
    typeof value === 'string' ? value : isWords ? value.join(', ') : JSON.stringify(value);
  return column.format === 'decimal' ? text : escapeFormula(text);
}

const lines = (rows: string[][]): string =>
  stringify(rows, { record_delimiter: 'windows', quoted_match: QUOTED_CELLS });

type Row = Readonly<Record<string, unknown>>;

export interface Table {
  readonly columns: TObject;
  readonly read: (slice: Slice) => Promise<Page<Row>>;
}

export const wholeTable = (columns: TObject, items: readonly Row[]): Table => ({
  columns,
  read: () => Promise.resolve({ items, total: items.length, next: null }),
});

/** A file in pieces, each read only when it is asked for. The first has the heading and some rows. */
export async function* csvChunks(table: Table, currency: Currency): AsyncGenerator<string, void> {
  const columns = Object.entries(table.columns.properties);
  let heading = BYTE_ORDER_MARK + lines([columns.map(([name]) => name)]);
  let after: string | null = null;
  do {
    const { items, next }: Page<Row> = await table.read({ after, limit: ROWS_PER_SLICE });
    yield (
      heading +
      lines(items.map((row) => columns.map(([name, column]) => cell(row[name], column, currency))))
    );
    [heading, after] = ['', next];
  } while (after !== null);
}
