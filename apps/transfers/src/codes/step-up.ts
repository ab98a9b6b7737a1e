import { Injectable } from '@nestjs/common';
import {
  type RequestContext,
  type PaymentToConfirm,
  refuse,
  type Result,
  type Timestamp,
} from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { TransferHooks } from '../hooks/transfer-hooks';
import { CodesService } from './codes.service';

const CODE_REQUIRED = refuse(
  'otp_required',
  'A verification code has been sent to the account email. Resubmit with the otp field.',
);

/** How every kind of payment asks for a code. */
@Injectable()
export class StepUp {
  constructor(
    private readonly bus: Bus,
    private readonly codes: CodesService,
    private readonly hooks: TransferHooks,
  ) {}

  /** Gives the id of a correct code. Without a code, it mails one and refuses. */
  async confirm(
    context: RequestContext,
    payment: PaymentToConfirm,
    code?: string,
  ): Promise<Result<string>> {
    if (code !== undefined) return this.codes.verify(context, code, payment.terms);
    const mailed = await this.mailCode(payment);
    return mailed.ok ? CODE_REQUIRED : mailed;
  }

  /** Gives the time when the code expires. Nobody gets one for a payment that would be refused. */
  async mailCode(payment: PaymentToConfirm): Promise<Result<Timestamp>> {
    const { terms, instruction, recipientLabel, note } = payment;
    const checked = await this.bus.call('ledger.check', instruction);
    const issued = checked.ok ? await this.codes.issue(terms, recipientLabel) : checked;
    if (issued.ok && instruction.do === 'transfer')
      this.hooks.codeIssued(instruction, note, issued.value);
    return issued;
  }
}
