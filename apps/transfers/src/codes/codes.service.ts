import { randomInt, randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type RequestContext,
  type Actor,
  type CodeTerms,
  ok,
  type Outcome,
  refuse,
  type Refused,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { type Saga, Jobs, type Move, Outbox, Sagas } from '@wallet/messaging';
import {
  Clock,
  DAY,
  HOUR,
  Keyring,
  MINUTE,
  randomToken,
  SECOND,
  type Secret,
} from '@wallet/platform';
import bcrypt from 'bcrypt';
import { LessThan, MoreThan } from 'typeorm';
import { codeMail } from './code-mail';
import { CodeEntity, GuessEntity } from './code.entity';

export const RESEND_AFTER_SECONDS = 30;
const LIFETIME_MS = 10 * MINUTE;
const GUESSES_PER_CODE = 5;
const GUESSES_PER_DAY = 20;
/** Low, because the code is first keyed with the store's secret, which stops an offline search. */
const BCRYPT_COST = 8;

const INVALID = refuse('invalid_otp', 'That code is not valid for this payment.');
const EXPIRED = refuse('expired_otp', 'That code has expired. Ask for a new one.');

/** A code is hashed together with its terms, so it is wrong for any other payment. */
function macOf(secret: Secret, code: string, terms: CodeTerms): string {
  const { type, senderId, recipientId, amount, fee, subject } = terms;
  const parts = [code, type, senderId, recipientId, amount, fee];
  return secret.mac('transfer code', JSON.stringify(subject ? [...parts, subject] : parts));
}

/** One-time codes. A sender has one at most; its row is the lock for counting guesses. */
@Injectable()
export class CodesService {
  private readonly spendCode: Saga<{ codeId: string }>;

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    sagas: Sagas,
    private readonly keyring: Keyring,
    private readonly clock: Clock,
    jobs: Jobs,
  ) {
    // If the ledger refuses, the code stays usable, so the sender can top up and confirm again.
    this.spendCode = sagas.define('spend code', ({ manager }, { codeId: id }, outcome) =>
      outcome.ok
        ? manager.delete(CodeEntity, { id })
        : manager.update(CodeEntity, { id }, { spent: false }),
    );
    jobs.every('forget old codes', HOUR, async () => {
      await database.manager.delete(GuessEntity, { at: LessThan(clock.date(-DAY)) });
      await database.manager.delete(CodeEntity, { issuedAt: LessThan(clock.date(-DAY)) });
    });
    jobs.afterClockSetBack(async () => {
      const ahead = MoreThan(clock.date(HOUR));
      await database.manager.delete(GuessEntity, { at: ahead });
      await database.manager.delete(CodeEntity, { issuedAt: ahead });
    });
  }

  /** Mails a new code, which voids the older one. Gives the time when it expires. */
  async issue(terms: CodeTerms, recipient: string): Promise<Result<string>> {
    const { senderId } = terms;
    const code = String(randomInt(1_000_000)).padStart(6, '0');
    const secret = this.keyring.current;
    const hash = await bcrypt.hash(macOf(secret, code, terms), BCRYPT_COST);

    return this.database.transaction(async (transaction) => {
      const blocked = await this.dailyBlock(transaction, senderId);
      if (blocked) return blocked;
      const now = this.clock.now();
      const issued = await transaction.first(
        `INSERT INTO transfers.codes AS older (sender_id, id, hash, secret_id, issued_at) VALUES ($1, $2, $3, $4, $5)
         ON CONFLICT (sender_id) DO UPDATE SET id = $2, hash = $3, secret_id = $4, issued_at = $5, spent = false, entered = false
         WHERE older.spent OR older.entered OR older.issued_at <= $6 RETURNING 1`,
        [
          senderId,
          randomUUID(),
          hash,
          secret.id,
          new Date(now),
          new Date(now - RESEND_AFTER_SECONDS * SECOND),
        ],
      );
      if (!issued) {
        const older = await transaction.manager.findOneByOrFail(CodeEntity, { senderId });
        return this.tooSoon(
          'A code was sent a moment ago. Wait before asking for another.',
          older.issuedAt,
          RESEND_AFTER_SECONDS * SECOND,
        );
      }
      const expiresAt = new Date(now + LIFETIME_MS).toISOString();
      this.outbox.add(transaction, codeMail(terms, { code, recipient, expiresAt }));
      return ok(expiresAt);
    });
  }

  /** Gives the id of the sender's code, if this is it and it was issued for these terms. */
  async verify(context: RequestContext, code: string, terms: CodeTerms): Promise<Result<string>> {
    const guess = await this.countGuess(context, terms.senderId, code);
    if (!guess.ok) return guess;
    const { issued, attempt } = guess.value;
    const secret = this.keyring.find(issued.secretId);
    const isRight = secret && (await bcrypt.compare(macOf(secret, code, terms), issued.hash));
    if (!isRight) return INVALID;

    await this.database.transaction(async ({ manager }) => {
      await manager.update(CodeEntity, { id: issued.id }, { entered: true });
      await manager.delete(GuessEntity, { codeId: issued.id, attempt });
    });
    return ok(issued.id);
  }

  /** Posts the move that a verified code is for, unless another call has spent the code. */
  spend(context: RequestContext, codeId: string, move: Move): Promise<Outcome> {
    return this.spendCode.run(context, async ({ manager }) => {
      const { affected } = await manager.update(
        CodeEntity,
        { id: codeId, spent: false },
        { spent: true },
      );
      return affected ? ok({ subject: { codeId }, move }) : INVALID;
    });
  }

  /** The live code goes too: otherwise it would get five more guesses. */
  async forgiveGuesses(actor: Actor, senderId: UserId): Promise<void> {
    await this.database.transaction(async (transaction) => {
      await transaction.manager.delete(CodeEntity, { senderId });
      const { affected } = await transaction.manager.delete(GuessEntity, { senderId });
      const wrongGuesses = affected ?? 0;
      this.outbox.add(transaction, {
        type: 'code_block.cleared',
        actor,
        userId: senderId,
        wrongGuesses,
      });
    });
  }

  /** A guess is counted before it is checked, so concurrent calls cannot exceed the limit. */
  private countGuess(
    { idempotency }: RequestContext,
    senderId: UserId,
    code: string,
  ): Promise<Result<{ issued: CodeEntity; attempt: string }>> {
    const attempt = idempotency
      ? this.keyring.sign('guess', `${idempotency.key}:${idempotency.request}:${code}`)
      : randomToken(16);
    return this.database.transaction(async (transaction) => {
      const { manager } = transaction;
      const issued = await manager.findOne(CodeEntity, {
        where: { senderId },
        lock: { mode: 'pessimistic_write' },
      });
      if (!issued || issued.spent) return INVALID;
      if (issued.issuedAt.getTime() + LIFETIME_MS <= this.clock.now()) return EXPIRED;

      const earlier = await manager.findBy(GuessEntity, { codeId: issued.id });
      if (earlier.some((guess) => guess.attempt === attempt)) return ok({ issued, attempt });
      if (earlier.length >= GUESSES_PER_CODE) return INVALID;
      const blocked = await this.dailyBlock(transaction, senderId);
      if (blocked) return blocked;
      await manager.insert(GuessEntity, {
        codeId: issued.id,
        attempt,
        senderId,
        at: this.clock.date(),
      });
      return ok({ issued, attempt });
    });
  }

  private async dailyBlock(
    { manager }: Transaction,
    senderId: UserId,
  ): Promise<Refused | undefined> {
    const [oldestThatBlocks] = await manager.find(GuessEntity, {
      where: { senderId, at: MoreThan(this.clock.date(-DAY)) },
      order: { at: 'DESC' },
      skip: GUESSES_PER_DAY - 1,
      take: 1,
    });
    return (
      oldestThatBlocks &&
      this.tooSoon(
        'Too many wrong codes were entered. Try again later, or ask the store for help.',
        oldestThatBlocks.at,
        DAY,
      )
    );
  }

  private tooSoon(message: string, since: Date, waitMs: number): Refused {
    const retryAfterSeconds = Math.max(
      Math.ceil((since.getTime() + waitMs - this.clock.now()) / SECOND),
      1,
    );
    return refuse('too_many_requests', message, { retryAfterSeconds });
  }
}
