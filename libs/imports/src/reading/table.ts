import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import type { ImportKind } from '@wallet/contracts';
import { CsvError, parse } from 'csv-parse';
import type { Headers } from './columns';
import { Unreadable } from './vocabulary';

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_ABOVE_HEADER = 50;
const MOST_ROWS = 200_000;
const PIECE_BYTES = 32 * 1024;

export interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Without padding, invisible marks, or the guards that keep a spreadsheet from seeing a formula. */
const tidy = (cell: string): string =>
  cell
    .replace(/[\u200b\u200e\u200f\u2060]/g, '')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[-+=@\d])/, '')
    .normalize('NFC');

/** In pieces, with a pause after each, so that a long file does not stall the server. */
async function* piecesOf(text: string): AsyncGenerator<Buffer> {
  const bytes = Buffer.from(text);
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    if (start > 0) await setImmediate();
    yield bytes.subarray(start, start + PIECE_BYTES);
  }
}

async function split(
  text: string,
  delimiter: string,
  firstLine: number,
): Promise<Line[] | Unreadable> {
  const lines: Line[] = [];
  let line = firstLine;
  const parser = parse({
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
  }).on('data', (record: string[]) => {
    const cells = record.map(tidy);
    if (cells.some(Boolean) && lines.length <= MOST_ROWS) lines.push({ line, cells });
    line += record.join('').split('\n').length;
  });
  try {
    await pipeline(piecesOf(text), parser);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The parser's own message quotes the file, which may hold password hashes.
    return new Unreadable('A quotation mark here is not closed properly.', line);
  }
  return lines.length > MOST_ROWS
    ? new Unreadable(`The file has more than ${MOST_ROWS} rows. Split it.`)
    : lines;
}

/** The header is the first line that names the most columns, with whichever delimiter does that. */
export async function readTable(
  text: string,
  headers: Headers,
  kind: ImportKind,
): Promise<{ header: Line; body: Line[] } | Unreadable> {
  const top = text.split('\n', LINES_ABOVE_HEADER);
  const stated = /^"?sep=(.)"?[,;\t ]*$/i.exec(top[0] ?? '')?.[1];
  let best = { named: 0, delimiter: ',', header: { line: 1, cells: [] } as Line };
  for (const [index, written] of top.entries()) {
    for (const delimiter of stated ? [stated] : DELIMITERS) {
      const parsed = await split(written.slice(0, PIECE_BYTES), delimiter, index + 1);
      const [header] = parsed instanceof Unreadable ? [] : parsed;
      const named = new Set(header?.cells.flatMap((cell) => headers.columnOf(cell) ?? [])).size;
      if (header && named > best.named) best = { named, delimiter, header };
    }
  }
  const { header, delimiter } = best;
  const flaw = headers.flawIn(header.cells, kind);
  if (flaw) return new Unreadable(flaw, header.line);
  const above = top.slice(0, header.line - 1);
  // A title holds neither an address nor a row's leading id. Rows must not pass for one.
  const stray = above.findIndex(
    (written) =>
      written.split(delimiter).filter((cell) => /^"?([\d.,]+|[^\s@]+@[^\s@]+)"?$/.test(cell))
        .length > 1,
  );
  if (stray >= 0)
    return new Unreadable('This row stands above the header. Move it below.', stray + 1);

  const start = top.slice(0, header.line).join('\n').length + 1;
  const body = await split(text.slice(start), delimiter, header.line + 1);
  if (body instanceof Unreadable) return body;
  // Files that were joined together repeat their header.
  const isHeader = ({ cells }: Line): boolean =>
    cells.every((cell, at) => cell === header.cells[at]);
  return { header, body: body.filter((line) => !isHeader(line)) };
}
