import { randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type Contact,
  ok,
  type OwnChange,
  refuse,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { DAY, Keyring, MINUTE, SECOND, type Secret } from '@wallet/platform';
import { changesNothing, factsOf } from '../contact-changes/contact-change.rules';
import type { UserEntity } from '../users/user.entity';
import {
  AttemptsService,
  type Limit,
  MAILS_TO_ADDRESS,
  PASSWORD_GUESSES,
} from './attempts.service';
import { isPassword } from './passwords';
import { TokensService } from './tokens.service';

const PASSWORD_REQUIRED = refuse('password_required', 'Confirm this with your current password.');
const WRONG_PASSWORD = refuse('invalid_credentials', 'The password is wrong.');
const CODE_REQUIRED = refuse('otp_required', 'Confirm this with the code that we have mailed you.');
const WRONG_CODE = refuse('invalid_otp', 'The code is wrong or has expired.');

const RESENDS: Limit = { counter: 'resends', most: 1, withinMs: 30 * SECOND };
const CODE_GUESSES: Limit[] = [
  { counter: 'code guesses', most: 5, withinMs: 10 * MINUTE },
  { counter: 'code guesses a day', most: 20, withinMs: DAY },
];

/** Codes are counted separately, because a right password resets the password's counters. */
const codesOf = (userId: UserId): string => `codes of user ${userId}`;

/**
 * A code fits only the change that its mail named. The digest is keyed, because a plain one of six
 * digits is undone by trying them all.
 */
const tokenFor = (secret: Secret, userId: UserId, contact: Contact, code: string): string =>
  secret.mac('account code', JSON.stringify([userId, factsOf(contact), code.trim()]));

interface ProofOptions {
  /** The new address or phone number, if the change has one. */
  readonly contact?: Contact;
  /** Whether a mailed code is needed as well as the password. */
  readonly needsCode?: boolean;
}

/** Has a user prove again who they are, before a change that a stolen login must not make. */
@Injectable()
export class ReauthenticationService {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly keyring: Keyring,
    private readonly attempts: AttemptsService,
    private readonly tokens: TokensService,
  ) {}

  async prove(
    user: UserEntity,
    { currentPassword, code }: Pick<OwnChange, 'currentPassword' | 'code'>,
    { contact = {}, needsCode = false }: ProofOptions = {},
  ): Promise<Result<null>> {
    const hasPassword = user.passwordHash !== null;
    if (hasPassword) {
      const proven = await this.byPassword(`user ${user.id}`, currentPassword, user.passwordHash);
      if (!proven.ok || !needsCode) return proven;
    }
    const given = hasPassword ? code : code || currentPassword;
    return given ? this.byCode(user.id, contact, given) : this.mailCode(user.id, contact);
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
    await this.attempts.reset(this.database, subject);
    return ok(null);
  }

  private async byCode(userId: UserId, contact: Contact, code: string): Promise<Result<null>> {
    const allowed = await this.attempts.take(this.database, codesOf(userId), ...CODE_GUESSES);
    if (!allowed.ok) return allowed;
    // The code may have been mailed before the secret was rotated.
    for (const secret of this.keyring.secrets) {
      const token = tokenFor(secret, userId, contact, code);
      if (!(await this.tokens.spend(this.database, 'account_code', token))) continue;
      await this.attempts.reset(this.database, codesOf(userId));
      return ok(null);
    }
    return WRONG_CODE;
  }

  private mailCode(userId: UserId, contact: Contact): Promise<Result<null>> {
    return this.database.transaction(async (transaction) => {
      const allowed = await this.attempts.take(
        transaction,
        codesOf(userId),
        RESENDS,
        MAILS_TO_ADDRESS,
      );
      if (!allowed.ok) return allowed;
      const code = String(randomInt(1_000_000)).padStart(6, '0');
      await this.tokens.voidAllOf(transaction, userId, 'account_code');
      const token = tokenFor(this.keyring.current, userId, contact, code);
      const { expiresAt } = await this.tokens.issue(transaction, 'account_code', { userId }, token);
      const mail = { type: 'mail.requested', to: { userId }, expiresAt } as const;
      this.outbox.add(
        transaction,
        changesNothing(contact)
          ? { ...mail, template: 'account_code', facts: { code } }
          : { ...mail, template: 'contact_code', facts: { code, ...factsOf(contact) } },
      );
      return CODE_REQUIRED;
    });
  }
}
