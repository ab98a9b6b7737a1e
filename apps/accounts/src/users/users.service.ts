import { Injectable } from '@nestjs/common';
import { Caches } from '@wallet/accounts-client';
import {
  type Actor,
  isAudited,
  isErasedAddress,
  ok,
  refuse,
  type RequestContext,
  type Restrictions,
  type Result,
  type UserId,
  type UserQuery,
} from '@wallet/contracts';
import { brokenUniqueConstraint, type Session, type Transaction } from '@wallet/database';
import { IdempotencyStore, Outbox } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { ApplicationPasswordsService } from '../application-passwords/application-passwords.service';
import { SessionsService } from '../sign-in/sessions.service';
import { TokensService } from '../sign-in/tokens.service';
import { isId, isPrintable, normalize } from '../validation/values';
import type { Fields } from './account-fields';
import { USER_COLUMNS, UserEntity } from './user.entity';
import { checkManageable, describeFields, staffRoleIn } from './user.rules';

const TAKEN = refuse(
  'invalid_state',
  'That id, email address or username belongs to another account.',
);

const BLANK = {
  shopUserId: null,
  externalId: null,
  mergedInto: null,
  username: null,
  passwordHash: null,
  firstName: null,
  lastName: null,
  phone: null,
  billingEmail: null,
  roles: ['customer'],
  bnplEligible: false,
  staffLock: false,
  selfLock: false,
  suspended: false,
};

/** LATERAL keeps to the index even while the table's statistics are stale, as after an import. */
const lookUp = (keys: string, column: string): string => `
  SELECT found.* FROM unnest(${keys}) AS key,
    LATERAL (SELECT * FROM accounts.users WHERE ${column} = key LIMIT 1) AS found`;

/** One JSON value is much faster to read than the same rows as entities. */
const FIND_ALL = `SELECT json_agg(named) AS rows, (SELECT position FROM accounts.outbox_head) FROM (
  SELECT ${USER_COLUMNS}, password_hash "passwordHash"
  FROM (
    ${lookUp('$1::int[]', 'id')} UNION ALL ${lookUp('$2::text[]', 'email')}
    UNION ALL ${lookUp('$3::text[]', 'lower(username)')}
    UNION ALL ${lookUp('$1::int[]', 'shop_user_id')} UNION ALL ${lookUp('$4::text[]', 'external_id')}
  ) AS users
) AS named`;

interface Found {
  /** One for each query. */
  readonly records: (UserEntity | null)[];
  /** The outbox's head at the moment that they were read. */
  readonly position: number;
}

/** Set it only when the owner has just used a token that was mailed to the address being written. */
interface EmailProof {
  readonly isEmailProven?: boolean;
}

type Row = Omit<UserEntity, 'createdAt' | 'emailSince'> &
  Record<'createdAt' | 'emailSince', string>;
type Query = UserQuery | { readonly externalId: string };
type Key = readonly [column: 'id' | 'email' | 'username' | 'externalId', value: string | number];

/** Undefined for a query that can match nobody and would make PostgreSQL fail the whole batch. */
function keyOf(query: Query): Key | undefined {
  if ('id' in query) return isId(query.id) ? ['id', query.id] : undefined;
  if ('externalId' in query)
    return isPrintable(query.externalId) ? ['externalId', query.externalId] : undefined;
  const text = normalize('email' in query ? query.email : query.login);
  if (!isPrintable(text)) return undefined;
  return ['email' in query || text.includes('@') ? 'email' : 'username', text];
}

/** Turns the violation of a unique id, address or username into a refusal. */
export function unlessTaken<Value>(work: Promise<Result<Value>>): Promise<Result<Value>> {
  return work.catch((error: unknown) => {
    if (brokenUniqueConstraint(error)?.startsWith('users_')) return TAKEN;
    throw error;
  });
}

/** Finds, creates and changes users, and does what a change entails, such as ending their logins. */
@Injectable()
export class UsersService {
  constructor(
    private readonly outbox: Outbox,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly caches: Caches,
    private readonly clock: Clock,
    private readonly sessions: SessionsService,
    private readonly tokens: TokensService,
    private readonly applicationPasswords: ApplicationPasswordsService,
  ) {}

