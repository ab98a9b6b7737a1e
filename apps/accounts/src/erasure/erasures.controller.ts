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
import { Database, type Transaction } from '@wallet/database';
import {
  Bus,
  Handles,
  Jobs,
  Outbox,
  type Reschedule,
  type Saga,
  Sagas,
  type WorkQueue,
} from '@wallet/messaging';
import { Clock, Log, SECOND, withinTime } from '@wallet/platform';
import { In, IsNull } from 'typeorm';
import { ApiKeyEntity } from '../api-keys/api-key.entity';
import { UserEntity } from '../users/user.entity';
import { checkManageable, staffRoleIn } from '../users/user.rules';
import { UsersService } from '../users/users.service';
import { isId } from '../validation/values';
import { type AddressClaims, allAddressesOf, ownerOf, provenOwnerOf } from './address-claims';
import { ErasureEntity } from './erasure.entity';

const IS_STAFF = refuse(
  'invalid_state',
  'A staff account cannot be erased. Take its role away first.',
);
const RETRY_MS = 5 * SECOND;
/** For this long after the sweep, new records that name one of the addresses are erased too. */
const GRACE_MS = SECOND;
/** A service that is down must not hold up the answer. It gets its tombstone with the sweep. */
const BEGIN_TIMEOUT_MS = 2 * SECOND;

/** Each comes after the services whose events it copies. The audit log comes last. */
const LAST: readonly ServiceName[] = ['gifts', 'notifications', 'accounts'];
const IN_ORDER = [...SERVICE_NAMES.filter((name) => !LAST.includes(name)), ...LAST];

const toErasure = ({ userId, requestedAt, completedAt }: ErasureEntity): Erasure => ({
  userId,
  requestedAt: requestedAt.toISOString(),
  completedAt: completedAt?.toISOString() ?? null,
});

interface WalletClosure {
  readonly userId: UserId;
  readonly actor: Actor;
}

/**
 * An erasure is decided when the ledger closes the wallet, which must be empty. The account is then
 * blanked, and every service stores a tombstone against work that is still under way. The queue
 * has all of them sweep their tables until one round succeeds, and then forget the addresses.
 */
