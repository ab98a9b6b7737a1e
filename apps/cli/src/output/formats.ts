import { escapeFormula, QUOTED_CELLS } from '@wallet/reports/csv';
import Table from 'cli-table3';
import { stringify } from 'csv-stringify/sync';
import { printable, printResult } from './terminal';

export const FORMATS = ['table', 'json', 'csv'] as const;

export type Format = (typeof FORMATS)[number];

export interface Formatted {
  readonly format: Format;
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

const isNumeral = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

/** A negative number starts like a formula, but is safe and must stay a number. */
const csvCell = (text: string): string => (isNumeral(text) ? text : escapeFormula(text));

const cellsOf = (rows: readonly object[], columns: readonly string[]): string[][] =>
  rows.map((row) => columns.map((name) => printable(textOf(Reflect.get(row, name)))));

/** Two spaces between columns, and no borders or colours. */
const PLAIN_TABLE = {
  chars: {
    ...Object.fromEntries(Object.keys(new Table().options.chars).map((name) => [name, ''])),
    middle: '  ',
  },
  style: { 'padding-left': 0, 'padding-right': 0, head: [], border: [] },
};

function tableOf(lines: readonly (readonly string[])[]): string {
  const table = new Table(PLAIN_TABLE);
  // Each column is one tall cell, because the library's time grows with the square of the rows.
  table.push((lines[0] ?? []).map((_, column) => lines.map((cells) => cells[column]).join('\n')));
  return table
    .toString()
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');
}

export const printJson = (value: unknown): void => printResult(JSON.stringify(value, null, 2));

/** JSON has every field of each row; a table and CSV have the columns. */
export function printRows(
  format: Format,
  rows: readonly object[],
  columns: readonly string[] = Object.keys(rows[0] ?? {}),
): void {
  if (format === 'json') return printJson(rows);
  const lines = [columns, ...cellsOf(rows, columns)];
  if (format === 'table') return printResult(tableOf(lines));
  process.stdout.write(
    stringify(
      lines.map((cells) => cells.map(csvCell)),
      { quoted_match: QUOTED_CELLS },
    ),
  );
}

/** Prints one record. As a table, each of its fields gets a line. */
export function printRecord(format: Format, record: object): void {
  if (format === 'json') return printJson(record);
  if (format === 'csv') return printRows(format, [record]);
  printResult(
    tableOf(Object.entries(record).map(([name, value]) => [name, printable(textOf(value))])),
  );
}