  async findAll(session: Session, queries: readonly Query[]): Promise<Found> {
    const keys = queries.map(keyOf);
    const valuesOf = (column: Key[0]): unknown[] =>
      keys.flatMap((key) => (key?.[0] === column ? [key[1]] : []));
    const found = await session.first<{ rows: Row[] | null; position: string }>(FIND_ALL, [
      valuesOf('id'),
      valuesOf('email'),
      valuesOf('username'),
      valuesOf('externalId'),
    ]);
    const by: Record<Key[0], Map<unknown, UserEntity>> = {
      id: new Map(),
      email: new Map(),
      username: new Map(),
      externalId: new Map(),
    };
    for (const row of found?.rows ?? []) {
      const times = { createdAt: new Date(row.createdAt), emailSince: new Date(row.emailSince) };
      const user: UserEntity = { ...row, ...times };
      by.id.set(user.id, user);
      by.id.set(user.shopUserId, user);
      by.externalId.set(user.externalId, user);
      by.email.set(user.email, user);
      by.username.set(user.username?.toLowerCase(), user);
    }
    const records = keys.map((key) => (key && by[key[0]].get(key[1])) ?? null);
    return { records, position: Number(found?.position) };
  }

  async find(session: Session, query: UserQuery): Promise<UserEntity | null> {
    return (await this.findAll(session, [query])).records[0] ?? null;
  }

  /** Work on a user takes this lock, by their own id, before it touches their tokens or logins. */
  async lock(transaction: Transaction, id: UserId | null | undefined): Promise<UserEntity | null> {
    if (!isId(id)) return null;
    return transaction.manager.findOne(UserEntity, {
      where: { id },
      lock: { mode: 'for_no_key_update' },
    });
  }

  /** Runs `work` on a locked customer whom the actor may manage, once for each idempotency key. */
  manage<Value>(
    request: RequestContext & { readonly userId: UserId },
    work: (transaction: Transaction, user: UserEntity) => Promise<Result<Value>>,
    options?: { holdsSecret: boolean },
  ): Promise<Result<Value>> {
    const checked = async (transaction: Transaction): Promise<Result<Value>> => {
      const user = checkManageable(request.actor, await this.lock(transaction, request.userId));
      return user.ok ? work(transaction, user.value) : user;
    };
    return unlessTaken(this.idempotencyStore.once(request, checked, options));
  }

  /** The administrators who are neither suspended nor about to be, locked so that they stay so. */
  async lockAdministrators(transaction: Transaction): Promise<UserId[]> {
    const rows = await transaction.query<{ id: number }>(
      `SELECT id FROM accounts.users
       WHERE 'administrator' = ANY (roles) AND NOT suspended AND suspensions_under_way = 0
       ORDER BY id FOR NO KEY UPDATE`,
    );
    return rows.map((row) => row.id);
  }

  async create(
    transaction: Transaction,
    actor: Actor,
    fields: Fields & { email: string },
    { givenId, isEmailProven = false }: EmailProof & { givenId?: UserId } = {},
  ): Promise<Result<UserEntity>> {
    const id = givenId ?? (await this.nextId(transaction));
    const now = this.clock.date();
    const times = { createdAt: now, emailSince: now };
    const user: UserEntity = { ...BLANK, ...fields, ...times, id, isEmailProven };
    const inserted = await transaction.manager
      .createQueryBuilder()
      .insert()
      .into(UserEntity)
      .values(user)
      .orIgnore()
      .returning('id')
      .updateEntity(false)
      .execute();
    if ((inserted.raw as unknown[]).length === 0) return TAKEN;

    await this.tokens.voidClaimsTo(transaction, user.email);
    const isStaff = staffRoleIn(user.roles) !== null;
    this.outbox.add(transaction, { type: 'account.created', userId: id, isStaff });
    if (isAudited(actor)) {
      const after = describeFields(user, Object.keys(fields), '(set)');
      this.outbox.add(transaction, { type: 'customer.created', actor, userId: id, after });
    }
    return ok(user);
  }

  /** Customers without passwords, in bulk. Gives the ids by address, of those that were not taken. */
  async createAll(
    transaction: Transaction,
    actor: Actor,
    customers: readonly (Fields & { id?: UserId })[],
  ): Promise<Map<string, UserId>> {
    if (customers.length === 0) return new Map();
    const created = await transaction.query<{ id: UserId; email: string }>(
      `INSERT INTO accounts.users (id, email, username, first_name, last_name, phone, billing_email,
         roles, bnpl_eligible, staff_lock, self_lock, suspended, created_at, email_since, external_id)
       SELECT coalesce(id, nextval('accounts.user_ids')), email, username, "firstName", "lastName",
         phone, "billingEmail", coalesce(roles, $2), false, false, false, false, $3, $3, "externalId"
       FROM json_to_recordset($1) AS given (id int, email text, username text, "firstName" text,
         "lastName" text, phone text, "billingEmail" text, roles text[], "externalId" text)
       ON CONFLICT DO NOTHING RETURNING id, email`,
      [JSON.stringify(customers), BLANK.roles, this.clock.date()],
    );
    const ids = created.map(({ id }) => id);
    await this.tokens.voidClaimsTo(transaction, ...created.map(({ email }) => email));
    this.outbox.addAll(transaction, [
      ...ids.map((userId) => ({ type: 'account.created', userId, isStaff: false }) as const),
      { type: 'import.customers_created', actor, userIds: ids },
    ]);
    return new Map(created.map(({ id, email }) => [email, id]));
  }

