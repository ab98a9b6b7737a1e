import { Option } from 'commander';
import { stringify } from 'csv-stringify/sync';
import { printable, say } from './terminal';

const FORMATS = ['table', 'json', 'csv'] as const;

export type Format = (typeof FORMATS)[number];

export interface Formatted {
  readonly format: Format;
}

export const formatOption = (): Option =>
  new Option('--format <format>', 'how to print the result').choices(FORMATS).default('table');

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

const isNumeral = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

/** A spreadsheet would run a cell that starts like a formula. */
const inert = (text: string): string =>
  /^[=+\-@]/.test(text) && !isNumeral(text) ? `'${text}` : text;

const cellsOf = (rows: readonly object[], columns: readonly string[]): string[][] =>
  rows.map((row) => columns.map((name) => printable(textOf(Reflect.get(row, name)))));

function tableOf(lines: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const cells of lines)
    cells.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  const padded = (cell: string, index: number): string => cell.padEnd(widths[index] ?? 0);
  return lines.map((cells) => cells.map(padded).join('  ').trimEnd()).join('\n');
}

export const printJson = (value: unknown): void => say(JSON.stringify(value, null, 2));

/** JSON has every field of each row; a table and CSV have the columns. */
export function printRows(
  format: Format,
  rows: readonly object[],
  columns: readonly string[] = Object.keys(rows[0] ?? {}),
): void {
  if (format === 'json') return printJson(rows);
  const lines = [columns, ...cellsOf(rows, columns)];
  if (format === 'table') return say(tableOf(lines));
  process.stdout.write(stringify(lines.map((cells) => cells.map(inert))));
}

/** One thing. A table gives each of its fields a line. */
export function printRecord(format: Format, record: object): void {
  if (format === 'json') return printJson(record);
  if (format === 'csv') return printRows(format, [record]);
  say(tableOf(Object.entries(record).map(([name, value]) => [name, printable(textOf(value))])));
}
