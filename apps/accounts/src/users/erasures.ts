import { Controller } from '@nestjs/common';
import {
  type Actor,
  erasedAddress,
  type Erasure,
  ok,
  type Person,
  refuse,
  type RequestOf,
  type Result,
  SERVICE_NAMES,
  type ServiceName,
  type UserId,
} from '@wallet/contracts';
import { Database, type Transaction } from '@wallet/database';
import { Bus, type Flow, Handles, Jobs, Outbox, Settlements } from '@wallet/messaging';
import { Clock, Log, type Loop, SECOND } from '@wallet/platform';
import { withinReach } from './staff-rules';
import { staffRoleIn } from './user-record';
import { Users } from './users';

const IS_STAFF = refuse(
  'invalid_state',
  'A staff account cannot be erased. Take its role away first.',
);
const RETRY_MS = 5 * SECOND;

/** Each comes after those whose events it copies. Accounts keeps the audit log, so it is last. */
const LAST: readonly ServiceName[] = ['gifts', 'notifications', 'accounts'];
const IN_ORDER = [...SERVICE_NAMES.filter((name) => !LAST.includes(name)), ...LAST];

interface Closing {
  readonly userId: UserId;
  readonly actor: Actor;
}

/**
 * The ledger closes the wallet if it is empty, and that decides the erasure. The account is then
 * blanked, and every service is asked for its part until all have done it in one round.
 */
@Controller()
export class Erasures {
  private readonly closing: Flow<Closing>;
  private readonly worker: Loop;

  constructor(
    private readonly database: Database,
    private readonly bus: Bus,
    private readonly outbox: Outbox,
    private readonly users: Users,
    private readonly clock: Clock,
    private readonly log: Log,
    settlements: Settlements,
    jobs: Jobs,
  ) {
    this.closing = settlements.flow<Closing>('erase', async (transaction, closing, outcome) => {
      if (outcome.ok) await this.begin(transaction, closing);
    });
    this.worker = jobs.worker('complete erasures', RETRY_MS, () => this.completeDue());
  }

  @Handles('accounts.erase_customer')
  async erase(request: RequestOf<'accounts.erase_customer'>): Promise<Result<Erasure>> {
    const { actor, userId } = request;
    const earlier = await this.find(userId);
    if (earlier && actor.staff) return ok(earlier);

    const closed = await this.closing.run(request, async (transaction) => {
      const user = withinReach(actor, await this.users.lock(transaction, userId));
      if (!user.ok) return user;
      if (staffRoleIn(user.value.roles)) return IS_STAFF;
      const instruction = { do: 'restrict', userId, close: true } as const;
      return ok({ subject: { userId, actor }, move: { instruction } });
    });
    if (!closed.ok) return closed;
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
    await this.users.lock(transaction, userId);
    const isFirst = await transaction.first(
      `INSERT INTO accounts.erasures (user_id, addresses, requested_at, retry_at)
       VALUES ($1, $2, $3, $3) ON CONFLICT DO NOTHING RETURNING 1`,
      [userId, await this.users.addressesOf(transaction, userId), this.clock.date()],
    );
    if (!isFirst) return;
    await transaction.query(
      `UPDATE accounts.users SET email = $2, former_emails = '{}', username = NULL,
         password_hash = NULL, first_name = NULL, last_name = NULL, phone = NULL,
         billing_email = NULL, roles = '{customer}', bnpl_eligible = false, suspended = true
       WHERE id = $1`,
      [userId, erasedAddress(userId)],
    );
    await this.users.revokeAccess(transaction, userId);
    await transaction.query('DELETE FROM accounts.api_keys WHERE owner_id = $1', [userId]);
    this.users.announce(transaction, 'account.updated', { id: userId, roles: [] });
    this.outbox.audit(transaction, { actor, action: 'customer.erased', userId });
    transaction.afterCommit.push(() => this.worker.wake());
  }

  private async completeDue(): Promise<void> {
    // An address that has found a new owner meanwhile no longer points at the erased customer.
    const person = await this.database.first<Person>(
      `UPDATE accounts.erasures SET retry_at = $2 WHERE user_id = (
         SELECT user_id FROM accounts.erasures WHERE retry_at <= $1 OR retry_at > $3
         ORDER BY retry_at LIMIT 1 FOR UPDATE SKIP LOCKED
       ) RETURNING user_id AS "userId", ARRAY(
         SELECT address FROM unnest(addresses) AS address
         WHERE NOT EXISTS (SELECT FROM accounts.users WHERE email = address)
       ) AS addresses`,
      // A time far ahead dates from before the clock was set back.
      [this.clock.date(), this.clock.date(RETRY_MS), this.clock.date(2 * RETRY_MS)],
    );
    if (!person) return;
    if (!(await this.askEveryService(person))) return;
    await this.database.query(
      `UPDATE accounts.erasures SET addresses = '{}', retry_at = NULL, completed_at = $2
       WHERE user_id = $1 AND completed_at IS NULL`,
      [person.userId, this.clock.date()],
    );
    this.worker.wake();
  }

  /** One that is down does not keep the others from their part. */
  private async askEveryService(person: Person): Promise<boolean> {
    let isComplete = true;
    for (const part of IN_ORDER) {
      await this.bus.call(`${part}.erase`, person).catch((err: unknown) => {
        isComplete = false;
        this.log.warn('An erasure is not complete yet', { userId: person.userId, part, err });
      });
    }
    return isComplete;
  }
}
