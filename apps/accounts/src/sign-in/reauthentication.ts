import { randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ok, type OwnChange, refuse, type Result, type UserId } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { DAY, Keyring, MINUTE, SECOND, type Secret } from '@wallet/platform';
import type { UserRecord } from '../users/user-record';
import { Attempts, type Limit, MAILS_TO_ADDRESS, PASSWORD_GUESSES } from './attempts';
import { isPassword } from './passwords';
import { Tokens } from './tokens';

const PASSWORD_REQUIRED = refuse('password_required', 'Confirm this with your current password.');
const WRONG_PASSWORD = refuse('invalid_credentials', 'The password is wrong.');
const CODE_REQUIRED = refuse('otp_required', 'Confirm this with the code that we have mailed you.');
const WRONG_CODE = refuse('invalid_otp', 'The code is wrong or has expired.');

const RESENDS: Limit = { counter: 'resends', most: 1, withinMs: 30 * SECOND };
const CODE_GUESSES: Limit[] = [
  { counter: 'code guesses', most: 5, withinMs: 10 * MINUTE },
  { counter: 'code guesses a day', most: 20, withinMs: DAY },
];

/** Keyed, because a plain digest of six digits is undone by trying them all. */
const tokenFor = (secret: Secret, userId: UserId, code: string): string =>
  secret.mac('account code', `${userId} ${code.trim()}`);

/** Has a user prove again who they are, before a change that a stolen login must not make. */
@Injectable()
export class Reauthentication {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly keyring: Keyring,
    private readonly attempts: Attempts,
    private readonly tokens: Tokens,
  ) {}

  prove(
    user: UserRecord,
    { currentPassword, code }: Pick<OwnChange, 'currentPassword' | 'code'>,
  ): Promise<Result<null>> {
    if (user.passwordHash !== null)
      return this.byPassword(`user ${user.id}`, currentPassword, user.passwordHash);
    const given = code || currentPassword;
    return given ? this.byCode(user.id, given) : this.mailCode(user.id);
  }

  async byPassword(
    subject: string,
    password: string | undefined,
    hash: string | null | undefined,
  ): Promise<Result<null>> {
    if (!password) return PASSWORD_REQUIRED;
    const allowed = await this.attempts.take(this.database, subject, PASSWORD_GUESSES);
    if (!allowed.ok) return allowed;
    if (!(await isPassword(password, hash))) return WRONG_PASSWORD;
    await this.attempts.forgive(this.database, subject);
    return ok(null);
  }

  private async byCode(userId: UserId, code: string): Promise<Result<null>> {
    const allowed = await this.attempts.take(this.database, `user ${userId}`, ...CODE_GUESSES);
    if (!allowed.ok) return allowed;
    // The code may have been mailed before the secret was rotated.
    for (const secret of this.keyring.secrets) {
      const token = tokenFor(secret, userId, code);
      if (!(await this.tokens.spend(this.database, 'account_code', token))) continue;
      await this.attempts.forgive(this.database, `user ${userId}`);
      return ok(null);
    }
    return WRONG_CODE;
  }

  private mailCode(userId: UserId): Promise<Result<null>> {
    return this.database.transaction(async (transaction) => {
      const allowed = await this.attempts.take(
        transaction,
        `user ${userId}`,
        RESENDS,
        MAILS_TO_ADDRESS,
      );
      if (!allowed.ok) return allowed;
      const code = String(randomInt(1_000_000)).padStart(6, '0');
      await this.tokens.voidAllOf(transaction, userId, 'account_code');
      const token = tokenFor(this.keyring.current, userId, code);
      const { expiresAt } = await this.tokens.issue(transaction, 'account_code', { userId }, token);
      this.outbox.add(transaction, {
        type: 'mail.requested',
        template: 'account_code',
        to: { userId },
        facts: { code },
        expiresAt,
      });
      return CODE_REQUIRED;
    });
  }
}
