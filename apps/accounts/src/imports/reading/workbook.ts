import { setImmediate } from 'node:timers/promises';
import { type UnzipFileInfo, unzipSync } from 'fflate';
import { readXlsx, streamXlsxRows } from 'hucre/xlsx';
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
import { quoted, type ReadOptions, Unreadable } from './import-file';

const LARGEST_UNPACKED_MB = 50;
const MOST_CELLS = 5_000_000;
const MOST_SHEETS = 20;
const ROWS_BETWEEN_PAUSES = 1000;
/** What a spreadsheet keeps of a number. Further digits are the noise of binary fractions. */
const SIGNIFICANT_DIGITS = 15;

const DAMAGED = 'The file is not a workbook that can be read. Save it again as .xlsx or CSV.';
const TOO_LARGE = `The workbook unpacks to more than ${LARGEST_UNPACKED_MB} MB or ${MOST_CELLS} cells. Save the sheet as CSV.`;

interface Sheet {
  readonly name: string;
  readonly lines: readonly Line[];
}

/** A part that states no size would be unpacked without a bound. An empty one deflates to 2 bytes. */
const statesItsSize = ({ name, size, originalSize }: UnzipFileInfo): boolean =>
  name.endsWith('/') || size === 2 || (size > 0 && originalSize > 0);

/** By the archive's own directory. The reader stops at a part that outgrows a size stated there. */
function objectionToSize(bytes: Buffer): Unreadable | undefined {
  const parts: UnzipFileInfo[] = [];
  unzipSync(bytes, {
    filter: (part) => {
      parts.push(part);
      return false;
    },
  });
  if (!parts.every(statesItsSize)) return new Unreadable(DAMAGED);
  const unpacked = parts.reduce((sum, { originalSize }) => sum + originalSize, 0);
  return unpacked > LARGEST_UNPACKED_MB * 1024 * 1024 ? new Unreadable(TOO_LARGE) : undefined;
}

function numberAsText(value: number, decimal: ReadOptions['decimal']): string {
  // A longer whole number, such as an id, has lost digits. Its exponent gets it refused.
  if (Math.abs(value) >= 10 ** SIGNIFICANT_DIGITS) return value.toExponential();
  // A fourth decimal keeps 1.234 from looking like a thousand.
  const text = String(Number(value.toPrecision(SIGNIFICANT_DIGITS))).replace(/\.\d{3}$/, '$&0');
  return decimal === 'comma' ? text.replace('.', ',') : text;
}

/** A workbook's dates have no time zone, so they are written without one. */
const dateAsText = (date: Date): string =>
  new Date(Math.round(date.getTime() / 1000) * 1000)
    .toISOString()
    .slice(0, 19)
    .replace('T00:00:00', '');

function cellAsText(
  value: string | number | boolean | Date | null,
  decimal: ReadOptions['decimal'],
): string {
  if (typeof value === 'number') return numberAsText(value, decimal);
  if (value instanceof Date) return dateAsText(value);
  return tidy(String(value ?? '').replace(/\r\n?/g, '\n'));
}

async function visibleSheetsOf(bytes: Buffer): Promise<string[]> {
  const names: string[] = [];
  await readXlsx(bytes, {
    sheets: ({ name, hidden, veryHidden }) => {
      if (!hidden && !veryHidden) names.push(name);
      return false;
    },
  });
  return names;
}

async function sheetsOf(bytes: Buffer, options: ReadOptions): Promise<Sheet[] | Unreadable> {
  const names = await visibleSheetsOf(bytes);
  const chosen = names.filter((name) => name === (options.sheet ?? name));
  if (chosen.length === 0 || chosen.length > MOST_SHEETS)
    return new Unreadable(`Name one of the workbook's sheets with --sheet: ${listed(names)}.`);

  const sheets: Sheet[] = [];
  let cellCount = 0;
  for (const name of chosen) {
    const lines: Line[] = [];
    let rowCount = 0;
    for await (const { index, values } of streamXlsxRows(bytes, { sheet: name })) {
      cellCount += values.length;
      if (cellCount > MOST_CELLS) return new Unreadable(TOO_LARGE);
      const cells = values.map((value) => cellAsText(value, options.decimal));
      if (cells.some(Boolean)) lines.push({ line: index + 1, cells });
      if (lines.length > MOST_ROWS + 1) return TOO_MANY_ROWS;
      if (++rowCount % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
    }
    if (lines.length > 0) sheets.push({ name, lines });
  }
  return sheets;
}

const listed = (names: readonly string[]): string => names.map(quoted).join(', ');

/** The cells of each sheet that is visible and not empty, as a CSV file would spell them. */
async function readSheets(bytes: Buffer, options: ReadOptions): Promise<Sheet[] | Unreadable> {
  try {
    return objectionToSize(bytes) ?? (await sheetsOf(bytes, options));
  } catch {
    // The library's own message may quote the file, which may hold password hashes.
    return new Unreadable(DAMAGED);
  }
}

/** A workbook leaves out the blank cells at the end of a row, where a CSV file has separators. */
function tableIn({ lines }: Sheet, headers: Headers): Table | Unreadable {
  const header = likeliestHeader(lines.slice(0, LINES_ABOVE_HEADER), headers);
  if (!header) return NO_HEADER;
  const at = lines.indexOf(header);
  const width = header.cells.findLastIndex(Boolean) + 1;
  const evened = ({ line, cells }: Line): Line => ({
    line,
    cells: Array.from(
      { length: Math.max(width, cells.findLastIndex(Boolean) + 1) },
      (_, position) => cells[position] ?? '',
    ),
  });
  if (width * lines.length > MOST_CELLS) return new Unreadable(TOO_LARGE);
  return tableOf(lines.slice(0, at), header, lines.slice(at + 1).map(evened));
}

/** The one sheet that has the columns which the import needs. */
export async function readWorkbook(
  bytes: Buffer,
  headers: Headers,
  options: ReadOptions,
): Promise<Table | Unreadable> {
  const sheets = await readSheets(bytes, options);
  if (sheets instanceof Unreadable) return sheets;
  const fitting = sheets.filter(({ lines }) =>
    lines.slice(0, LINES_ABOVE_HEADER).some(({ cells }) => !headers.flawIn(cells)),
  );
  const [sheet, ...rivals] = fitting.length > 0 ? fitting : sheets;
  if (!sheet) return EMPTY;
  if (rivals.length > 0) {
    const names = listed([sheet, ...rivals].map(({ name }) => name));
    return new Unreadable(`The rows may be on several sheets. Name one with --sheet: ${names}.`);
  }
  const table = tableIn(sheet, headers);
  const others = sheets.filter((other) => other !== sheet).map(({ name }) => name);
  return table instanceof Unreadable || others.length === 0
    ? table
    : { ...table, warning: `Only the sheet ${quoted(sheet.name)} is read, not ${listed(others)}.` };
}
