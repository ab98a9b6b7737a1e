import { Readable } from 'node:stream';
import type { TObject, TSchema } from '@sinclair/typebox';
import type { Page, Slice } from '@wallet/contracts';
import type { Currency } from '@wallet/money';
import { stringify } from 'csv-stringify/sync';
import type { ApiCall } from './api-call';
import type { Values } from './parameters';

const ROWS_PER_SLICE = 500;
/** Without it, Excel reads the file in the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';
/** What a spreadsheet would run as a formula, in ASCII and full-width forms. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

function cell(value: unknown, column: TSchema, currency: Currency): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number')
    return column.format === 'amount' ? value.toFixed(currency.decimals) : String(value);
  const isWords = Array.isArray(value) && value.every((word) => typeof word === 'string');
  const text =
    typeof value === 'string' ? value : isWords ? value.join(', ') : JSON.stringify(value);
  return column.format !== 'decimal' && FORMULA.test(text) ? `'${text}` : text;
}

/** Semicolons and tabs are quoted too, since some spreadsheets split cells at them. */
const lines = (rows: string[][]): string =>
  stringify(rows, { record_delimiter: 'windows', quoted_match: /^'|[;\t\r\n]/ });

/**
 * Streams every row, a slice at a time as the client reads. If a later slice fails, the stream
 * fails and the connection is cut before its last chunk, so no client takes a part for the whole.
 */
export async function csvDownload(
  { reply, request, route, context: { currency, log } }: ApiCall,
  item: TObject,
  read: (slice: Slice) => Promise<Page<Values>>,
): Promise<Readable> {
  const columns = Object.entries(item.properties);
  const rowsOf = ({ items }: Page<Values>): string[][] =>
    items.map((row) => columns.map(([name, column]) => cell(row[name], column, currency)));

  // Read before anything is sent, so that an early refusal or fault still gets its own status.
  let page = await read({ after: null, limit: ROWS_PER_SLICE });
  async function* chunks(): AsyncGenerator<string> {
    yield BYTE_ORDER_MARK + lines([columns.map(([name]) => name), ...rowsOf(page)]);
    while (page.next !== null && request.method !== 'HEAD') {
      page = await read({ after: page.next, limit: ROWS_PER_SLICE });
      yield lines(rowsOf(page));
    }
  }

  const file = `${route.path.split('/').at(-1)}.csv`;
  reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${file}"`);
  return Readable.from(chunks(), { objectMode: false }).once('error', (err) =>
    log.warn('A download was broken off', { route: route.name, err }),
  );
}
