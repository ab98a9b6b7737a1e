import type { Finding } from '@wallet/contracts';
import type { ImportedCustomer, Row } from './import-file';

const agree = <Value>(one: Value | undefined, other: Value | undefined): boolean =>
  one === undefined || other === undefined || one === other;

const isSamePerson = (one: ImportedCustomer, other: ImportedCustomer): boolean =>
  agree(one.userId, other.userId) && agree(one.externalId, other.externalId);

/**
 * WooCommerce lists a person once as a guest and again as an account. The later row fills the blanks
 * of the first, and is listed as skipped.
 */
export function mergeRepeats(all: readonly Row[]): { rows: Row[]; skipped: Finding[] } {
  const rows: Row[] = [];
  const skipped: Finding[] = [];
  const positions = new Map<string | undefined, number>();
  for (const row of all) {
    const { email } = row.customer;
    const position = positions.get(email) ?? -1;
    const first = rows[position];
    if (first && isSamePerson(first.customer, row.customer)) {
      rows[position] = { ...first, customer: { ...row.customer, ...first.customer } };
      const cause = `Line ${first.line} has the same email, so the two rows make one customer.`;
      skipped.push({ line: row.line, column: null, cause });
      continue;
    }
    if (email !== undefined && !first) positions.set(email, rows.length);
    rows.push(row);
  }
  return { rows, skipped };
}
