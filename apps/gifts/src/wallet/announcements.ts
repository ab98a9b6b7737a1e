import { Injectable } from '@nestjs/common';
import { transferId, transferIn, type TransferView, type User } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Consumers, Outbox } from '@wallet/messaging';
import { Currency } from '@wallet/money';

/** Tells of each wallet gift in the ledger's stream, whichever service posted it. */
@Injectable()
export class Announcements {
  constructor(
    private readonly outbox: Outbox,
    private readonly currency: Currency,
    consumers: Consumers,
    accounts: AccountsClient,
  ) {
    consumers.subscribe({
      name: 'wallet-gifts',
      source: 'ledger',
      prepare: async (events) => {
        const gifts = events
          .flatMap(({ event }) => (event.type === 'Posted' && transferIn(event)) || [])
          .filter(({ type }) => type === 'gift');
        if (gifts.length === 0) return undefined;
        const senders = await accounts.usersById(gifts.map(({ senderId }) => senderId));
        return (transaction) => {
          for (const gift of gifts) this.announce(transaction, gift, senders.get(gift.senderId));
          return Promise.resolve();
        };
      },
    });
  }

  private announce(transaction: Transaction, gift: TransferView, sender: User | undefined): void {
    const { outbox, currency } = this;
    outbox.add(transaction, {
      type: 'mail.requested',
      template: 'gift_received',
      to: { userId: gift.recipientId },
      about: [gift.senderId],
      facts: { amount: gift.amount, sender: sender?.firstName ?? null, message: null },
    });
    outbox.add(transaction, {
      type: 'webhook.requested',
      event: 'gift.sent',
      userId: gift.senderId,
      body: {
        transfer_id: transferId(gift.number),
        sender_id: gift.senderId,
        recipient_id: gift.recipientId,
        amount: currency.format(gift.amount),
        fee: currency.format(gift.fee),
        currency: currency.code,
        timestamp: gift.createdAt,
      },
    });
  }
}
