import { Controller } from '@nestjs/common';
import {
  type Login,
  type Logout,
  ok,
  refuse,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { HOUR } from '@wallet/platform';
import { UsersService } from '../users/users.service';
import { AttemptsService, guessesAt, type Limit, PASSWORD_GUESSES } from './attempts.service';
import { FirstAdministratorService } from './first-administrator.service';
import { isPassword } from './passwords';
import { nonceOf, SessionsService } from './sessions.service';

const WRONG_LOGIN = refuse('invalid_credentials', 'The login or the password is wrong.');
const SUSPENDED = refuse('invalid_credentials', 'This account is suspended.');

/** Higher than one caller's share, so that a single stranger cannot lock the owner out. */
const GUESSES_FROM_ANYWHERE: Limit = { counter: 'guesses', most: 50, withinMs: HOUR };

@Controller()
export class LoginsController {
  constructor(
    private readonly database: Database,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
    private readonly attempts: AttemptsService,
    private readonly firstAdministrator: FirstAdministratorService,
  ) {}

  @Handles('accounts.log_in')
  async logIn({ login, password, ip }: RequestOf<'accounts.log_in'>): Promise<Result<Login>> {
    const fromCaller = { ...PASSWORD_GUESSES, counter: `guesses from ${ip}` };
    const limits = [fromCaller, GUESSES_FROM_ANYWHERE];
    const allowed = await this.attempts.take(this.database, guessesAt(login), ...limits);
    if (!allowed.ok) return allowed;
    const seen = await this.users.find(this.database, { login });
    if (!(await isPassword(password, seen?.passwordHash)) || !seen) return WRONG_LOGIN;

    return this.database.transaction(async (transaction) => {
      // The password may have been reset while the old one was being checked.
      const user = await this.users.lock(transaction, seen.id);
      if (user?.passwordHash !== seen.passwordHash) return WRONG_LOGIN;
      if (user.suspended) return SUSPENDED;
      await this.attempts.reset(transaction, guessesAt(login));
      return ok(await this.sessions.start(transaction, user.id));
    });
  }

  @Handles('accounts.set_up')
  setUp(request: RequestOf<'accounts.set_up'>): Promise<Result<Login>> {
    return this.firstAdministrator.setUp(request);
  }

  @Handles('accounts.nonce')
  async nonce({ token }: RequestOf<'accounts.nonce'>): Promise<string | null> {
    return (await this.sessions.holderOf(token)) ? nonceOf(token) : null;
  }

  @Handles('accounts.log_out')
  logOut({ token }: RequestOf<'accounts.log_out'>): Promise<Logout> {
    return this.sessions.end(token);
  }
}