  /** `before` must be locked. Run the transaction under `unlessTaken`. */
  async update(
    transaction: Transaction,
    actor: Actor,
    before: UserEntity,
    fields: Fields,
    { keepSession, isEmailProven = false }: EmailProof & { keepSession?: string } = {},
  ): Promise<void> {
    const changed = (Object.keys(fields) as (keyof Fields)[]).filter(
      (field) => JSON.stringify(fields[field]) !== JSON.stringify(before[field]),
    );
    if (changed.length === 0 || isErasedAddress(before.email) || before.mergedInto !== null) return;
    const after = { ...before, ...fields };
    const userId = before.id;
    await transaction.manager.update(UserEntity, { id: userId }, fields);

    if (changed.includes('email')) {
      await transaction.query(
        `UPDATE accounts.users
         SET former_emails = former_emails || $2::text, email_since = $3, is_email_proven = $4
         WHERE id = $1`,
        [userId, before.email, this.clock.date(), isEmailProven],
      );
      await this.tokens.voidAllOf(transaction, userId);
      await this.tokens.voidClaimsTo(transaction, after.email);
      this.outbox.add(transaction, {
        type: 'email.changed',
        userId,
        userEmail: before.email,
        newEmail: after.email,
      });
    }
    if (changed.includes('passwordHash')) {
      await this.signOut(transaction, userId, keepSession);
      // Whoever knew the old password could have made one of these.
      const revoked = await this.applicationPasswords.revokeAndRemember(transaction, userId);
      this.outbox.add(transaction, { type: 'password.changed', userId, revoked });
    }
    // Any staff member can sign in as a customer by link. Such access must not be promoted too.
    if (!staffRoleIn(before.roles) && staffRoleIn(after.roles))
      await this.revokeAccess(transaction, userId);

    this.publishUpdate(transaction, after);
    if (isAudited(actor)) {
      this.outbox.add(transaction, {
        type: 'customer.updated',
        actor,
        userId,
        before: describeFields(before, changed, '(set)'),
        after: describeFields(after, changed, '(changed)'),
      });
    }
  }

  /** Sagas may finish in any order, so a copy from an earlier ledger position is ignored. */
  copyRestrictions(
    transaction: Transaction,
    userId: UserId,
    { staffLock, selfLock, suspended }: Restrictions,
    position: number,
  ): Promise<Pick<UserEntity, 'id' | 'roles'> | undefined> {
    return transaction.first(
      `UPDATE accounts.users
       SET staff_lock = $2, self_lock = $3, suspended = $4, restricted_at_position = $5
       WHERE id = $1 AND restricted_at_position < $5 RETURNING id, roles`,
      [userId, staffLock, selfLock, suspended, position],
    );
  }

  /** Ends a user's logins, and voids their links and codes. */
  async signOut(transaction: Transaction, userId: UserId, keepSession?: string): Promise<void> {
    await this.tokens.voidAllOf(transaction, userId);
    await this.sessions.endAllOf(transaction, userId, keepSession);
  }

  /** Signs a user out and removes their application passwords. Their password stays. */
  async revokeAccess(transaction: Transaction, userId: UserId): Promise<void> {
    await this.signOut(transaction, userId);
    await this.applicationPasswords.removeAllOf(transaction, userId);
  }

  /** Call it after every change to what `toUser` shows, or `UserCacheService` goes stale. */
  publishUpdate(transaction: Transaction, { id, roles }: Pick<UserEntity, 'id' | 'roles'>): void {
    const isStaff = staffRoleIn(roles) !== null;
    this.outbox.add(transaction, { type: 'account.updated', userId: id, isStaff });
    transaction.afterCommit.push(() => this.caches.invalidate());
  }

  private async nextId(transaction: Transaction): Promise<UserId> {
    const row = await transaction.first<{ id: string }>(`SELECT nextval('accounts.user_ids') id`);
    return Number(row?.id);
  }
}
