import { Type } from '@sinclair/typebox';
import type { UserId } from '@wallet/contracts';
import { Shape } from '@wallet/reports';
import { IsOptional } from 'class-validator';
import { IsId, IsOptionalText } from '../input/validators';
import { PeriodPageQuery } from '../lists/list.dto';

export class AuditLogQuery extends PeriodPageQuery {
  @IsOptional() @IsId({ description: 'Who acted.' }) actor_id?: UserId;
  @IsOptional() @IsId() api_key_id?: number;
  @IsOptional() @IsId({ description: 'The customer concerned.' }) user_id?: UserId;
  @IsOptionalText({ description: 'Such as `customer.updated`, or `customer` for all of those.' })
  action?: string;
  @IsOptionalText({ description: 'Such as `api_key:7`.' }) subject?: string;
}

const State = Shape.nullable(Type.Unsafe<object>({ type: 'object' }));

export const AuditEntry = Type.Object({
  id: Type.Integer(),
  created_at: Shape.time,
  via: Type.String({ examples: ['session', 'application_password', 'api_key', 'cli'] }),
  actor_id: Shape.nullable(Type.Integer()),
  actor_name: Shape.nullable(Type.String()),
  actor_role: Shape.nullable(Type.String()),
  api_key_id: Shape.nullable(Type.Integer()),
  action: Type.String(),
  user_id: Shape.nullable(Type.Integer()),
  subject: Shape.nullable(Type.String()),
  before: State,
  after: State,
});
