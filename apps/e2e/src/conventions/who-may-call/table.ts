import { A, C, type Customer, P } from '../../harness';

/** The columns of every row. The keys are an administrator's. */
export const CALLERS = [
  'nobody',
  'another customer',
  'shop manager',
  'read key',
  'write key',
  'read_write key',
] as const;

/**
 * A row is a route and the status that each caller gets, calling in turn. 401 and 403 mean that the
 * caller was turned away, and 404 that the record is hidden or absent. A 400, 409 or 422 comes from
 * behind the access check, so that caller was let in.
 */
export interface Rows {
  rows: string;
  /** Makes records that belong to `owner`, and gives the values of the paths' variables. */
  records?: (owner: Customer) => object | Promise<object>;
  /** Sent with each call but a GET. */
  body?: (owner: Customer, records) => object;
}

const BASES = { A, C, P, root: '' };

export function parseRows({ rows }: Rows) {
  return rows
    .trim()
    .split('\n')
    .map((row) => {
      const [method, namespace, tail, ...statuses] = row.trim().split(/ +/);
      const path = BASES[namespace] + tail.replace(/\/$/, '');
      return { method, path, statuses: statuses.map(Number) };
    });
}
