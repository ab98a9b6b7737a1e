import { Type } from '@sinclair/typebox';
import { Success, TokenDto } from '../common/common.dto';
import { IsEmailAddress, IsOptionalSecret, IsOptionalText, IsSecret } from '../input/validators';
import { ProfileDto, RevokedPasswords } from './customers.dto';

export class RegisterDto extends ProfileDto {
  @IsEmailAddress() email!: string;
  @IsSecret() password!: string;
}

export class ConfirmMailboxDto {
  @IsSecret({ description: 'From the link in the mail.' }) token!: string;
}

export class VerifyEmailDto extends TokenDto {
  @IsOptionalSecret({ description: 'Needed unless a signed-in user confirms a new address.' })
  password?: string;
}

export class RequestPasswordResetDto {
  @IsOptionalText({ description: 'An email address or a username.' }) login?: string;
  @IsOptionalText({ description: 'Another name for `login`.' }) email?: string;
}

export class ResetPasswordDto extends TokenDto {
  @IsSecret({ description: 'The new password.' }) password!: string;
}

export const Notice = Type.Object({ message: Type.String() });
export const Verified = Type.Object({ user_id: Type.Integer() });
export const ResetDone = Type.Object({
  ...Success.properties,
  revoked_application_passwords: RevokedPasswords,
});
