import { Controller } from '@nestjs/common';
import {
  mapPage,
  ok,
  type Page,
  type RequestOf,
  type Result,
  STAFF_ROLES,
  type User,
  type UserQuery,
} from '@wallet/contracts';
import { Conditions, Database, pageOfRows } from '@wallet/database';
import { Handles } from '@wallet/messaging';
import { isPrintable, normalize } from '../validation/values';
import { CustomersService } from './customers.service';
import { UserCacheService } from './user-cache.service';
import { USER_COLUMNS, type UserEntity } from './user.entity';
import { checkManageable, mayManage, toUser } from './user.rules';
import { UsersService } from './users.service';

const LISTED_COLUMNS = `serial, ${USER_COLUMNS}`;

const MATCHES_SEARCH = `lower(?) IN (id::text, shop_user_id::text, lower(external_id)) OR strpos(lower(
  concat_ws(' ', email, username, first_name, last_name, phone, billing_email)), lower(?)) > 0`;

const STARTS_WITH_SEARCH = `(starts_with(email, $1) OR starts_with(lower(username), $1)
  OR starts_with(lower(first_name), $1))`;

@Controller()
export class CustomersController {
  constructor(
    private readonly database: Database,
    private readonly users: UsersService,
    private readonly userCache: UserCacheService,
    private readonly customers: CustomersService,
  ) {}

  @Handles('accounts.find')
  find(queries: readonly UserQuery[]): Promise<(User | null)[]> {
    return this.userCache.findAll(queries);
  }

  @Handles('accounts.create_customer')
  create(request: RequestOf<'accounts.create_customer'>): Promise<Result<User>> {
    return this.customers.create(request);
  }

  @Handles('accounts.change_customer')
  async change(request: RequestOf<'accounts.change_customer'>): Promise<Result<User>> {
    const changed = await this.customers.change(request);
    return changed.ok ? this.get(request) : changed;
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
    // Ordered by `serial`, because the shop's ids are lower than the wallet's, however new they are.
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
}
