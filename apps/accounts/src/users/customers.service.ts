import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  FIRST_OWN_ID,
  invalidParams,
  isErasedAddress,
  ok,
  refuse,
  type RequestOf,
  type Result,
  type User,
} from '@wallet/contracts';
import { IdempotencyStore, Outbox } from '@wallet/messaging';
import { ContactChangesService } from '../contact-changes/contact-changes.service';
import { isId } from '../validation/values';
import { AccountChangesService } from './account-changes.service';
import { readFields } from './account-fields';
import { PromotionsService } from './promotions.service';
import { ADMINISTRATORS_ONLY, checkManageable, mayManage, toUser } from './user.rules';
import { UsersService } from './users.service';

const LAST_ADMINISTRATOR = refuse(
  'invalid_state',
  'The last active administrator cannot be demoted or suspended.',
);

const ERASED = refuse('invalid_state', 'This customer was erased, and cannot be changed.');
const MERGED = refuse(
  'invalid_state',
  'This account was merged into another, and cannot be changed.',
);

/** Creates and changes accounts for staff, API keys and the shop. */
@Injectable()
export class CustomersService {
  constructor(
    private readonly accounts: AccountsClient,
    private readonly outbox: Outbox,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly users: UsersService,
    private readonly changes: AccountChangesService,
    private readonly promotions: PromotionsService,
    private readonly contactChanges: ContactChangesService,
  ) {}

  async create(request: RequestOf<'accounts.create_customer'>): Promise<Result<User>> {
    const { actor, userId } = request;
    if (userId !== undefined && !(isId(userId) && userId < FIRST_OWN_ID))
      return invalidParams({ user_id: `user_id must be from 1 to ${FIRST_OWN_ID - 1}.` });
    const { store } = await this.accounts.settings();
    const fields = await readFields(request.fields, store.country);

    return this.idempotencyStore.once<User>(request, async (transaction) => {
      if (!fields.ok) return fields;
      if (!mayManage(actor, fields.value.roles)) return ADMINISTRATORS_ONLY;
      const created = await this.users.create(transaction, actor, fields.value, {
        givenId: userId,
      });
      if (!created.ok) return created;
      await this.promotions.noteCreation(transaction, actor, created.value);
      return ok(toUser(created.value));
    });
  }

  async change(request: RequestOf<'accounts.change_customer'>): Promise<Result<null>> {
    const { actor, userId, staffLock, suspended } = request;
    const { store } = await this.accounts.settings();
    const fields = await readFields(request.fields, store.country);
    if (!fields.ok) return fields;
    const { roles } = fields.value;
    if (!mayManage(actor, roles)) return ADMINISTRATORS_ONLY;
    const removesAdministrator = suspended === true || roles?.includes('administrator') === false;

    const flags = { staffLock, suspended };
    return this.changes.apply(request, userId, flags, async (transaction) => {
      const administrators = removesAdministrator
        ? await this.users.lockAdministrators(transaction)
        : [];
      const user = checkManageable(actor, await this.users.lock(transaction, userId));
      if (!user.ok) return user;
      if (isErasedAddress(user.value.email)) return ERASED;
      if (user.value.mergedInto !== null) return MERGED;
      if (administrators.length === 1 && administrators[0] === userId) return LAST_ADMINISTRATOR;

      const before = user.value;
      const { email, phone, ...details } = fields.value;
      const isShop = actor.via === 'shop';
      const applied = isShop ? details : fields.value;
      const updated = await this.promotions.update(transaction, actor, before, applied);
      if (!updated.ok) return updated;
      if (isShop) await this.contactChanges.propose(transaction, before, { email, phone });
      if (staffLock === !before.staffLock)
        this.outbox.add(transaction, { type: 'customer.lock_changed', actor, userId, staffLock });
      if (suspended === !before.suspended)
        this.outbox.add(transaction, { type: 'customer.status_changed', actor, userId, suspended });
      return ok(null);
    });
  }
}
