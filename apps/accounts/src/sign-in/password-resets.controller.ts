import { Controller } from '@nestjs/common';
import { ok, type ReplyOf, type RequestOf } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { ApplicationPasswordsService } from '../application-passwords/application-passwords.service';
import { readFields } from '../users/account-fields';
import { actorFor } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { normalize } from '../validation/values';
import { AttemptsService, guessesAt, MAILS_TO_ADDRESS } from './attempts.service';
import { INVALID_TOKEN, TokensService } from './tokens.service';

/** Counted separately, so that a stranger's registrations cannot use up the owner's resets. */
const RESET_MAILS = { ...MAILS_TO_ADDRESS, counter: 'reset mails' };

@Controller()
export class PasswordResetsController {
  constructor(
    private readonly database: Database,
    private readonly users: UsersService,
    private readonly attempts: AttemptsService,
    private readonly tokens: TokensService,
    private readonly applicationPasswords: ApplicationPasswordsService,
  ) {}

  @Handles('accounts.request_password_reset')
  request({ login }: RequestOf<'accounts.request_password_reset'>): Promise<null> {
    return this.database.transaction(async (transaction) => {
      const found = await this.users.find(transaction, { login });
      // Locked, so that no link goes to an address that the account has just left.
      const user = await this.users.lock(transaction, found?.id);
      // Counted for an unknown name too, so that the response time does not reveal an account.
      const email = user?.email ?? normalize(login);
      const allowed = await this.attempts.take(transaction, email, RESET_MAILS);
      if (allowed.ok && user && !user.suspended)
        await this.tokens.mailLink(transaction, 'password_reset', { userId: user.id, email });
      return null;
    });
  }

  @Handles('accounts.reset_password')
  async reset({
    token,
    password,
  }: RequestOf<'accounts.reset_password'>): Promise<ReplyOf<'accounts.reset_password'>> {
    const grant = await this.tokens.peek('password_reset', token);
    if (!grant) return INVALID_TOKEN;
    const fields = await readFields({ password, email: undefined }, null);
    if (!fields.ok) return fields;

    return this.database.transaction(async (transaction) => {
      const user = await this.users.lock(transaction, grant.userId);
      if (!user || !(await this.tokens.spend(transaction, 'password_reset', token)))
        return INVALID_TOKEN;
      await this.users.update(transaction, actorFor(user), user, fields.value);
      const logins = [user.email, user.username ?? user.email];
      await this.attempts.reset(transaction, ...logins.map(guessesAt));
      return ok(await this.applicationPasswords.revokedOf(transaction, user.id));
    });
  }
}
