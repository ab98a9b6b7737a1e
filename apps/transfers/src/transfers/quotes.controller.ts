import { Controller } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  ok,
  type Quote,
  type Refused,
  type ReplyOf,
  type RequestOf,
  type Result,
  type Transfer,
  type UserId,
} from '@wallet/contracts';
import { Handles } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { TransferHooks } from '../hooks/transfer-hooks';
import { LookupLimit } from '../recipients/lookup-limit';
import { KycCheck } from './kyc-check';
import { NO_SUCH_SENDER, quote, quoteOf, senderRefusal } from './transfer.rules';

/** What a plugin gets as the recipient's id in a quote that names none. */
const NOBODY = 0;

/** What a customer may ask before paying: whether they can, and what it would cost. */
@Controller()
export class QuotesController {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly lookupLimit: LookupLimit,
    private readonly kyc: KycCheck,
    private readonly hooks: TransferHooks,
    private readonly currency: Currency,
  ) {}

  @Handles('transfers.quote')
  async quote(request: RequestOf<'transfers.quote'>): Promise<Result<Quote>> {
    const { actor, amount, recipientId = NOBODY } = request;
    // A plugin may set the fee by recipient, and so give away whether there is one.
    const found = recipientId && (await this.lookupLimit.find(actor, { id: recipientId }));
    if (found && !found.ok) return found;
    const senderId = actor.userId;
    if (senderId === undefined) return NO_SUCH_SENDER;
    const quoted =
      (await this.refusalFor('transfer', senderId)) ??
      quote({ settings: await this.accounts.settings(), currency: this.currency }, amount);
    if (!quoted.ok) return quoted;
    const fee = await this.hooks.fee({ ...quoted.value, senderId, recipientId });
    return fee.ok ? ok(quoteOf({ amount, fee: fee.value })) : fee;
  }

  @Handles('transfers.sender_refusals')
  async senderRefusals({
    userId,
  }: RequestOf<'transfers.sender_refusals'>): Promise<ReplyOf<'transfers.sender_refusals'>> {
    const [transfer, qrPay] = await Promise.all([
      this.refusalFor('transfer', userId),
      this.refusalFor('qr_pay', userId),
    ]);
    return { transfer: transfer?.refusal ?? null, qr_pay: qrPay?.refusal ?? null };
  }

  private async refusalFor(type: Transfer['type'], senderId: UserId): Promise<Refused | undefined> {
    const [settings, sender] = await Promise.all([
      this.accounts.settings(),
      this.accounts.find({ id: senderId }),
    ]);
    if (!sender) return NO_SUCH_SENDER;
    return senderRefusal(settings, type, sender) ?? this.kyc.refusalFor({ type, senderId });
  }
}
