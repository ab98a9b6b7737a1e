import { Controller } from '@nestjs/common';
import { ok, type RequestOf, type Result } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { MailboxLinks } from '@wallet/accounts-client';
import { Handles } from '@wallet/messaging';
import { INVALID_TOKEN } from '../sign-in/tokens.service';
import { toUser } from './user.entity';
import { UsersService } from './users.service';

/** Marks an address as proven. The services that hold something for it then hand that over. */
@Controller()
export class MailboxProofs {
  constructor(
    private readonly database: Database,
    private readonly links: MailboxLinks,
    private readonly users: UsersService,
  ) {}

  @Handles('accounts.confirm_mailbox')
  confirm({ token }: RequestOf<'accounts.confirm_mailbox'>): Promise<Result<null>> {
    return this.database.transaction(async (transaction) => {
      const user = await this.users.lock(transaction, this.links.userIdIn(token));
      if (!user || !this.links.isFor(token, toUser(user))) return INVALID_TOKEN;
      if (user.isEmailProven) return ok(null);
      await transaction.query('UPDATE accounts.users SET is_email_proven = true WHERE id = $1', [
        user.id,
      ]);
      this.users.announce(transaction, 'account.updated', user);
      return ok(null);
    });
  }
}
