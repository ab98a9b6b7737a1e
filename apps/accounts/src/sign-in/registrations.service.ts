import { Controller } from '@nestjs/common';
import {
  ok,
  refuse,
  type ReplyOf,
  type RequestOf,
  type Result,
  SYSTEM,
  type UserId,
  WALLET_PAGES_PATH,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Config } from '@wallet/platform';
import { type Fields, readFields } from '../users/account-fields.dto';
import { actorFor } from '../users/user.entity';
import { unlessTaken, UsersService } from '../users/users.service';
import { AttemptsService, MAILS_TO_ADDRESS } from './attempts.service';
import { ReauthenticationService } from './reauthentication.service';
import { INVALID_TOKEN, TokensService } from './tokens.service';

const CLOSED = refuse('feature_disabled', 'This store does not take registrations.');
const PROVEN = { isEmailProven: true };

type Verifying = RequestOf<'accounts.verify_email'>;
type Verified = ReplyOf<'accounts.verify_email'>;

/**
 * How an address comes to belong to an account. The mailed token shows who reads the address's
 * mail, and the password that the same person asked: nobody verifies a stranger's claim by a click.
 */
@Controller()
export class RegistrationsService {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly config: Config,
    private readonly outbox: Outbox,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly users: UsersService,
    private readonly attempts: AttemptsService,
    private readonly tokens: TokensService,
    private readonly reauthentication: ReauthenticationService,
  ) {}

  @Handles('accounts.register')
  async register(request: RequestOf<'accounts.register'>): Promise<Result<null>> {
    const { store } = await this.accounts.settings();
    if (!store.registration) return CLOSED;
    const { email, password, username, firstName, lastName, phone } = request;
    const fields = await readFields(
      { email, password, username, firstName, lastName, phone },
      store.country,
    );
    if (!fields.ok) return fields;
    const { email: address, ...detail } = fields.value;

    return this.idempotencyStore.once(request, async (transaction) => {
      if (!(await this.attempts.take(transaction, address, MAILS_TO_ADDRESS)).ok) return ok(null);
      const owner = await this.users.find(transaction, { email: address });
      if (owner) {
        this.outbox.add(transaction, {
          type: 'mail.requested',
          template: 'already_registered',
          to: { userId: owner.id },
          facts: { link: `${this.config.publicUrl}${WALLET_PAGES_PATH}/forgot-password` },
        });
      } else await this.tokens.mailLink(transaction, 'verify_email', { email: address, detail });
      return ok(null);
    });
  }

  @Handles('accounts.verify_email')
  async verify(request: Verifying): Promise<Verified> {
    const registration = await this.tokens.peek('verify_email', request.token);
    if (registration)
      return this.openAccount(request, { ...registration.detail, email: registration.email });
    const change = await this.tokens.peek('confirm_new_email', request.token);
    return change ? this.moveAccount(request, change.userId, change.email) : INVALID_TOKEN;
  }

  private async openAccount(
    { token, password }: Verifying,
    fields: Fields & { email: string },
  ): Promise<Verified> {
    if (!(await this.accounts.settings()).store.registration) return CLOSED;
    const proven = await this.reauthentication.byPassword(token, password, fields.passwordHash);
    if (!proven.ok) return proven;

    return this.database.transaction(async (transaction) => {
      if (!(await this.tokens.spend(transaction, 'verify_email', token))) return INVALID_TOKEN;
      let user = await this.users.create(transaction, SYSTEM, fields, PROVEN);
      // Registering does not tell whether a username is taken. If it is, the account goes without.
      if (!user.ok && fields.username)
        user = await this.users.create(transaction, SYSTEM, { ...fields, username: null }, PROVEN);
      return user.ok ? ok({ userId: user.value.id }) : INVALID_TOKEN;
    });
  }

  private async moveAccount(
    { token, password, signedInAs }: Verifying,
    userId: UserId,
    email: string,
  ): Promise<Verified> {
    if (signedInAs !== userId) {
      const seen = await this.users.find(this.database, { id: userId });
      const proven = await this.reauthentication.byPassword(token, password, seen?.passwordHash);
      if (!proven.ok) return proven;
    }
    return unlessTaken(
      this.database.transaction(async (transaction): Promise<Verified> => {
        const user = await this.users.lock(transaction, userId);
        if (!user || !(await this.tokens.spend(transaction, 'confirm_new_email', token)))
          return INVALID_TOKEN;
        await this.users.update(transaction, actorFor(user), user, { email }, PROVEN);
        return ok({ userId });
      }),
    );
  }
}
