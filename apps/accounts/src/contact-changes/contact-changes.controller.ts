import { Controller } from '@nestjs/common';
import {
  type Actor,
  type ContactChange,
  ok,
  refuse,
  type RequestOf,
  type Result,
  type User,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Handles, IdempotencyStore, Outbox } from '@wallet/messaging';
import { INVALID_TOKEN, TokensService } from '../sign-in/tokens.service';
import { PromotionsService } from '../users/promotions.service';
import { checkManageable, toUser } from '../users/user.rules';
import { unlessTaken, UsersService } from '../users/users.service';
import { contactChangeOf, isSameChange } from './contact-change.rules';
import { CONTACT_CHANGE, ContactChangesService } from './contact-changes.service';

/** The shop chose the values and the customer only agrees, so the account counts as exposed. */
const SHOP: Actor = { via: 'shop' };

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
    private readonly idempotencyStore: IdempotencyStore,
    private readonly users: UsersService,
    private readonly promotions: PromotionsService,
    private readonly contactChanges: ContactChangesService,
    private readonly tokens: TokensService,
  ) {}

  @Handles('accounts.preview_contact_change')
  async preview({
    token,
  }: RequestOf<'accounts.preview_contact_change'>): Promise<Result<ContactChange>> {
    const grant = await this.tokens.peek(CONTACT_CHANGE, token);
    const user = grant && (await this.users.find(this.database, { id: grant.userId }));
    const waiting = user && (await this.contactChanges.waitingFor(this.database, user));
    return waiting ? ok(waiting) : INVALID_TOKEN;
  }

  @Handles('accounts.confirm_own_contact_change')
  async confirmByLink({
    token,
  }: RequestOf<'accounts.confirm_own_contact_change'>): Promise<Result<null>> {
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
  async show({
    actor,
    userId,
  }: RequestOf<'accounts.contact_change'>): Promise<Result<ContactChange | null>> {
    const user = checkManageable(actor, await this.users.find(this.database, { id: userId }));
    return user.ok ? ok(await this.contactChanges.waitingFor(this.database, user.value)) : user;
  }

  @Handles('accounts.confirm_contact_change')
  confirmAsStaff(request: RequestOf<'accounts.confirm_contact_change'>): Promise<Result<User>> {
    const { actor, userId, change } = request;
    return unlessTaken(
      this.idempotencyStore.once(request, async (transaction): Promise<Result<User>> => {
        const user = checkManageable(actor, await this.users.lock(transaction, userId));
        if (!user.ok) return user;
        // The shop may have reported something else since staff looked.
        const waiting = await this.contactChanges.waitingFor(transaction, user.value);
        if (!waiting || !isSameChange(waiting, change)) return NOT_WAITING;
        const fields = contactChangeOf(user.value, waiting);
        const updated = await this.promotions.update(transaction, actor, user.value, fields);
        if (!updated.ok) return updated;
        await this.tokens.voidAllOf(transaction, userId, CONTACT_CHANGE);
        return ok(toUser({ ...user.value, ...fields }));
      }),
    );
  }

  @Handles('accounts.dismiss_contact_change')
  dismiss(request: RequestOf<'accounts.dismiss_contact_change'>): Promise<Result<null>> {
    const { actor, userId } = request;
    return this.idempotencyStore.once(request, async (transaction): Promise<Result<null>> => {
      const user = checkManageable(actor, await this.users.lock(transaction, userId));
      if (!user.ok) return user;
      if (await this.contactChanges.waitingFor(transaction, user.value))
        this.outbox.add(transaction, { type: 'customer.contact_change_dismissed', actor, userId });
      await this.tokens.voidAllOf(transaction, userId, CONTACT_CHANGE);
      return ok(null);
    });
  }
}
