import { Controller } from '@nestjs/common';
import {
  type AboutUser,
  type ContactChange,
  ok,
  refuse,
  type RequestOf,
  type Result,
  SHOP,
  type User,
  type WithToken,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, Outbox } from '@wallet/messaging';
import { INVALID_TOKEN, TokensService } from '../sign-in/tokens.service';
import { PromotionsService } from '../users/promotions.service';
import { checkManageable, toUser } from '../users/user.rules';
import { unlessTaken, UsersService } from '../users/users.service';
import { contactChangeOf, isSameChange } from './contact-change.rules';
import { CONTACT_CHANGE, ContactChangesService } from './contact-changes.service';

/** The shop chose the values and the customer only agrees, so the account counts as exposed. */

const NOT_WAITING = refuse(
  'invalid_state',
  'That is not the change that is waiting. Look at the customer again.',
);

/** How the customer or staff confirm or dismiss a change that the shop has reported. */
@Controller()
export class ContactChangesController {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly users: UsersService,
    private readonly promotions: PromotionsService,
    private readonly contactChanges: ContactChangesService,
    private readonly tokens: TokensService,
  ) {}

  @Handles('accounts.preview_contact_change')
  async preview({ token }: WithToken): Promise<Result<ContactChange>> {
    const grant = await this.tokens.peek(CONTACT_CHANGE, token);
    const user = grant && (await this.users.find(this.database, { id: grant.userId }));
    const waiting = user && (await this.contactChanges.waitingFor(this.database, user));
    return waiting ? ok(waiting) : INVALID_TOKEN;
  }

  @Handles('accounts.confirm_own_contact_change')
  async confirmByLink({ token }: WithToken): Promise<Result<null>> {
    const grant = await this.tokens.peek(CONTACT_CHANGE, token);
    if (!grant) return INVALID_TOKEN;
    return unlessTaken(
      this.database.transaction(async (transaction): Promise<Result<null>> => {
        const user = await this.users.lock(transaction, grant.userId);
        if (!user || !(await this.tokens.spend(transaction, CONTACT_CHANGE, token)))
          return INVALID_TOKEN;
        return this.promotions.update(transaction, SHOP, user, grant.detail);
      }),
    );
  }

  @Handles('accounts.contact_change')
  async show({ actor, userId }: AboutUser): Promise<Result<ContactChange | null>> {
    const user = checkManageable(actor, await this.users.find(this.database, { id: userId }));
    return user.ok ? ok(await this.contactChanges.waitingFor(this.database, user.value)) : user;
  }

  @Handles('accounts.confirm_contact_change')
  confirmAsStaff(request: RequestOf<'accounts.confirm_contact_change'>): Promise<Result<User>> {
    const { actor, userId, change } = request;
    return this.users.manage(request, async (transaction, user) => {
      // The shop may have reported something else since staff looked.
      const waiting = await this.contactChanges.waitingFor(transaction, user);
      if (!waiting || !isSameChange(waiting, change)) return NOT_WAITING;
      const fields = contactChangeOf(user, waiting);
      const updated = await this.promotions.update(transaction, actor, user, fields);
      if (!updated.ok) return updated;
      await this.tokens.voidAllOf(transaction, userId, CONTACT_CHANGE);
      return ok(toUser({ ...user, ...fields }));
    });
  }

  @Handles('accounts.dismiss_contact_change')
  dismiss(request: RequestOf<'accounts.dismiss_contact_change'>): Promise<Result<null>> {
    const { actor, userId } = request;
    return this.users.manage(request, async (transaction, user) => {
      if (await this.contactChanges.waitingFor(transaction, user))
        this.outbox.add(transaction, { type: 'customer.contact_change_dismissed', actor, userId });
      await this.tokens.voidAllOf(transaction, userId, CONTACT_CHANGE);
      return ok(null);
    });
  }
}
