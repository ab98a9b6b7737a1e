import { Injectable } from '@nestjs/common';
import {
  expiredIn,
  type GiftMails,
  type Receipt,
  type User,
  type UserId,
  WALLET_PAGES_PATH,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { MailboxLinks } from '@wallet/accounts-client';
import { Outbox } from '@wallet/messaging';
import { Currency, type Minor } from '@wallet/money';
import { Clock, Config } from '@wallet/platform';
import { type Gift, referenceOf } from '../bought-gifts/gift.entity';

const factsOf = (gift: Gift): GiftMails['gift_received'] => ({
  amount: gift.amount,
  sender: gift.buyer_first_name,
  message: gift.message,
});

function shortfallIn(receipt: Receipt, gift: Gift): Minor | null {
  const debts = receipt.type === 'Posted' ? receipt.debts : undefined;
  return debts?.find(({ id }) => id === referenceOf(gift))?.amount ?? null;
}

/** The mails and webhooks of bought gifts. */
@Injectable()
export class News {
  constructor(
    private readonly outbox: Outbox,
    private readonly links: MailboxLinks,
    private readonly currency: Currency,
    private readonly clock: Clock,
    private readonly config: Config,
  ) {}

  code(transaction: Transaction, gift: Gift, code: string): void {
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'gift_held',
      to: { email: gift.recipient_email },
      about: [gift.buyer_id],
      facts: { ...factsOf(gift), code, link: `${this.config.publicUrl}${WALLET_PAGES_PATH}` },
    });
  }

  link(transaction: Transaction, gift: Gift, account: User): void {
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'gift_needs_proof',
      // To the bare address, since the name in the account may be a stranger's.
      to: { email: gift.recipient_email },
      facts: { amount: gift.amount, link: this.links.linkFor(account) },
    });
  }

  delivered(transaction: Transaction, gift: Gift, userId: UserId): void {
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'gift_received',
      to: { userId },
      about: [gift.buyer_id],
      facts: factsOf(gift),
    });
    this.outbox.add(transaction, {
      type: 'gift.fulfilled',
      email: gift.recipient_email,
      amount: gift.amount,
      orderId: Number(gift.order_id),
    });
    this.status(transaction, gift);
  }

  reversed(transaction: Transaction, gift: Gift, userId: UserId, receipt: Receipt): void {
    this.takenBack(transaction, gift, userId, gift.amount, receipt);
    this.status(transaction, gift, {
      shortfall: this.currency.format(shortfallIn(receipt, gift) ?? 0n),
    });
  }

  takenBack(
    transaction: Transaction,
    gift: Gift,
    userId: UserId,
    amount: Minor,
    receipt: Receipt,
  ): void {
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'gift_reversed',
      to: { userId },
      facts: { amount, shortfall: shortfallIn(receipt, gift), expired: expiredIn(receipt) },
    });
  }

  /** The webhook for the status that the gift has just reached. */
  status(transaction: Transaction, gift: Gift, more: object = {}): void {
    this.outbox.add(transaction, {
      type: 'webhook.requested',
      event: `gift.${gift.status}`,
      userId: gift.recipient_id ?? gift.buyer_id ?? undefined,
      body: {
        id: gift.id,
        order_id: Number(gift.order_id),
        line_id: Number(gift.line_id),
        status: gift.status,
        recipient_email: gift.recipient_email,
        recipient_id: gift.recipient_id,
        amount: this.currency.format(gift.amount),
        currency: this.currency.code,
        delivery_date: gift.delivery_date,
        timestamp: this.clock.date().toISOString(),
        ...more,
      },
    });
  }
}
