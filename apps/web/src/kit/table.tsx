import type { Key, ReactNode } from 'react';

export interface Column<Row> {
  /** Empty for a column of buttons. */
  readonly title: string;
  readonly cell: (row: Row) => ReactNode;
  readonly isNumber?: boolean;
}

export interface TableProps<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  /** Needed for rows that have no `id`. */
  readonly keyOf?: (row: Row) => Key;
}

const idOf = (row: unknown): Key => (row as { id: Key }).id;

/** On a phone each row becomes a block of labelled lines. */
export function Table<Row>({ label, rows, columns, keyOf = idOf }: TableProps<Row>): ReactNode {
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
          {rows.map((row) => (
            <tr key={keyOf(row)}>
              {columns.map((column) => (
                <td key={column.title} data-title={column.title} className={classOf(column)}>
                  <div>{column.cell(row)}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
