import { Controller } from '@nestjs/common';
import {
  notFound,
  ok,
  type Outcome,
  type Refusal,
  type Refused,
  type RequestOf,
  type Result,
  transferIn,
  type TransferView,
  type WalletGift,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Handles, Sagas } from '@wallet/messaging';
import { checkGift, obstacle, wordedForGifts } from './wallet-gift.rules';

const NO_SUCH_SENDER = notFound('sender');

function giftIn(outcome: Outcome): Result<TransferView> {
  if (!outcome.ok) return outcome;
  const gift = transferIn(outcome.value);
  if (!gift) throw new Error('The outcome of a gift moves nothing between wallets');
  return ok(gift);
}

/** A gift from one wallet to another. The ledger's event is its only record. */
@Controller()
export class WalletGifts {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly sagas: Sagas,
  ) {}

  @Handles('gifts.send')
  async send(gift: WalletGift): Promise<Result<TransferView>> {
    const sent = await this.move(gift);
    return sent.ok ? sent : wordedForGifts(sent);
  }

  @Handles('gifts.refusal')
  async obstacle({ userId }: RequestOf<'gifts.refusal'>): Promise<Refusal | null> {
    const [settings, sender] = await Promise.all([
      this.accounts.settings(),
      this.accounts.find({ id: userId }),
    ]);
    const barred = sender ? obstacle(settings, sender) : NO_SUCH_SENDER;
    if (barred) return barred.refusal;
    if (!settings.gifts.apply_transfer_rules) return null;
    return (await this.bus.call('transfers.sender_refusals', { userId })).transfer;
  }

  private async move(gift: WalletGift): Promise<Result<TransferView>> {
    const { actor, idempotency, recipientEmail: email, amount, code } = gift;
    const [settings, sender] = await Promise.all([
      this.accounts.settings(),
      actor.userId === undefined ? null : this.accounts.find({ id: actor.userId }),
    ]);
    if (!sender) return this.refuse(gift, NO_SUCH_SENDER);
    const found =
      obstacle(settings, sender) ??
      (await this.bus.call('transfers.find_recipient', { actor, recipient: { email } }));
    const recipient = found.ok ? checkGift(sender, found.value, amount) : found;
    if (!recipient.ok) return this.refuse(gift, recipient);

    const request = { actor, idempotency, recipient: { email }, amount, code };
    return this.bus.call('transfers.send_gift', request);
  }

  private async refuse(gift: WalletGift, refused: Refused): Promise<Result<TransferView>> {
    return giftIn(await this.sagas.refuse(gift, refused));
  }
}
