import { Controller } from '@nestjs/common';
import { AccountsClient, MailboxLinks } from '@wallet/accounts-client';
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
import { Handles, IdempotencyStore, Outbox } from '@wallet/messaging';
import { Config } from '@wallet/platform';
import { type Fields, ownFieldsIn, readFields } from '../users/account-fields';
import { UserEntity } from '../users/user.entity';
import { actorFor, toUser } from '../users/user.rules';
import { unlessTaken, UsersService } from '../users/users.service';
import { AttemptsService, MAILS_TO_ADDRESS } from './attempts.service';
import { ReauthenticationService } from './reauthentication.service';
import { INVALID_TOKEN, TokensService } from './tokens.service';

const CLOSED = refuse('feature_disabled', 'This store does not take registrations.');
const PROVEN = { isEmailProven: true };

type Verification = RequestOf<'accounts.verify_email'>;
type Verified = ReplyOf<'accounts.verify_email'>;

/**
 * Registrations and changes of address. The mailed token proves the mailbox. The password proves
 * that the same person made the request, so nobody confirms a stranger's by clicking a link.
 */
@Controller()
export class RegistrationsController {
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
    private readonly links: MailboxLinks,
  ) {}

  @Handles('accounts.register')
  async register(request: RequestOf<'accounts.register'>): Promise<Result<null>> {
    const { store } = await this.accounts.settings();
    if (!store.registration) return CLOSED;
    const fields = await readFields(ownFieldsIn(request), store.country);
    if (!fields.ok) return fields;
    const { email: address, ...detail } = fields.value;

    return this.idempotencyStore.once(request, async (transaction) => {
      if (!(await this.attempts.take(transaction, address, MAILS_TO_ADDRESS)).ok) return ok(null);
      const owner = await this.users.find(transaction, { email: address });
      if (owner) {
        const resetPageUrl = `${this.config.publicUrl}${WALLET_PAGES_PATH}/forgot-password`;
        this.outbox.add(transaction, {
          type: 'registration.repeated',
          userId: owner.id,
          resetPageUrl,
        });
      } else await this.tokens.mailLink(transaction, 'verify_email', { email: address, detail });
      return ok(null);
    });
  }

  @Handles('accounts.verify_email')
  async verify(request: Verification): Promise<Verified> {
    const registration = await this.tokens.peek('verify_email', request.token);
    if (registration)
      return this.openAccount(request, { ...registration.detail, email: registration.email });
    const change = await this.tokens.peek('confirm_new_email', request.token);
    return change ? this.changeAddress(request, change.userId, change.email) : INVALID_TOKEN;
  }

  private async openAccount(
    { token, password }: Verification,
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

  private async changeAddress(
    { token, password, signedInAs }: Verification,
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

  /** Marks an address as proven. The services that hold something for it then hand that over. */
  @Handles('accounts.confirm_mailbox')
  confirmMailbox({ token }: RequestOf<'accounts.confirm_mailbox'>): Promise<Result<null>> {
    return this.database.transaction(async (transaction) => {
      const user = await this.users.lock(transaction, this.links.userIdIn(token));
      if (!user || !this.links.isFor(token, toUser(user))) return INVALID_TOKEN;
      if (user.isEmailProven) return ok(null);
      await transaction.manager.update(UserEntity, { id: user.id }, { isEmailProven: true });
      this.users.publishUpdate(transaction, user);
      return ok(null);
    });
  }
}
