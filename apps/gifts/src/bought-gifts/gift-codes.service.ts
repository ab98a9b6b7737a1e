import { randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ok, refuse, type Result, type UserId } from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { Clock, digest, HOUR, SECOND } from '@wallet/platform';
import { change, type Gift } from './gift.entity';
import { News } from '../bought/news';

/** Without the characters that are mistaken for each other. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTVWXYZ';
const GUESSES_PER_HOUR = 5;

const INVALID = refuse('invalid_code', 'That gift code is not valid.');

const randomGroup = (): string =>
  Array.from({ length: 5 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');

/** A code has 98 random bits, so its plain digest gives nothing away and outlives any secret. */
const hashOf = (code: string): string => digest(code.toUpperCase().replace(/[\s-]/g, ''));

/** The codes of gifts that no account can take yet. Only the mail holds one in full. */
@Injectable()
export class HeldCodes {
  constructor(
    private readonly news: News,
    private readonly clock: Clock,
  ) {}

  /** Mails a new code, which voids the older one. */
  async issue(transaction: Transaction, gift: Gift): Promise<void> {
    const code = Array.from({ length: 4 }, randomGroup).join('-');
    await change(transaction, gift.id, { code_hash: hashOf(code) });
    this.news.code(transaction, gift, code);
  }

  /** Locks the code's gift. A customer's guesses take turns, so parallel calls gain none. */
  async lookUp(transaction: Transaction, userId: UserId, code: string): Promise<Result<Gift>> {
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
    const gift = await transaction.first<Gift>(
      'SELECT * FROM gifts.gifts WHERE code_hash = $1 FOR UPDATE',
      [hashOf(code)],
    );
    if (gift) return ok(gift);
    await transaction.query(
      'UPDATE gifts.guesses SET wrong = wrong + 1, forget_at = $2 WHERE user_id = $1',
      [userId, this.clock.date(HOUR)],
    );
    return INVALID;
  }
}
