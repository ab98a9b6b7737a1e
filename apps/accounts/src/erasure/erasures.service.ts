import { Controller } from '@nestjs/common';
import {
  type Actor,
  erasedAddress,
  type Erasure,
  type ErasureStep,
  ok,
  type Person,
  refuse,
  type RequestOf,
  type Result,
  SERVICE_NAMES,
  type ServiceName,
  type UserId,
} from '@wallet/contracts';
import { Database, type Migration, type Transaction } from '@wallet/database';
import { Bus, type Saga, Handles, Jobs, Outbox, Sagas } from '@wallet/messaging';
import { Clock, Log, type Loop, SECOND, withinTime } from '@wallet/platform';
import { type AddressClaims, allAddressesOf, ownerOf, provenOwnerOf } from './address-claims';
import { checkManageable } from '../users/user.rules';
import { staffRoleIn } from '../users/user.entity';
import { UsersService } from '../users/users.service';

const IS_STAFF = refuse(
  'invalid_state',
  'A staff account cannot be erased. Take its role away first.',
);
const RETRY_MS = 5 * SECOND;
/** Work that names one of the addresses this soon after the sweep still means the erased customer. */
const GRACE_MS = SECOND;
/** A service that is down must not hold up the answer. It gets its tombstone with the sweep. */
const BEGIN_TIMEOUT_MS = 2 * SECOND;

/** Each comes after those whose events it copies. Accounts keeps the audit log, so it is last. */
const LAST: readonly ServiceName[] = ['gifts', 'notifications', 'accounts'];
const IN_ORDER = [...SERVICE_NAMES.filter((name) => !LAST.includes(name)), ...LAST];

/** An address that has found a new owner meanwhile no longer points at the erased customer. */
const CLAIMS = `user_id AS "userId", unproven, ARRAY(
  SELECT address FROM unnest(addresses) AS address
  WHERE NOT EXISTS (SELECT FROM accounts.users WHERE email = address)
) AS addresses`;

/** An erasure that is under way may list a billing address, so none of its addresses is proven. */
export const addErasureSteps: Migration = {
  name: 'unproven addresses and the steps of an erasure',
  sql: `
    ALTER TABLE accounts.erasures
      ADD unproven jsonb NOT NULL DEFAULT '[]',
      ADD is_swept boolean NOT NULL DEFAULT false;
    UPDATE accounts.erasures SET unproven = (
      SELECT jsonb_agg(jsonb_build_object('address', address, 'before', requested_at))
      FROM unnest(addresses) AS address
    ) WHERE addresses <> '{}';`,
};

interface Closing {
  readonly userId: UserId;
  readonly actor: Actor;
}

/**
 * The ledger closes the wallet if it is empty, and that decides the erasure. The account is then
 * blanked, and every service puts up a tombstone against work that is still under way. They sweep
 * their tables until all have done so in one round, and at last they forget the addresses.
 */
