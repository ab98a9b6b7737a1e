import { Type } from '@sinclair/typebox';
import type { UserId } from '@wallet/contracts';
import type { Minor } from '@wallet/money';
import { camelCase, type CamelCase } from '@wallet/reports';
import { IsAmount, IsId, IsOptionalText, IsSecret } from '../input/validators';

export class IdParams {
  @IsId() id!: number;
}

export class UserIdParams {
  @IsId() user_id!: UserId;
}

export class TokenDto {
  @IsSecret() token!: string;
}

export class AmountDto {
  @IsAmount() amount!: Minor;
}

export class NoteDto {
  @IsOptionalText({ max: 1000, description: 'The customer sees it.' }) note?: string;
}

export const Success = Type.Object({ success: Type.Boolean() });

export type CamelCased<Dto> = { [Name in keyof Dto as CamelCase<Name>]: Dto[Name] };

/** A DTO under the names that bus calls use: `payout_reference` becomes `payoutReference`. */
export const camelCased = <Dto extends object>(dto: Dto): CamelCased<Dto> =>
  Object.fromEntries(
    Object.entries(dto).map(([name, value]) => [camelCase(name), value]),
  ) as CamelCased<Dto>;
