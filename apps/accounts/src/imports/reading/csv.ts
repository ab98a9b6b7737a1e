import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { CsvError, parse } from 'csv-parse';
import { type Headers, NO_HEADER } from './columns';
import {
  EMPTY,
  likeliestHeader,
  type Line,
  LINES_ABOVE_HEADER,
  MOST_ROWS,
  type Table,
  tableOf,
  tidy,
  TOO_MANY_ROWS,
} from './table';
import { decode, NOT_TEXT } from './text';
import { Unreadable } from './import-file';

const DELIMITERS = [',', ';', '\t', '|'];
const PIECE_BYTES = 32 * 1024;
const GUESSED =
  'The file is not UTF-8 and was read as Windows-1252. If names look wrong, use --encoding.';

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
  return lines.length > MOST_ROWS ? TOO_MANY_ROWS : lines;
}

/** The delimiter is whichever gives a header that names the most columns. */
export async function readCsv(
  bytes: Buffer,
  headers: Headers,
  encoding: string | undefined,
): Promise<Table | Unreadable> {
  const decoded = await decode(bytes, encoding);
  if (decoded instanceof Unreadable) return decoded;
  const { text } = decoded;
  if (text.includes('\0')) return NOT_TEXT;
  if (text.trim() === '') return EMPTY;

  const top = text.split('\n', LINES_ABOVE_HEADER);
  const stated = /^"?sep=(.)"?[,;\t ]*$/i.exec(top[0] ?? '')?.[1];
  const candidates: (Line & { readonly delimiter: string })[] = [];
  for (const [index, written] of top.entries()) {
    for (const delimiter of stated ? [stated] : DELIMITERS) {
      const parsed = await split(written.slice(0, PIECE_BYTES), delimiter, index + 1);
      const [line] = parsed instanceof Unreadable ? [] : parsed;
      if (line) candidates.push({ ...line, delimiter });
    }
  }
  const header = likeliestHeader(candidates, headers);
  if (!header) return NO_HEADER;

  const start = top.slice(0, header.line).join('\n').length + 1;
  const below = await split(text.slice(start), header.delimiter, header.line + 1);
  if (below instanceof Unreadable) return below;
  const above = candidates.filter(
    ({ line, delimiter }) => line < header.line && delimiter === header.delimiter,
  );
  const table = tableOf(above, header, below);
  const isGuess = !encoding && decoded.encoding === 'Windows-1252';
  return table instanceof Unreadable || !isGuess ? table : { ...table, warning: GUESSED };
}
