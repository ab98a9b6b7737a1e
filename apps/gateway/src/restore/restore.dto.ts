import { Type } from '@sinclair/typebox';
import { MOST_WITHDRAWALS_IN_DOUBT } from '@wallet/contracts';
import { Shape } from '@wallet/reports';
import { IsOptional } from 'class-validator';
import { IsId, IsList } from '../input/validators';
import { WithdrawalSummary } from '../withdrawals/withdrawals.dto';

export class ResumeDto {
  @IsOptional()
  @IsId({ each: true })
  @IsList({
    max: MOST_WITHDRAWALS_IN_DOUBT,
    description:
      'The withdrawals that were paid after the backup. They are approved without a webhook or mail.',
  })
  paid?: number[];
}

export const RestoreReview = Type.Object({
  paused: Type.Boolean(),
  backup_taken_at: Shape.nullable(Shape.time),
  restored_at: Shape.nullable(Shape.time),
  withdrawals: Type.Array(WithdrawalSummary, {
    description: `Pending in the backup, and perhaps paid since. The newest ${MOST_WITHDRAWALS_IN_DOUBT}.`,
  }),
  withdrawals_total: Type.Integer(),
  waiting: Type.Array(
    Type.Object({
      channel: Shape.choice(['mail', 'webhook'] as const),
      name: Type.String({ description: "A mail's template, or a webhook's event." }),
      from_backup: Type.Integer({ description: 'The old store has probably sent these.' }),
      since_restore: Type.Integer(),
    }),
  ),
});
