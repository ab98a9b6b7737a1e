import { Type } from '@sinclair/typebox';
import { CHECKS, FINDING_STATUSES } from '@wallet/contracts';
import { Shape } from '@wallet/reports';

export const DoctorReport = Type.Object({
  status: { ...Shape.choice(FINDING_STATUSES), description: 'That of the worst finding.' },
  findings: Type.Array(
    Type.Object({
      check: Shape.choice(CHECKS),
      status: Shape.choice(FINDING_STATUSES),
      message: Type.String(),
      advice: Shape.nullable(Type.String({ description: 'What to do about it.' })),
    }),
  ),
});