@Controller()
export class ErasuresService {
  private readonly closing: Saga<Closing>;
  private readonly worker: Loop;

  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly outbox: Outbox,
    private readonly users: UsersService,
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly sagas: Sagas,
    jobs: Jobs,
  ) {
    this.closing = sagas.define<Closing>('erase', async (transaction, closing, outcome) => {
      if (outcome.ok) await this.begin(transaction, closing);
    });
    this.worker = jobs.worker('complete erasures', GRACE_MS, () => this.completeDue());
  }

  @Handles('accounts.erase_customer')
  async erase(request: RequestOf<'accounts.erase_customer'>): Promise<Result<Erasure>> {
    const { actor, userId } = request;
    const earlier = await this.find(userId);
    if (earlier && actor.staff) return ok(earlier);

    // An erasure must find the accounts that were merged into this one.
    await this.sagas.completeWhere(({ flow }) => flow === 'merge');
    const closed = await this.closing.run(request, async (transaction) => {
      const user = checkManageable(actor, await this.users.lock(transaction, userId));
      if (!user.ok) return user;
      if (staffRoleIn(user.value.roles)) return IS_STAFF;
      const instruction = { do: 'restrict', userId, close: true } as const;
      return ok({ subject: { userId, actor }, move: { instruction } });
    });
    if (!closed.ok) return closed;
    await this.putTombstones(userId);
    const erasure = await this.find(userId);
    if (!erasure) throw new Error('A wallet was closed without an erasure');
    return ok(erasure);
  }

  private async find(userId: UserId): Promise<Erasure | undefined> {
    const row = await this.database.first<{ requested_at: Date; completed_at: Date | null }>(
      'SELECT requested_at, completed_at FROM accounts.erasures WHERE user_id = $1::bigint',
      [userId],
    );
    if (!row) return undefined;
    const completedAt = row.completed_at?.toISOString() ?? null;
    return { userId, requestedAt: row.requested_at.toISOString(), completedAt };
  }

  /** The row stays, so that the id is never given out again and lists can still name it. */
  private async begin(transaction: Transaction, { userId, actor }: Closing): Promise<void> {
    const user = await this.users.lock(transaction, userId);
    if (!user) throw new Error('A wallet was closed without an account');
    const now = this.clock.date();
    const { addresses, unproven } = await allAddressesOf(transaction, user, now);
    const isFirst = await transaction.first(
      `INSERT INTO accounts.erasures (user_id, addresses, unproven, requested_at, retry_at)
       VALUES ($1, $2, $3::text::jsonb, $4, $4) ON CONFLICT DO NOTHING RETURNING 1`,
      [userId, addresses, JSON.stringify(unproven), now],
    );
    if (!isFirst) return;
    await transaction.query(
      `UPDATE accounts.users SET email = $2, former_emails = '{}', username = NULL,
         password_hash = NULL, first_name = NULL, last_name = NULL, phone = NULL,
         billing_email = NULL, external_id = NULL, roles = '{customer}', bnpl_eligible = false, suspended = true
       WHERE id = $1`,
      [userId, erasedAddress(userId)],
    );
    await this.users.revokeAccess(transaction, userId);
    await transaction.query('DELETE FROM accounts.api_keys WHERE owner_id = $1', [userId]);
    this.users.announce(transaction, 'account.updated', { id: userId, roles: [] });
    this.outbox.audit(transaction, { actor, action: 'customer.erased', userId });
    transaction.afterCommit.push(() => this.worker.wake());

    // They are the same person's, and their wallets are closed already.
    const merged = await transaction.query<{ id: UserId }>(
      'SELECT id FROM accounts.users WHERE merged_into = $1',
      [userId],
    );
    for (const { id } of merged) await this.begin(transaction, { userId: id, actor });
  }

  /** Before staff get their answer, so that nothing which follows it can mail the customer's text. */
  private async putTombstones(userId: UserId): Promise<void> {
    const claims = await this.database.first<AddressClaims>(
      `SELECT ${CLAIMS} FROM accounts.erasures WHERE user_id = $1`,
      [userId],
    );
    if (!claims) return;
    await withinTime(BEGIN_TIMEOUT_MS, async () => {
      const { person } = await this.identify(claims);
      await Promise.all(IN_ORDER.map((part) => this.ask(part, 'begin_erasure', person)));
    });
  }

  private async completeDue(): Promise<void> {
    const due = await this.database.first<AddressClaims & { isSwept: boolean }>(
      `UPDATE accounts.erasures SET retry_at = $2 WHERE user_id = (
         SELECT user_id FROM accounts.erasures WHERE retry_at <= $1 OR retry_at > $3
         ORDER BY retry_at LIMIT 1 FOR UPDATE SKIP LOCKED
       ) RETURNING ${CLAIMS}, is_swept AS "isSwept"`,
      // A time far ahead dates from before the clock was set back.
      [this.clock.date(), this.clock.date(RETRY_MS), this.clock.date(2 * RETRY_MS)],
    );
    if (!due) return;
    await (due.isSwept ? this.end(due) : this.sweep(due));
    this.worker.wake();
  }

  /** A service that is down does not keep the others from their part. */
  private async sweep(claims: AddressClaims): Promise<void> {
    const { person, isCertain } = await this.identify(claims);
    const answers = [isCertain];
    for (const part of IN_ORDER) answers.push(await this.ask(part, 'erase', person));
    if (answers.includes(false)) return;
    await this.database.query(
      `UPDATE accounts.erasures SET is_swept = true, retry_at = $2
       WHERE user_id = $1 AND completed_at IS NULL`,
      [person.userId, this.clock.date(GRACE_MS)],
    );
  }

  /**
   * Against the flow of events. A new gift that payments lets through is then let through by gifts
   * and notifications too, and is never mailed a code that a sweep goes on to void.
   */
  private async end(claims: AddressClaims): Promise<void> {
    const { person, isCertain } = await this.identify(claims);
    if (!isCertain) return;
    for (const part of IN_ORDER.toReversed())
      if (!(await this.ask(part, 'end_erasure', person))) return;
    await this.database.query(
      `UPDATE accounts.erasures SET addresses = '{}', unproven = '[]', retry_at = NULL, completed_at = $2
       WHERE user_id = $1 AND completed_at IS NULL`,
      [person.userId, this.clock.date()],
    );
  }

  private async identify(claims: AddressClaims): Promise<{ person: Person; isCertain: boolean }> {
    try {
      return { person: await ownerOf(this.bus, claims), isCertain: true };
    } catch (err) {
      this.log.warn('An erasure is not complete yet', {
        userId: claims.userId,
        err,
      });
      return { person: provenOwnerOf(claims), isCertain: false };
    }
  }

  private async ask(part: ServiceName, step: ErasureStep, person: Person): Promise<boolean> {
    try {
      await this.bus.call(`${part}.${step}`, person);
      return true;
    } catch (err) {
      this.log.warn('An erasure is not complete yet', { userId: person.userId, part, err });
      return false;
    }
  }
}
