import { Injectable } from '@nestjs/common';
import {
  type LedgerEvent,
  notFound,
  ok,
  type Published,
  type Refusal,
  type Refused,
  type RequestOf,
  type Result,
  transferIn,
  type TransferView,
  type WalletGift,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Consumers, type Effect, Outbox, Sagas } from '@wallet/messaging';
import { checkGift, senderRefusal, wordedForGifts } from './wallet-gift.rules';

const NO_SUCH_SENDER = notFound('sender');

/** A gift from one wallet to another. The ledger's event is its only record. */
@Injectable()
export class WalletGiftsService {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly sagas: Sagas,
    private readonly outbox: Outbox,
    consumers: Consumers,
  ) {
    consumers.subscribe({
      name: 'wallet-gifts',
      source: 'ledger',
      prepare: (events) => this.publishSent(events),
    });
  }

  async send(gift: WalletGift): Promise<Result<TransferView>> {
    const { actor, idempotency, recipientEmail: email, amount, code } = gift;
    const request = { actor, idempotency, recipient: { email }, amount, code };
    const checked = await this.check(gift);
    const sent = checked.ok
      ? await this.bus.call('transfers.send_gift', request)
      : await this.refuse(gift, checked);
    return sent.ok ? sent : wordedForGifts(sent);
  }

  async refusalFor({ userId }: RequestOf<'gifts.refusal'>): Promise<Refusal | null> {
    const [settings, sender] = await Promise.all([
      this.accounts.settings(),
      this.accounts.find({ id: userId }),
    ]);
    const refused = sender ? senderRefusal(settings, sender) : NO_SUCH_SENDER;
    if (refused) return refused.refusal;
    if (!settings.gifts.apply_transfer_rules) return null;
    return (await this.bus.call('transfers.sender_refusals', { userId })).transfer;
  }

  private async check(gift: WalletGift): Promise<Result<unknown>> {
    const { actor, recipientEmail: email, amount } = gift;
    const [settings, sender] = await Promise.all([
      this.accounts.settings(),
      actor.userId === undefined ? null : this.accounts.find({ id: actor.userId }),
    ]);
    if (!sender) return NO_SUCH_SENDER;
    const found =
      senderRefusal(settings, sender) ??
      (await this.bus.call('transfers.find_recipient', { actor, recipient: { email } }));
    return found.ok ? checkGift(sender, found.value, amount) : found;
  }

  /** If the caller's idempotency key has already sent a gift, the answer is that gift. */
  private async refuse(gift: WalletGift, refused: Refused): Promise<Result<TransferView>> {
    const outcome = await this.sagas.refuse(gift, refused);
    if (!outcome.ok) return outcome;
    const sent = transferIn(outcome.value);
    if (!sent) throw new Error('The outcome of a gift moves nothing between wallets');
    return ok(sent);
  }

  /** The transfers service posts the gift, so this service learns of it from the ledger's stream. */
  private async publishSent(
    events: readonly Published<LedgerEvent>[],
  ): Promise<Effect | undefined> {
    const gifts = events
      .flatMap(({ event }) => (event.type === 'Posted' && transferIn(event)) || [])
      .filter(({ type }) => type === 'gift');
    if (gifts.length === 0) return undefined;
    const senders = await this.accounts.usersById(gifts.map(({ senderId }) => senderId));
    return (transaction) => {
      for (const transfer of gifts) {
        const { senderId } = transfer;
        const sender = senders.get(senderId)?.firstName ?? null;
        this.outbox.add(transaction, { type: 'gift.sent', transfer, sender, about: [senderId] });
      }
      return Promise.resolve();
    };
  }
}