@Controller()
export class ErasuresController {
  private readonly saga: Saga<WalletClosure>;
  private readonly queue: WorkQueue;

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
    this.saga = sagas.define<WalletClosure>('erase', async (transaction, closure, outcome) => {
      if (outcome.ok) await this.begin(transaction, closure);
    });
    // An erasure is a legal duty, so it is retried until it succeeds and never becomes a dead letter.
    this.queue = jobs.queue({
      name: 'erasures',
      handle: ({ key }) => this.advance(Number(key)),
      concurrency: 1,
      maxAttempts: Infinity,
      backoffMs: () => RETRY_MS,
    });
  }

  @Handles('accounts.erase_customer')
  async erase(request: RequestOf<'accounts.erase_customer'>): Promise<Result<Erasure>> {
    const { actor, userId } = request;
    const earlier = await this.find(userId);
    if (earlier && actor.staff) return ok(toErasure(earlier));

    // An erasure must find the accounts that were merged into this one.
    await this.sagas.completeWhere(({ flow }) => flow === 'merge');
    const closed = await this.saga.run(request, async (transaction) => {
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
    return ok(toErasure(erasure));
  }

  /** The row stays, so that the id is never given out again and lists can still name it. */
  private async begin(transaction: Transaction, { userId, actor }: WalletClosure): Promise<void> {
    const user = await this.users.lock(transaction, userId);
    if (!user) throw new Error('A wallet was closed without an account');
    const now = this.clock.date();
    const { addresses, unproven } = await allAddressesOf(transaction, user, now);
    const isFirst = await transaction.first(
      `INSERT INTO accounts.erasures (user_id, addresses, unproven, requested_at)
       VALUES ($1, $2, $3::text::jsonb, $4) ON CONFLICT DO NOTHING RETURNING 1`,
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
    await transaction.manager.delete(ApiKeyEntity, { ownerId: userId });
    this.users.publishUpdate(transaction, { id: userId, roles: [] });
    this.outbox.add(transaction, { type: 'customer.erased', actor, userId });
    await this.queue.add(transaction, { key: userId });

    // Accounts that were merged into this one are the same person's. Their wallets are closed.
    const merged = await transaction.manager.findBy(UserEntity, { mergedInto: userId });
    for (const { id } of merged) await this.begin(transaction, { userId: id, actor });
  }

  /** Runs before staff get their answer, so that no later work can mail the customer's text. */
  private async putTombstones(userId: UserId): Promise<void> {
    const erasure = await this.find(userId);
    if (!erasure) return;
    const claims = await this.claimsOf(erasure);
    await withinTime(BEGIN_TIMEOUT_MS, async () => {
      const { person } = await this.identify(claims);
      await Promise.all(IN_ORDER.map((part) => this.tryStep(part, 'begin_erasure', person)));
    });
  }

  private async advance(userId: UserId): Promise<Reschedule | undefined> {
    const erasure = await this.find(userId);
    if (!erasure || erasure.completedAt) return undefined;
    const claims = await this.claimsOf(erasure);
    const succeeded = await (erasure.isSwept ? this.complete(claims) : this.sweep(claims));
    if (!succeeded) return { retryAt: this.clock.date(RETRY_MS) };
    return erasure.isSwept ? undefined : { deferUntil: this.clock.date(GRACE_MS) };
  }

  /** A service that is down does not keep the others from erasing their part. */
  private async sweep(claims: AddressClaims): Promise<boolean> {
    const { person, isCertain } = await this.identify(claims);
    const answers = [isCertain];
    for (const part of IN_ORDER) answers.push(await this.tryStep(part, 'erase', person));
    if (answers.includes(false)) return false;
    await this.updateOpen(person.userId, { isSwept: true });
    return true;
  }

  /**
   * Services forget the addresses in the reverse order of their events. A new gift that payments
   * accepts is then accepted by gifts and notifications too, so no sweep voids a code once mailed.
   */
  private async complete(claims: AddressClaims): Promise<boolean> {
    const { person, isCertain } = await this.identify(claims);
    if (!isCertain) return false;
    for (const part of IN_ORDER.toReversed())
      if (!(await this.tryStep(part, 'end_erasure', person))) return false;
    const completedAt = this.clock.date();
    await this.updateOpen(person.userId, { addresses: [], unproven: [], completedAt });
    return true;
  }

  private async find(userId: UserId): Promise<ErasureEntity | null> {
    return isId(userId) ? this.database.manager.findOneBy(ErasureEntity, { userId }) : null;
  }

  private async updateOpen(userId: UserId, changes: Partial<ErasureEntity>): Promise<void> {
    await this.database.manager.update(ErasureEntity, { userId, completedAt: IsNull() }, changes);
  }

  /** Leaves out the addresses that another account has taken meanwhile. */
  private async claimsOf({ userId, addresses, unproven }: ErasureEntity): Promise<AddressClaims> {
    const owners = await this.database.manager.findBy(UserEntity, { email: In(addresses) });
    const isFree = (address: string): boolean => !owners.some(({ email }) => email === address);
    return { userId, addresses: addresses.filter(isFree), unproven };
  }

  private async identify(claims: AddressClaims): Promise<{ person: Person; isCertain: boolean }> {
    try {
      return { person: await ownerOf(this.bus, claims), isCertain: true };
    } catch (err) {
      this.log.warn('An erasure is not complete yet', { userId: claims.userId, err });
      return { person: provenOwnerOf(claims), isCertain: false };
    }
  }

  private async tryStep(part: ServiceName, step: ErasureStep, person: Person): Promise<boolean> {
    try {
      await this.bus.call(`${part}.${step}`, person);
      return true;
    } catch (err) {
      this.log.warn('An erasure is not complete yet', { userId: person.userId, part, err });
      return false;
    }
  }
}
