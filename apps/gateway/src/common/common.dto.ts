import { Type } from '@sinclair/typebox';
import type { UserId } from '@wallet/contracts';
import { IsId, IsSecret } from '../input/validators';

export class IdParams {
  @IsId() id!: number;
}

export class UserIdParams {
  @IsId() user_id!: UserId;
}

export class TokenDto {
  @IsSecret() token!: string;
}

export const Success = Type.Object({ success: Type.Boolean() });

type CamelCase<Name> = Name extends `${infer Head}_${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

export type CamelCased<Dto> = { [Name in keyof Dto as CamelCase<Name>]: Dto[Name] };

/** A DTO under the names that bus calls use: `payout_reference` becomes `payoutReference`. */
export const camelCased = <Dto extends object>(dto: Dto): CamelCased<Dto> =>
  Object.fromEntries(
    Object.entries(dto).map(([name, value]) => [
      name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
      value,
    ]),
  ) as CamelCased<Dto>;
