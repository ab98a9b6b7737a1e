import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import type { QrCode } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import { renderSVG } from 'uqr';
import { accepted, ApiCall, Field, Route, Shape, type Wire } from '../kit';
import {
  Confirmation,
  confirmationOf,
  LONGEST_NOTE,
  Recipient,
  recipientOf,
} from './transfer-shapes';

/** The blank margin, in modules, that the QR standard asks for. */
const QUIET_ZONE = 4;

class NewQrCode {
  @Field.amount({ optional: true, about: 'Leave it out to let the payer choose.' }) amount?: Minor;
}

class ScannedCode {
  @Field.text() code!: string;
}

class QrPayment extends ScannedCode {
  @Field.amount({ optional: true, about: 'Required unless the code names one.' }) amount?: Minor;
  @Field.text({ optional: true, max: LONGEST_NOTE }) note?: string;
  @Field.secret({ optional: true, max: 64, about: 'Leave it out to have one sent.' }) otp?: string;
}

const Terms = Type.Object({
  code: Type.String(),
  url: Type.String({ format: 'uri' }),
  amount: Shape.nullable(Shape.amount),
  currency: Shape.currency,
});

const OwnCode = Type.Object({
  ...Terms.properties,
  svg: Type.String({ description: 'The URL as a QR code.' }),
});

const CodeToPay = Type.Object({ ...Terms.properties, recipient: Recipient });

@Controller()
export class QrRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'create_qr_code',
    at: 'POST C /qr_codes',
    access: 'signed-in',
    summary: 'Make a QR code by which others can pay me, and void my older one',
    input: NewQrCode,
    answer: OwnCode,
  })
  async create({ input, acting, userId }: ApiCall<NewQrCode>): Promise<Wire<typeof OwnCode>> {
    const request = { ...acting, userId, amount: input.amount };
    const created = accepted(await this.bus.call('transfers.create_qr_code', request));
    return {
      ...this.termsOf(created),
      svg: renderSVG(created.url, { ecc: 'M', border: QUIET_ZONE }),
    };
  }

  @Route({
    name: 'get_qr_code',
    at: 'GET C /qr_codes/{code}',
    access: 'signed-in',
    summary: 'Show whom a QR code pays, and how much',
    input: ScannedCode,
    answer: CodeToPay,
  })
  async show({ input }: ApiCall<ScannedCode>): Promise<Wire<typeof CodeToPay>> {
    const scanned = accepted(await this.bus.call('transfers.read_qr_code', { qrCode: input.code }));
    return { ...this.termsOf(scanned), recipient: recipientOf(scanned.owner) };
  }

  @Route({
    name: 'qr_pay',
    at: 'POST C /qr_pay',
    access: 'signed-in',
    summary: 'Pay the owner of a QR code',
    input: QrPayment,
    answer: Confirmation,
  })
  async pay({ input, acting }: ApiCall<QrPayment>): Promise<Wire<typeof Confirmation>> {
    const result = await this.bus.call('transfers.qr_pay', {
      ...acting,
      qrCode: input.code,
      amount: input.amount,
      note: input.note || undefined,
      code: input.otp || undefined,
    });
    return confirmationOf(accepted(result), this.currency);
  }

  private termsOf({ code, url, amount }: QrCode): Wire<typeof Terms> {
    const { currency } = this;
    return {
      code,
      url,
      amount: amount === null ? null : currency.toNumber(amount),
      currency: currency.code,
    };
  }
}
