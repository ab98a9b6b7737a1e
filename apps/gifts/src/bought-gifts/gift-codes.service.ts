import { randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  ok,
  refuse,
  type Result,
  type User,
  type UserId,
  WALLET_PAGES_PATH,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { MailboxLinks } from '@wallet/accounts-client';
import { Outbox } from '@wallet/messaging';
import { Clock, Config, digest, HOUR, SECOND } from '@wallet/platform';
import { type GiftEntity, lockGift, updateGift } from './gift.entity';

/** Leaves out the characters that are mistaken for each other. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTVWXYZ';
const GUESSES_PER_HOUR = 5;

const randomGroup = (): string =>
  Array.from({ length: 5 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');

/** A code has 98 random bits, so an unkeyed digest is safe, and survives a change of the store's secret. */
const hashOf = (code: string): string => digest(code.toUpperCase().replace(/[\s-]/g, ''));

/** The codes and links by which the reader of a mailbox gets a held gift. Neither is stored in full. */
@Injectable()
export class GiftCodesService {
  constructor(
    private readonly outbox: Outbox,
    private readonly links: MailboxLinks,
    private readonly clock: Clock,
    private readonly config: Config,
  ) {}

  /** The new code voids the older one. */
  async mailCode(transaction: Transaction, gift: GiftEntity): Promise<void> {
    const code = Array.from({ length: 4 }, randomGroup).join('-');
    const link = `${this.config.publicUrl}${WALLET_PAGES_PATH}`;
    const { amount, buyerFirstName: sender, message } = gift;
    await updateGift(transaction, gift.id, { codeHash: hashOf(code) });
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'gift_held',
      to: { email: gift.recipientEmail },
      about: [gift.buyerId],
      facts: { amount, sender, message, code, link },
    });
  }

  async mailLink(transaction: Transaction, gift: GiftEntity, account: User): Promise<void> {
    await updateGift(transaction, gift.id, { askedUserId: account.id });
    this.outbox.add(transaction, {
      type: 'mail.requested',
      template: 'gift_needs_proof',
      // It goes to the bare address, since the name in the account may be a stranger's.
      to: { email: gift.recipientEmail },
      facts: { amount: gift.amount, link: this.links.linkFor(account) },
    });
  }

  /** The upsert locks the customer's counter, so that parallel calls gain no extra guesses. */
  async lockByCode(
    transaction: Transaction,
    userId: UserId,
    code: string,
  ): Promise<Result<GiftEntity>> {
    const guesses = await transaction.first<{ wrong: number; forget_at: Date }>(
      `INSERT INTO gifts.guesses AS earlier (user_id, wrong, forget_at) VALUES ($1, 0, $2)
       ON CONFLICT (user_id) DO UPDATE
       SET wrong = CASE WHEN earlier.forget_at > $2 THEN earlier.wrong ELSE 0 END
       RETURNING wrong, forget_at`,
      [userId, this.clock.date()],
    );
    if (guesses && guesses.wrong >= GUESSES_PER_HOUR) {
      const waitMs = guesses.forget_at.getTime() - this.clock.now();
      return refuse('too_many_requests', 'Too many wrong codes were entered. Try again later.', {
        retryAfterSeconds: Math.max(Math.ceil(waitMs / SECOND), 1),
      });
    }
    const gift = await lockGift(transaction, { codeHash: hashOf(code) });
    if (gift) return ok(gift);
    await transaction.query(
      'UPDATE gifts.guesses SET wrong = wrong + 1, forget_at = $2 WHERE user_id = $1',
      [userId, this.clock.date(HOUR)],
    );
    return refuse('invalid_code', 'That gift code is not valid.');
  }
}
