import type { KycReceipt, UserId } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';

const RECEIPT = 'id, user_id AS "userId", status';

/** Changes to one customer's status take turns, even before there is a row to lock. */
export async function lockLatest(
  transaction: Transaction,
  userId: UserId,
): Promise<KycReceipt | undefined> {
  await transaction.query(`SELECT pg_advisory_xact_lock(hashtext('kyc'), $1::int)`, [userId]);
  return transaction.first<KycReceipt>(
    `SELECT ${RECEIPT} FROM kyc.submissions WHERE user_id = $1 ORDER BY id DESC LIMIT 1`,
    [userId],
  );
}

/** `identity` is sealed, or null where staff vouch for the customer. */
export async function openSubmission(
  transaction: Transaction,
  { userId, identity, at }: { userId: UserId; identity: string | null; at: Date },
): Promise<KycReceipt> {
  const receipt = await transaction.first<KycReceipt>(
    `INSERT INTO kyc.submissions (user_id, status, identity, submitted_at)
     VALUES ($1, 'pending', $2, $3) RETURNING ${RECEIPT}`,
    [userId, identity, at],
  );
  if (!receipt) throw new Error('The submission was not stored');
  return receipt;
}
