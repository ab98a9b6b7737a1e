import { Controller } from '@nestjs/common';
import {
  type Acting,
  notFound,
  ok,
  type OwnAccount,
  type OwnChange,
  refuse,
  type Result,
  type UserId,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Directory, Handles } from '@wallet/messaging';
import { Attempts, MAILS_TO_ADDRESS } from '../sign-in/attempts';
import { Reauthentication } from '../sign-in/reauthentication';
import { Tokens } from '../sign-in/tokens';
import { AccountChanges } from './account-changes';
import { readFields } from './fields';
import { toUser } from './user-record';
import { Users } from './users';

const OVERTAKEN = refuse('invalid_state', 'Your account has just changed. Please try again.');

/** What a signed-in user may see and change of their own account. */
@Controller()
export class OwnAccounts {
  constructor(
    private readonly database: Database,
    private readonly directory: Directory,
    private readonly users: Users,
    private readonly changes: AccountChanges,
    private readonly reauthentication: Reauthentication,
    private readonly attempts: Attempts,
    private readonly tokens: Tokens,
  ) {}

  @Handles('accounts.own_account')
  async get({ actor }: Acting): Promise<Result<OwnAccount>> {
    const user = await this.users.find(this.database, { id: actor.userId ?? 0 });
    if (!user) return notFound('account');
    return ok({
      user: toUser(user),
      hasPassword: user.passwordHash !== null,
      pendingEmail: await this.tokens.pendingEmailOf(user.id),
    });
  }

  @Handles('accounts.confirm_password')
  async confirmPassword({
    actor,
    password,
  }: Acting & { password?: string }): Promise<Result<null>> {
    const user = await this.users.find(this.database, { id: actor.userId ?? 0 });
    if (!user) return notFound('account');
    return this.reauthentication.prove(user, { currentPassword: password });
  }

  @Handles('accounts.change_own_account')
  async change(request: OwnChange): Promise<Result<null>> {
    const { actor, sessionToken } = request;
    const seen = await this.users.find(this.database, { id: actor.userId ?? 0 });
    if (!seen) return notFound('account');
    const { store } = await this.directory.settings();
    const { email, password, username, firstName, lastName, phone } = request.fields;
    const read = await readFields(
      { email, password, username, firstName, lastName, phone },
      store.country,
    );
    if (!read.ok) return read;

    // A form may send back what it was shown. Only real changes need proof, and only they apply.
    const { email: newEmail = seen.email, phone: newPhone = seen.phone, ...fields } = read.value;
    const changesEmail = newEmail !== seen.email;
    const changesPhone = newPhone !== seen.phone;
    const unlocks = request.selfLock === false && seen.selfLock;
    const needsProof = changesEmail || changesPhone || unlocks || password !== undefined;
    if (needsProof) {
      const proven = await this.reauthentication.prove(seen, request);
      if (!proven.ok) return proven;
    }

    const selfLock = request.selfLock || unlocks ? request.selfLock : undefined;
    return this.changes.apply(request, seen.id, { selfLock }, async (transaction) => {
      const user = await this.users.lock(transaction, seen.id);
      if (!user || (needsProof && user.passwordHash !== seen.passwordHash)) return OVERTAKEN;
      if (changesEmail) {
        const allowed = await this.attempts.take(transaction, newEmail, MAILS_TO_ADDRESS);
        if (!allowed.ok) return allowed;
      }
      const changes = changesPhone ? { ...fields, phone: newPhone } : fields;
      await this.users.update(transaction, actor, user, changes, { keepSession: sessionToken });
      if (changesEmail) await this.proposeEmail(transaction, user.id, newEmail);
      return ok(null);
    });
  }

  /** A taken address is treated like a free one, and refused only to whoever reads its mail. */
  private async proposeEmail(
    transaction: Transaction,
    userId: UserId,
    email: string,
  ): Promise<void> {
    await this.tokens.voidAllOf(transaction, userId, 'confirm_new_email');
    await this.tokens.mailLink(transaction, 'confirm_new_email', { userId, email });
  }
}
