import { Controller } from '@nestjs/common';
import { type AboutUser, ok, type Person, type Result } from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Bus, Handles, Outbox, redact } from '@wallet/messaging';
import { PersonalData } from '@wallet/privacy';
import { In } from 'typeorm';
import { ApplicationPasswordEntity } from '../application-passwords/application-password.entity';
import { ProposedLinkEntity } from '../links/proposed-link.entity';
import { EarlierTransactionsService } from '../moving-in/earlier-transactions.service';
import { AttemptsService } from '../sign-in/attempts.service';
import { TokenEntity } from '../sign-in/token.entity';
import { checkManageable } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { ownerOf, presentAddressOf } from './address-claims';

/** Exports and erases the audit log and sign-in data. `ErasuresController` blanks the account. */
@Controller()
export class PersonalDataController {
  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly outbox: Outbox,
    private readonly users: UsersService,
    private readonly attempts: AttemptsService,
    private readonly earlier: EarlierTransactionsService,
    data: PersonalData,
  ) {
    data.declare({
      sections: {
        application_passwords: data.rows({
          sql: `SELECT id, name, created_at, last_used_at
                FROM accounts.application_passwords JOIN person USING (user_id)`,
        }),
        revoked_application_passwords: data.rows({
          sql: `SELECT id, name, revoked_at
                FROM accounts.revoked_application_passwords JOIN person USING (user_id)`,
        }),
        earlier_transactions: data.rows({
          sql: `SELECT id, at, direction, amount::text, currency, note
                FROM accounts.earlier_transactions JOIN person USING (user_id)`,
        }),
        staff_actions: data.rows({
          sql: `SELECT id, at, action, subject, before, after
                FROM accounts.audit_log JOIN person USING (user_id)`,
        }),
      },
      erase: (person) => this.erase(person),
    });
  }

  @Handles('accounts.begin_export')
  async beginExport({ actor, userId }: AboutUser): Promise<Result<Person>> {
    const found = await this.database.transaction(async (transaction) => {
      const user = checkManageable(actor, await this.users.find(transaction, { id: userId }));
      if (!user.ok) return user;
      this.outbox.add(transaction, { type: 'customer.exported', actor, userId });
      return user;
    });
    // Only the present address counts: what was sent to a former one may be somebody else's.
    return found.ok ? ok(await ownerOf(this.bus, presentAddressOf(found.value))) : found;
  }

  private async erase(person: Person): Promise<void> {
    const { database } = this;
    const { userId, addresses } = person;
    await database.manager.delete(TokenEntity, { userId });
    await database.manager.delete(TokenEntity, { email: In(addresses) });
    await database.manager.delete(ApplicationPasswordEntity, { userId });
    await database.manager.delete(ProposedLinkEntity, { userId });
    await this.earlier.erase(person);
    await this.attempts.reset(database, ...addresses);
    const entries = await database.query<{ id: string; before: unknown; after: unknown }>(
      `SELECT id, before, after FROM accounts.audit_log
       WHERE user_id = $1 OR EXISTS (
         SELECT FROM unnest($2::text[]) AS address
         WHERE strpos(lower(concat(before, after)), to_json(address)::text) > 0)`,
      [userId, addresses],
    );
    await database.query(
      `UPDATE accounts.audit_log AS entry SET before = redacted.before, after = redacted.after
       FROM json_populate_recordset(NULL::accounts.audit_log, $1) AS redacted
       WHERE entry.id = redacted.id`,
      [JSON.stringify(redact(entries, person))],
    );
  }
}
