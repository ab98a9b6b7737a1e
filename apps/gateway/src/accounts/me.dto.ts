import { Type } from '@sinclair/typebox';
import type { Refusal } from '@wallet/contracts';
import { Shape, Wallet, type Wire } from '@wallet/reports';
import { IsOptional } from 'class-validator';
import { IsEmailAddress, IsFlag, IsOptionalSecret } from '../input/validators';
import { Account, ContactChange, ProfileDto, RevokedPasswords } from './customers.dto';

export class ChangeMeDto extends ProfileDto {
  @IsOptional() @IsEmailAddress({ description: 'Counts once it is verified.' }) email?: string;
  @IsOptionalSecret({ description: 'The new password.' }) password?: string;
  @IsFlag({ description: 'The self-lock.' }) transfers_disabled?: boolean;
  @IsOptionalSecret({
    description: 'Needed to change email, phone or password, or to lift the self-lock.',
  })
  current_password?: string;
  @IsOptionalSecret({
    description: 'The mailed code: for a new email or phone, or for an account without a password.',
  })
  otp?: string;
}

const Feature = Type.Object({
  open: Type.Boolean(),
  reason: Shape.nullable(Type.String({ description: 'The error code that using it would give.' })),
  message: Shape.nullable(Type.String()),
});

export const featureOf = (refusal: Refusal | null): Wire<typeof Feature> => ({
  open: refusal === null,
  reason: refusal?.code ?? null,
  message: refusal?.message ?? null,
});

export const Me = Type.Object({
  ...Wallet.properties,
  ...Account.properties,
  pending_email: Shape.nullable(Type.String()),
  contact_change: Shape.nullable(ContactChange),
  revoked_application_passwords: RevokedPasswords,
  has_password: Type.Boolean(),
  owed: Type.Object({
    bnpl: Shape.amount,
    shortfall: { ...Shape.amount, description: 'Collected as money arrives.' },
  }),
  kyc_asked: Type.Boolean({ description: 'Whether any feature of the store needs approved KYC.' }),
  features: Type.Object({
    transfers: Feature,
    qr_pay: Feature,
    gifts: Feature,
    money_requests: Feature,
    refund_requests: Feature,
    bnpl: Feature,
    withdrawals: Type.Object({
      ...Feature.properties,
      withdrawable: { ...Shape.amount, description: 'Zero while withdrawals are closed.' },
    }),
  }),
});
