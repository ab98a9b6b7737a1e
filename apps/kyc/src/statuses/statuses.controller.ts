import { Controller } from '@nestjs/common';
import type { KycStatus, UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';

/** What the other services ask before they open a gated feature. */
@Controller()
export class Statuses {
  constructor(private readonly database: Database) {}

  @Handles('kyc.statuses')
  async of(userIds: readonly UserId[]): Promise<KycStatus[]> {
    const rows = await this.database.query<{ user_id: UserId; status: KycStatus }>(
      `SELECT DISTINCT ON (user_id) user_id, status FROM kyc.submissions
       WHERE user_id = ANY($1) ORDER BY user_id, id DESC`,
      [userIds],
    );
    const statuses = new Map(rows.map((row) => [row.user_id, row.status]));
    return userIds.map((userId) => statuses.get(userId) ?? 'not_submitted');
  }

  @Handles('kyc.count_pending')
  async countPending(): Promise<number> {
    const row = await this.database.first<{ count: number }>(
      `SELECT count(*)::int AS count FROM kyc.submissions WHERE status = 'pending'`,
    );
    return row?.count ?? 0;
  }
}
