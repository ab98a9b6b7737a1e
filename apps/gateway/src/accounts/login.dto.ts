import { Type } from '@sinclair/typebox';
import { IsIn } from 'class-validator';
import { Success } from '../common/common.dto';
import { IsEmailAddress, IsSecret, IsText } from '../input/validators';
import { ProfileDto } from './customers.dto';

export class LogInDto {
  @IsText({ description: 'An email address or a username.' }) login!: string;
  @IsSecret() password!: string;
}

export class SetUpDto extends ProfileDto {
  @IsSecret({ description: 'From the link that the server printed.' }) token!: string;
  @IsEmailAddress() email!: string;
  @IsSecret() password!: string;
}

export class NonceQuery {
  @IsIn(['rest-nonce']) action!: string;
}

export const SignedIn = Type.Object({ user_id: Type.Integer(), nonce: Type.String() });

export const SignedOut = Type.Object({
  ...Success.properties,
  logout_url: Type.Optional(
    Type.String({ description: 'Send the browser there, to sign out of the shop too.' }),
  ),
});
