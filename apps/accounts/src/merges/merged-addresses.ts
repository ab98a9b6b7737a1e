import type { UserId } from '@wallet/contracts';
import type { Session } from '@wallet/database';

/** For each of these addresses that an account had when it was merged, the account that was kept. */
export async function keptIdsByAddress(
  session: Session,
  addresses: readonly string[],
): Promise<Map<string, UserId>> {
  const rows = await session.query<{ address: string; merged_into: UserId }>(
    `SELECT address, merged_into
     FROM accounts.users, LATERAL (SELECT former_emails[cardinality(former_emails)]) AS last (address)
     WHERE merged_into IS NOT NULL AND address = ANY ($1)`,
    [addresses],
  );
  return new Map(rows.map((row) => [row.address, row.merged_into]));
}
