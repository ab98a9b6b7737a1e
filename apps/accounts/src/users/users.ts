import { Injectable } from '@nestjs/common';
import {
  type Actor,
  isAudited,
  ok,
  refuse,
  type Result,
  type UserId,
  type UserQuery,
} from '@wallet/contracts';
import { brokenUniqueConstraint, type Session, type Transaction } from '@wallet/database';
import { Caches, Outbox } from '@wallet/messaging';
import { Clock } from '@wallet/platform';
import { apiName, fold, isId, isPrintable } from '../readings';
import { Sessions } from '../sign-in/sessions';
import { Tokens } from '../sign-in/tokens';
import type { Fields } from './fields';
import { staffRoleIn, UserRecord } from './user-record';

const TAKEN = refuse(
  'invalid_state',
  'That id, email address or username belongs to another account.',
);

const BLANK = {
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

type Key = readonly [column: 'id' | 'email' | 'username', value: string | number];

/** Undefined for a query that can name nobody, and would only fail the rest of its batch. */
function keyOf(query: UserQuery): Key | undefined {
  if ('id' in query) return isId(query.id) ? ['id', query.id] : undefined;
  const text = fold('email' in query ? query.email : query.login);
  if (!isPrintable(text)) return undefined;
  return ['email' in query || text.includes('@') ? 'email' : 'username', text];
}

/** Under the API's names, and with a password only as the fact that there is one. */
function forAudit(
  record: Partial<UserRecord>,
  fields: readonly string[],
  password: string,
): object {
  return Object.fromEntries(
    fields.map((field) =>
      field === 'passwordHash'
        ? ['password', record.passwordHash ? password : null]
        : [apiName(field), record[field as keyof UserRecord]],
    ),
  );
}

/** For work whose transaction may find that an address or username is taken. */
export function unlessTaken<Value>(work: Promise<Result<Value>>): Promise<Result<Value>> {
  return work.catch((error: unknown) => {
    if (brokenUniqueConstraint(error)?.startsWith('users_')) return TAKEN;
    throw error;
  });
}

/** The users table. Every write goes through here, so that all it entails happens. */
@Injectable()
export class Users {
  constructor(
    private readonly outbox: Outbox,
    private readonly caches: Caches,
    private readonly clock: Clock,
    private readonly sessions: Sessions,
    private readonly tokens: Tokens,
  ) {}

  /** One answer for each query, from one statement. */
  async findAll(session: Session, queries: readonly UserQuery[]): Promise<(UserRecord | null)[]> {
    const keys = queries.map(keyOf);
    const valuesOf = (column: Key[0]): unknown[] =>
      keys.flatMap((key) => (key?.[0] === column ? [key[1]] : []));
    const records = await session.manager
      .createQueryBuilder(UserRecord, 'u')
      .where('u.id = ANY(:ids) OR u.email = ANY(:emails) OR lower(u.username) = ANY(:names)', {
        ids: valuesOf('id'),
        emails: valuesOf('email'),
        names: valuesOf('username'),
      })
      .getMany();
    const by = {
      id: new Map<unknown, UserRecord>(records.map((user) => [user.id, user])),
      email: new Map<unknown, UserRecord>(records.map((user) => [user.email, user])),
      username: new Map<unknown, UserRecord>(
        records.map((user) => [user.username?.toLowerCase(), user]),
      ),
    };
    return keys.map((key) => (key && by[key[0]].get(key[1])) ?? null);
  }

  async find(session: Session, query: UserQuery): Promise<UserRecord | null> {
    return (await this.findAll(session, [query]))[0] ?? null;
  }

  /** Work on a user takes this lock before it touches their tokens or logins. */
  async lock(transaction: Transaction, id: UserId | null | undefined): Promise<UserRecord | null> {
    if (!isId(id)) return null;
    return transaction.manager.findOne(UserRecord, {
      where: { id },
      lock: { mode: 'for_no_key_update' },
    });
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
    givenId?: UserId,
  ): Promise<Result<UserRecord>> {
    const id = givenId ?? (await this.nextId(transaction));
    const user: UserRecord = { ...BLANK, ...fields, id, createdAt: this.clock.date() };
    const inserted = await transaction.manager
      .createQueryBuilder()
      .insert()
      .into(UserRecord)
      .values(user)
      .orIgnore()
      .returning('id')
      .updateEntity(false)
      .execute();
    if ((inserted.raw as unknown[]).length === 0) return TAKEN;

    await this.tokens.voidClaimsTo(transaction, user.email);
    this.announce(transaction, 'account.created', user);
    if (isAudited(actor)) {
      const after = forAudit(user, Object.keys(fields), '(set)');
      this.outbox.audit(transaction, { actor, action: 'customer.created', userId: id, after });
    }
    return ok(user);
  }

  /** `before` must be locked. Run the transaction under `unlessTaken`. */
  async update(
    transaction: Transaction,
    actor: Actor,
    before: UserRecord,
    fields: Fields,
    { keepSession }: { keepSession?: string } = {},
  ): Promise<void> {
    const changed = (Object.keys(fields) as (keyof Fields)[]).filter(
      (field) => JSON.stringify(fields[field]) !== JSON.stringify(before[field]),
    );
    if (changed.length === 0) return;
    const after = { ...before, ...fields };
    const userId = before.id;
    await transaction.manager.update(UserRecord, { id: userId }, fields);

    if (changed.includes('email')) {
      await this.tokens.voidAllOf(transaction, userId);
      await this.tokens.voidClaimsTo(transaction, after.email);
      this.outbox.add(transaction, {
        type: 'mail.requested',
        template: 'email_changed',
        to: { userId, email: before.email },
        facts: { newEmail: after.email },
      });
    }
    if (changed.includes('passwordHash')) {
      await this.signOut(transaction, userId, keepSession);
      this.outbox.add(transaction, {
        type: 'mail.requested',
        template: 'password_changed',
        to: { userId },
        facts: {},
      });
    }
    // Any staff member can sign in as a customer by link. Such access must not be promoted too.
    if (!staffRoleIn(before.roles) && staffRoleIn(after.roles))
      await this.revokeAccess(transaction, userId);

    this.announce(transaction, 'account.updated', after);
    if (isAudited(actor)) {
      this.outbox.audit(transaction, {
        actor,
        action: 'customer.updated',
        userId,
        before: forAudit(before, changed, '(set)'),
        after: forAudit(after, changed, '(changed)'),
      });
    }
  }

  /** Ends a user's logins, and voids their links and codes. */
  async signOut(transaction: Transaction, userId: UserId, keepSession?: string): Promise<void> {
    await this.tokens.voidAllOf(transaction, userId);
    await this.sessions.endAllOf(transaction, userId, keepSession);
  }

  /** Leaves the password as the only way in. */
  async revokeAccess(transaction: Transaction, userId: UserId): Promise<void> {
    await this.signOut(transaction, userId);
    await transaction.query('DELETE FROM accounts.application_passwords WHERE user_id = $1', [
      userId,
    ]);
  }

  announce(
    transaction: Transaction,
    type: 'account.created' | 'account.updated',
    { id, roles }: Pick<UserRecord, 'id' | 'roles'>,
  ): void {
    this.outbox.add(transaction, { type, userId: id, isStaff: staffRoleIn(roles) !== null });
    if (type === 'account.updated') transaction.afterCommit.push(() => this.caches.invalidate());
  }

  private async nextId(transaction: Transaction): Promise<UserId> {
    const row = await transaction.first<{ id: string }>(`SELECT nextval('accounts.user_ids') id`);
    return Number(row?.id);
  }
}
