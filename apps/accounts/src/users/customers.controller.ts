import { Controller } from '@nestjs/common';
import {
  FIRST_OWN_ID,
  invalidParams,
  isErasedAddress,
  mapPage,
  ok,
  type Page,
  refuse,
  type RequestOf,
  type Result,
  STAFF_ROLES,
  type User,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { normalize, isId, isPrintable } from '../validation/text';
import { AccountChangesService } from './account-changes.service';
import { ContactChangesService } from '../contact-changes/contact-changes.service';
import { readFields } from './account-fields.dto';
import { PromotionsService } from './promotions.service';
import { ADMINISTRATORS_ONLY, mayManage, checkManageable } from './user.rules';
import { toUser, USER_COLUMNS, type UserEntity } from './user.entity';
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

const LISTED_COLUMNS = `serial, ${USER_COLUMNS}`;

const MATCHES_SEARCH = `lower(?) IN (id::text, shop_user_id::text, lower(external_id)) OR strpos(lower(
  concat_ws(' ', email, username, first_name, last_name, phone, billing_email)), lower(?)) > 0`;

const STARTS_WITH_SEARCH = `(starts_with(email, $1) OR starts_with(lower(username), $1)
  OR starts_with(lower(first_name), $1))`;

const statusOf = (suspended: boolean): string => (suspended ? 'suspended' : 'active');

/** Accounts as staff manage them, and as a recipient's name is completed. */
@Controller()
export class CustomersController {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly outbox: Outbox,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly users: UsersService,
    private readonly changes: AccountChangesService,
    private readonly promotions: PromotionsService,
    private readonly contactChanges: ContactChangesService,
  ) {}

  @Handles('accounts.create_customer')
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

  @Handles('accounts.customers')
  async list(request: RequestOf<'accounts.customers'>): Promise<Page<User>> {
    const { actor, email, search = '', role = '', suspended, slice } = request;
    if (!mayManage(actor) || !isPrintable(search + role))
      return { items: [], total: 0, next: null };
    const where = new Conditions()
      .and('NOT roles && ?', actor.staff === 'administrator' ? null : STAFF_ROLES)
      .and('email = ?', email && normalize(email))
      .and(MATCHES_SEARCH, search.trim() || null)
      .and('? = ANY (roles)', normalize(role) || null)
      .and('suspended = ?', suspended);
    // Ids say nothing of age, since a shop's ids are lower than ours.
    const page = await pageOfRows<UserEntity & { serial: string }>(
      this.database,
      { select: LISTED_COLUMNS, from: 'accounts.users', where, key: 'serial' },
      slice,
    );
    return mapPage(page, toUser);
  }

  @Handles('accounts.complete')
  async complete({
    search,
    among,
    except,
    limit,
  }: RequestOf<'accounts.complete'>): Promise<User[]> {
    if (!isPrintable(search)) return [];
    const scope = among
      ? 'id = ANY ($4::int[]) ORDER BY array_position($4::int[], id)'
      : 'NOT roles && $4 ORDER BY email';
    const rows = await this.database.query<UserEntity & { serial: string }>(
      `SELECT ${LISTED_COLUMNS} FROM accounts.users
       WHERE ${STARTS_WITH_SEARCH} AND NOT suspended AND id <> $2 AND ${scope} LIMIT $3`,
      [normalize(search), except, limit, among ?? STAFF_ROLES],
    );
    return rows.map(toUser);
  }

  @Handles('accounts.customer')
  async get({ actor, userId }: RequestOf<'accounts.customer'>): Promise<Result<User>> {
    const user = checkManageable(actor, await this.users.find(this.database, { id: userId }));
    return user.ok ? ok(toUser(user.value)) : user;
  }

  @Handles('accounts.change_customer')
  async change(request: RequestOf<'accounts.change_customer'>): Promise<Result<User>> {
    const { actor, userId, staffLock, suspended } = request;
    const { store } = await this.accounts.settings();
    const fields = await readFields(request.fields, store.country);
    if (!fields.ok) return fields;
    const { roles } = fields.value;
    if (!mayManage(actor, roles)) return ADMINISTRATORS_ONLY;
    const deposes = suspended === true || roles?.includes('administrator') === false;

    const flags = { staffLock, suspended };
    const changed = await this.changes.apply(request, userId, flags, async (transaction) => {
      const administrators = deposes ? await this.users.lockAdministrators(transaction) : [];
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
      const audit = (field: string, was: unknown, is: unknown): void =>
        this.outbox.audit(transaction, {
          actor,
          action: 'customer.updated',
          userId,
          before: { [field]: was },
          after: { [field]: is },
        });
      if (staffLock === !before.staffLock) audit('transfers_locked', before.staffLock, staffLock);
      if (suspended === !before.suspended)
        audit('status', statusOf(before.suspended), statusOf(suspended));
      return ok(null);
    });
    return changed.ok ? this.get(request) : changed;
  }
}
