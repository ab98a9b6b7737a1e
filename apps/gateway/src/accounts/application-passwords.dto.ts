import { Type } from '@sinclair/typebox';
import { Shape } from '@wallet/reports';
import { IsOptional } from 'class-validator';
import { IsId, IsText, NeverBlank } from '../input/validators';

export class CreateApplicationPasswordDto {
  @IsText({ description: 'What it is for.' }) name!: string;
}

export class RevokeApplicationPasswordsQuery {
  @IsOptional() @NeverBlank() @IsId({ description: 'Only this one.' }) id?: number;
}

export const ListedPassword = Type.Object({
  id: Type.Integer(),
  name: Type.String(),
  created_at: Shape.time,
  last_used_at: Shape.nullable(Shape.time),
});
export const IssuedPassword = Type.Object({
  ...ListedPassword.properties,
  password: Type.String(),
});
export const Revoked = Type.Object({ revoked: Type.Integer() });
