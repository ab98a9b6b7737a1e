import type { Key, ReactNode } from 'react';
import { Money } from './formats';

export interface Column<Row> {
  /** Empty for a column of buttons. */
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  /** A second, quieter line in the cell. */
  readonly detail?: (row: Row) => ReactNode;
  /** Like `detail`, in smaller type. */
  readonly aside?: (row: Row) => ReactNode;
  readonly isNumber?: boolean;
}

export const moneyColumn = <Name extends string>(
  title: string,
  name: Name,
  { signed = false } = {},
): Column<Record<Name, number | string>> => ({
  title,
  isNumber: true,
  cell: (row) => <Money amount={row[name]} signed={signed} />,
});

export interface TableProps<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  /** For rows that have no `id` and can change places. */
  readonly keyOf?: (row: Row) => Key;
}

const idOf = (row: unknown): Key | undefined => (row as { id?: Key }).id;

function Cell<Row>({ column, row }: { column: Column<Row>; row: Row }): ReactNode {
  const [detail, aside] = [column.detail?.(row), column.aside?.(row)];
  return (
    <div>
      {column.cell(row)}
      {detail && <p className="muted">{detail}</p>}
      {aside && <div className="aside">{aside}</div>}
    </div>
  );
}

/** On a phone each row becomes a block of labelled lines. */
export function Table<Row>({ label, rows, columns, keyOf }: TableProps<Row>): ReactNode {
  const classOf = ({ title, isNumber }: Column<Row>): string | undefined =>
    isNumber || !title ? 'number' : undefined;
  return (
    <div className="table" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.title} scope="col" className={classOf(column)}>
                {column.title || <span className="unseen">Actions</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={keyOf?.(row) ?? idOf(row) ?? index}>
              {columns.map((column) => (
                <td key={column.title} data-title={column.title} className={classOf(column)}>
                  <Cell column={column} row={row} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
