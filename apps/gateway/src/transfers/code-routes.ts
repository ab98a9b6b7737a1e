import { Controller } from '@nestjs/common';
import { Type } from '@sinclair/typebox';
import type { TransferRequest, UserId, UserQuery } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import { accepted, ApiCall, Field, missingParams, Route, Shape, type Wire } from '../kit';
import { Confirmation, confirmationOf, LONGEST_NOTE, Price, priceOf } from './transfer-shapes';

class AmountToSend {
  @Field.amount() amount!: Minor;
}

class QuoteRequest extends AmountToSend {
  @Field.id({ optional: true, about: 'For a store whose plugins set the fee by recipient.' })
  recipient_id?: UserId;
}

class Draft extends AmountToSend {
  @Field.id({ optional: true, about: 'Required unless `recipient` is given.' })
  recipient_id?: UserId;
  @Field.text({ optional: true, about: 'An email address or a username.' }) recipient?: string;
  @Field.text({ optional: true, max: LONGEST_NOTE }) note?: string;
}

class DraftWithCode extends Draft {
  @Field.secret({ max: 64 }) otp!: string;
}

class DraftWithOptionalCode extends Draft {
  @Field.secret({ optional: true, max: 64, about: 'Leave it out to have one sent.' }) otp?: string;
}

class Sender {
  @Field.id() user_id!: UserId;
}

const CodeSent = Type.Object({
  recipient_id: Type.Integer(),
  ...Price.properties,
  expires_at: Shape.time,
  resend_after: Type.Integer({ description: 'Seconds until another code may be asked for.' }),
});

const Sent = Type.Object({ ...Confirmation.properties, fee: Shape.amount });

function recipientOf({ recipient_id: id, recipient: login }: Draft): UserQuery {
  if (id !== undefined) return { id };
  if (login) return { login };
  throw missingParams(['recipient_id']);
}

const requestOf = ({ input, acting }: ApiCall<Draft>): TransferRequest => ({
  ...acting,
  recipient: recipientOf(input),
  amount: input.amount,
  note: input.note || undefined,
});

/** A transfer in two steps: ask for a code, then confirm with it. */
@Controller()
export class TransferCodeRoutes {
  constructor(
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  @Route({
    name: 'quote_transfer',
    at: 'POST C /transfer_quote',
    access: 'signed-in',
    unknownParameters: 'tolerated',
    summary: 'Work out the fee and total of a transfer',
    input: QuoteRequest,
    answer: Price,
  })
  async quote({ input, actor }: ApiCall<QuoteRequest>): Promise<Wire<typeof Price>> {
    const request = { actor, amount: input.amount, recipientId: input.recipient_id };
    const quote = accepted(await this.bus.call('transfers.quote', request));
    return priceOf(quote, this.currency);
  }

  @Route({
    name: 'send_otp',
    at: 'POST C /send_otp',
    access: 'signed-in',
    summary: 'Check a transfer, and send the code that confirms it',
    input: Draft,
    answer: CodeSent,
  })
  async sendCode(call: ApiCall<Draft>): Promise<Wire<typeof CodeSent>> {
    const sent = accepted(await this.bus.call('transfers.send_code', requestOf(call)));
    return {
      recipient_id: sent.recipientId,
      ...priceOf(sent, this.currency),
      expires_at: sent.expiresAt,
      resend_after: sent.resendAfterSeconds,
    };
  }

  @Route({
    name: 'verify_otp',
    at: 'POST C /verify_otp/{otp}',
    access: 'signed-in',
    summary: 'Carry out the transfer that a code was sent for',
    input: DraftWithCode,
    answer: Confirmation,
  })
  async confirm(call: ApiCall<DraftWithCode>): Promise<Wire<typeof Confirmation>> {
    const request = { ...requestOf(call), code: call.input.otp };
    return confirmationOf(
      accepted(await this.bus.call('transfers.confirm', request)),
      this.currency,
    );
  }

  @Route({
    name: 'send_money',
    at: 'POST C /send',
    access: 'signed-in',
    summary: 'Carry out a transfer, with a code only if the store asks for one',
    input: DraftWithOptionalCode,
    answer: Sent,
  })
  async send(call: ApiCall<DraftWithOptionalCode>): Promise<Wire<typeof Sent>> {
    const { bus, currency } = this;
    const request = { ...requestOf(call), code: call.input.otp || undefined };
    const transfer = accepted(await bus.call('transfers.send', request));
    return { ...confirmationOf(transfer, currency), fee: currency.toNumber(transfer.fee) };
  }

  @Route({
    name: 'clear_code_block',
    at: 'DELETE A /customers/{user_id}/code_block',
    access: 'staff',
    permission: 'customers:write',
    unknownParameters: 'tolerated',
    summary: "Forget a customer's wrong guesses, so that they can get codes again",
    input: Sender,
  })
  async clearBlock({ input, actor }: ApiCall<Sender>): Promise<void> {
    accepted(await this.bus.call('transfers.forgive_guesses', { actor, userId: input.user_id }));
  }
}
