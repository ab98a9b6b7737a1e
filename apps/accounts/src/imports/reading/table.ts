import type { Headers } from './columns';
import { Unreadable } from './import-file';

export const LINES_ABOVE_HEADER = 50;
export const MOST_ROWS = 200_000;
export const TOO_MANY_ROWS = new Unreadable(`The file has more than ${MOST_ROWS} rows. Split it.`);
export const EMPTY = new Unreadable('The file is empty.');

const NUMBER_OR_ADDRESS = /^([\d.,]+|[^\s@]+@[^\s@]+)$/;

export interface Line {
  readonly line: number;
  readonly cells: readonly string[];
}

/** What a CSV file or a workbook's sheet holds. */
export interface Table {
  readonly header: Line;
  readonly body: readonly Line[];
  readonly warning?: string;
}

/** Without padding, invisible marks, or the guards that keep a spreadsheet from seeing a formula. */
export const tidy = (cell: string): string =>
  cell
    .replace(/[\u200b\u200e\u200f\u2060]/g, '')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[-+=@\d])/, '')
    .normalize('NFC');

/** The first of the lines that name the most columns, if any names one. */
export function likeliestHeader<Candidate extends Line>(
  candidates: readonly Candidate[],
  headers: Headers,
): Candidate | undefined {
  const counts = candidates.map(
    ({ cells }) => new Set(cells.flatMap((cell) => headers.columnOf(cell) ?? [])).size,
  );
  return candidates[counts.indexOf(Math.max(1, ...counts))];
}

export function tableOf(
  above: readonly Line[],
  header: Line,
  below: readonly Line[],
): Table | Unreadable {
  // A title holds neither an address nor a row's leading id. Rows must not pass for one.
  const stray = above.find(
    ({ cells }) => cells.filter((cell) => NUMBER_OR_ADDRESS.test(cell)).length > 1,
  );
  if (stray) return new Unreadable('This row stands above the header. Move it below.', stray.line);
  // Files that were joined together repeat their header.
  const isHeader = ({ cells }: Line): boolean =>
    cells.every((cell, at) => cell === header.cells[at]);
  return { header, body: below.filter((line) => !isHeader(line)) };
}
