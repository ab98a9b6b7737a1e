import { randomInt } from 'node:crypto';
import { Controller } from '@nestjs/common';
import {
  type ApplicationPassword,
  isAudited,
  mapPage,
  notFound,
  ok,
  type Page,
  refuse,
  type ReplyOf,
  type RequestOf,
  type Result,
} from '@wallet/contracts';
import { Database, pageOfEntities, type Transaction } from '@wallet/database';
import { Caches } from '@wallet/accounts-client';
import { Handles, Outbox, IdempotencyStore } from '@wallet/messaging';
import { Clock, digest } from '@wallet/platform';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { acceptAll, isId, readLine } from '../validation/text';
import { SessionsService } from '../sign-in/sessions.service';
import { UsersService } from '../users/users.service';

@Entity({ schema: 'accounts', name: 'application_passwords' })
export class ApplicationPasswordEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer', { name: 'user_id' }) userId!: number;
  @Column('text') name!: string;
  @Column('text') hash!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('timestamptz', { name: 'last_used_at', nullable: true }) lastUsedAt!: Date | null;
}

const MOST_PER_USER = 50;
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

// Or a leaked one could outlive its revocation through those it made.
const SIGN_IN_FIRST = refuse('rest_forbidden', 'Sign in to create an application password.');
const TOO_MANY = refuse(
  'invalid_state',
  `An account can have ${MOST_PER_USER} application passwords. Revoke one first.`,
);

const randomGroup = (): string =>
  Array.from({ length: 4 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');

/** As in WordPress, only letters and digits count, so the spaces are optional. */
export const applicationPasswordHash = (password: string): string =>
  digest(password.replace(/[^a-z0-9]/gi, ''));

const toView = (record: ApplicationPasswordEntity): ApplicationPassword => ({
  id: record.id,
  name: record.name,
  createdAt: record.createdAt.toISOString(),
  lastUsedAt: record.lastUsedAt?.toISOString() ?? null,
});

type Creating = RequestOf<'accounts.create_application_password'>;
type Created = ReplyOf<'accounts.create_application_password'>;

@Controller()
export class ApplicationPasswordsController {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly caches: Caches,
    private readonly clock: Clock,
    private readonly users: UsersService,
    private readonly sessions: SessionsService,
  ) {}

  @Handles('accounts.create_application_password')
  async create(request: Creating): Promise<Created> {
    if (request.actor.via !== 'session') return SIGN_IN_FIRST;
    return this.idempotencyStore.once(request, (transaction) => this.issue(transaction, request), {
      holdsSecret: true,
    });
  }

  @Handles('accounts.application_passwords')
  async list({
    actor,
    slice,
  }: RequestOf<'accounts.application_passwords'>): Promise<Page<ApplicationPassword>> {
    const own = this.database.manager
      .createQueryBuilder(ApplicationPasswordEntity, 'p')
      .where('p.user_id = :userId', { userId: actor.userId ?? null });
    return mapPage(await pageOfEntities(own, slice), toView);
  }

  @Handles('accounts.revoke_application_passwords')
  async revoke({
    actor,
    id,
  }: RequestOf<'accounts.revoke_application_passwords'>): Promise<Result<number>> {
    if (id !== undefined && !isId(id)) return notFound('application password');
    return this.database.transaction(async (transaction) => {
      const revoked = await transaction.query<{ id: number; name: string }>(
        `DELETE FROM accounts.application_passwords
         WHERE user_id = $1 AND id = coalesce($2, id) RETURNING id, name`,
        [actor.userId, id],
      );
      if (id !== undefined && revoked.length === 0) return notFound('application password');
      for (const password of isAudited(actor) ? revoked : []) {
        this.outbox.audit(transaction, {
          actor,
          action: 'application_password.revoked',
          subject: `application_password:${password.id}`,
          before: { name: password.name },
        });
      }
      transaction.afterCommit.push(() => this.caches.invalidate());
      return ok(revoked.length);
    });
  }

  private async issue(transaction: Transaction, request: Creating): Promise<Created> {
    const { actor, name, sessionToken } = request;
    const named = acceptAll({ name: readLine(name, 100) });
    if (!named.ok) return named;
    const user = await this.users.lock(transaction, actor.userId);
    // A change of password may have ended this login since the gateway last checked it.
    const hasEnded = sessionToken && !(await this.sessions.holderOf(sessionToken, transaction));
    if (!user || hasEnded) return SIGN_IN_FIRST;
    const { manager } = transaction;
    if ((await manager.countBy(ApplicationPasswordEntity, { userId: user.id })) >= MOST_PER_USER)
      return TOO_MANY;

    const password = Array.from({ length: 6 }, randomGroup).join(' ');
    const record = manager.create(ApplicationPasswordEntity, {
      ...named.value,
      userId: user.id,
      hash: applicationPasswordHash(password),
      createdAt: this.clock.date(),
      lastUsedAt: null,
    });
    await manager.insert(ApplicationPasswordEntity, record);
    if (isAudited(actor)) {
      this.outbox.audit(transaction, {
        actor,
        action: 'application_password.created',
        subject: `application_password:${record.id}`,
        after: named.value,
      });
    }
    return ok({ ...toView(record), password });
  }
}
