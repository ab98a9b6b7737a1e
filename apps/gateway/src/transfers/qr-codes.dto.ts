import { Type } from '@sinclair/typebox';
import type { Minor } from '@wallet/money';
import { Shape } from '@wallet/reports';
import { IsOptional } from 'class-validator';
import { IsAmount, IsOptionalOtp, IsOptionalText, IsText } from '../input/validators';
import { LONGEST_NOTE, Recipient } from './transfers.dto';

export class CreateQrCodeDto {
  @IsOptional() @IsAmount({ description: 'Leave it out to let the payer choose.' }) amount?: Minor;
}

export class QrCodeDto {
  @IsText() code!: string;
}

export class QrPayDto extends QrCodeDto {
  @IsOptional() @IsAmount({ description: 'Required unless the code names one.' }) amount?: Minor;
  @IsOptionalText({ max: LONGEST_NOTE }) note?: string;
  @IsOptionalOtp() otp?: string;
}

const Terms = Type.Object({
  code: Type.String(),
  url: Type.String({ format: 'uri' }),
  amount: Shape.nullable(Shape.amount),
  currency: Shape.currency,
});

export const OwnCode = Type.Object({
  ...Terms.properties,
  svg: Type.String({ description: 'The URL as a QR code.' }),
});

export const CodeToPay = Type.Object({
  ...Terms.properties,
  recipient: Shape.from('owner', Recipient),
});
