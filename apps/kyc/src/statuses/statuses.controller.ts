import { Controller } from '@nestjs/common';
import type { KycStatus, ReplyOf, RequestOf, UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { SubmissionEntity } from '../submissions/submission.entity';
import { kycRefusal } from './status.rules';

@Controller()
export class StatusesController {
  constructor(private readonly database: Database) {}

  @Handles('kyc.refusal')
  async refusal({ feature, parties }: RequestOf<'kyc.refusal'>): Promise<ReplyOf<'kyc.refusal'>> {
    return kycRefusal(feature, parties, await this.statuses(parties.map(({ userId }) => userId)));
  }

  @Handles('kyc.statuses')
  async statuses(userIds: readonly UserId[]): Promise<KycStatus[]> {
    const rows = await this.database.query<{ user_id: UserId; status: KycStatus }>(
      `SELECT DISTINCT ON (user_id) user_id, status FROM kyc.submissions
       WHERE user_id = ANY($1) ORDER BY user_id, id DESC`,
      [userIds],
    );
    const statuses = new Map(rows.map((row) => [row.user_id, row.status]));
    return userIds.map((userId) => statuses.get(userId) ?? 'not_submitted');
  }

  @Handles('kyc.count_pending')
  countPending(): Promise<number> {
    return this.database.manager.countBy(SubmissionEntity, { status: 'pending' });
  }
}
