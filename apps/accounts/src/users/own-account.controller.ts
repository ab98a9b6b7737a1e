import { Controller } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  notFound,
  ok,
  type OwnAccount,
  type OwnChange,
  refuse,
  type RequestContext,
  type Result,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { ApplicationPasswordsService } from '../application-passwords/application-passwords.service';
import { changesNothing, contactChangeOf } from '../contact-changes/contact-change.rules';
import { ContactChangesService } from '../contact-changes/contact-changes.service';
import { AttemptsService, MAILS_TO_ADDRESS } from '../sign-in/attempts.service';
import { ReauthenticationService } from '../sign-in/reauthentication.service';
import { TokensService } from '../sign-in/tokens.service';
import { AccountChangesService } from './account-changes.service';
import { ownFieldsIn, readFields } from './account-fields';
import { toUser } from './user.rules';
import { UsersService } from './users.service';

const CHANGED_MEANWHILE = refuse(
  'invalid_state',
  'Your account has just changed. Please try again.',
);

/** What a signed-in user may see and change of their own account. */
@Controller()
export class OwnAccountController {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly users: UsersService,
    private readonly changes: AccountChangesService,
    private readonly reauthentication: ReauthenticationService,
    private readonly attempts: AttemptsService,
    private readonly tokens: TokensService,
    private readonly contactChanges: ContactChangesService,
    private readonly applicationPasswords: ApplicationPasswordsService,
  ) {}

  @Handles('accounts.own_account')
  async get({ actor }: RequestContext): Promise<Result<OwnAccount>> {
    const user = await this.users.find(this.database, { id: actor.userId ?? 0 });
    if (!user) return notFound('account');
    const newAddress = await this.tokens.liveFor(this.database, 'confirm_new_email', user.id);
    return ok({
      user: toUser(user),
      hasPassword: user.passwordHash !== null,
      pendingEmail: newAddress?.email ?? null,
      contactChange: await this.contactChanges.waitingFor(this.database, user),
      revokedPasswords: await this.applicationPasswords.revokedOf(this.database, user.id),
    });
  }

  @Handles('accounts.confirm_password')
  async confirmPassword(request: RequestContext & { password?: string }): Promise<Result<null>> {
    const { actor, password } = request;
    const user = await this.users.find(this.database, { id: actor.userId ?? 0 });
    if (!user) return notFound('account');
    return this.reauthentication.prove(user, { currentPassword: password });
  }

  @Handles('accounts.change_own_account')
  async change(request: OwnChange): Promise<Result<null>> {
    const { actor, sessionToken } = request;
    const seen = await this.users.find(this.database, { id: actor.userId ?? 0 });
    if (!seen) return notFound('account');
    const { store, transfers } = await this.accounts.settings();
    const read = await readFields(ownFieldsIn(request.fields), store.country);
    if (!read.ok) return read;

    // A form may send back what it was shown. Only real changes need proof, and only they apply.
    const { email: givenEmail, phone: givenPhone, ...fields } = read.value;
    const contact = contactChangeOf(seen, { email: givenEmail, phone: givenPhone });
    const { email: newEmail, ...newPhone } = contact;
    const changesContact = !changesNothing(contact);
    const unlocks = request.selfLock === false && seen.selfLock;
    const needsProof = changesContact || unlocks || request.fields.password !== undefined;
    if (needsProof) {
      // Codes go to the address and the phone, so a password must not be enough to redirect them.
      const needsCode = changesContact && transfers.step_up;
      const proven = await this.reauthentication.prove(seen, request, { contact, needsCode });
      if (!proven.ok) return proven;
    }

    const selfLock = request.selfLock || unlocks ? request.selfLock : undefined;
    return this.changes.apply(request, seen.id, { selfLock }, async (transaction) => {
      const user = await this.users.lock(transaction, seen.id);
      const isProofStale = user?.passwordHash !== seen.passwordHash || user.email !== seen.email;
      if (!user || (needsProof && isProofStale)) return CHANGED_MEANWHILE;
      if (newEmail) {
        const allowed = await this.attempts.take(transaction, newEmail, MAILS_TO_ADDRESS);
        if (!allowed.ok) return allowed;
      }
      const changes = { ...fields, ...newPhone };
      await this.users.update(transaction, actor, user, changes, { keepSession: sessionToken });
      if (newEmail) {
        // A taken address is treated like a free one. Only whoever reads its mail learns of it.
        await this.tokens.voidAllOf(transaction, user.id, 'confirm_new_email');
        const grant = { userId: user.id, email: newEmail };
        await this.tokens.mailLink(transaction, 'confirm_new_email', grant);
      }
      return ok(null);
    });
  }
}
