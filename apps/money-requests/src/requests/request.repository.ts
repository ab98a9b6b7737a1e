import { Injectable } from '@nestjs/common';
import {
  type Actor,
  type MoneyRequestChange,
  type Refusal,
  type Result,
  SYSTEM,
  WALLET_PAGES_PATH,
} from '@wallet/contracts';
import { Database, type Session, type Transaction } from '@wallet/database';
import { Outbox } from '@wallet/messaging';
import { Clock, Config, Unavailable } from '@wallet/platform';
import type { SelectQueryBuilder } from 'typeorm';
import { PENDING, RequestEntity } from './request.entity';
import { type Action, checkAction, isPermanent, viewOf } from './request.rules';

type Query = SelectQueryBuilder<RequestEntity>;

/** Reads and changes requests. Whoever changes one must hold its row lock or its claim. */
@Injectable()
export class RequestRepository {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly config: Config,
    private readonly clock: Clock,
  ) {}

  find(id: number): Promise<RequestEntity | null> {
    return this.database.manager.findOneBy(RequestEntity, { id });
  }

  /** A query whose conditions can use `:now`. */
  query({ manager }: Session = this.database): Query {
    return manager
      .createQueryBuilder(RequestEntity, 'request')
      .setParameter('now', this.clock.date());
  }

  /** A query that locks its rows, always in the same order, so that two of them cannot deadlock. */
  lock(transaction: Transaction): Query {
    return this.query(transaction).orderBy('request.id').setLock('pessimistic_write');
  }

  /** Concurrent callers wait for the row's lock, so each sees what the one before it did. */
  async lockFor(
    transaction: Transaction,
    action: Action,
    actor: Actor,
    id: number,
  ): Promise<Result<RequestEntity>> {
    const request = await this.lock(transaction).where({ id }).getOne();
    return checkAction(action, actor, request, this.clock.date());
  }

  async update(
    { manager }: Transaction,
    requests: readonly { readonly id: number }[],
    changes: Partial<RequestEntity>,
  ): Promise<void> {
    const ids = requests.map(({ id }) => id);
    if (ids.length > 0) await manager.update(RequestEntity, ids, changes);
  }

  async close(
    { manager }: Transaction,
    id: number,
    status: 'accepted' | 'declined' | 'cancelled',
    transferId: string | null = null,
  ): Promise<RequestEntity> {
    const { affected } = await manager.update(
      RequestEntity,
      { id, status: 'pending' },
      { status, transferId, closedAt: this.clock.date(), isClaimed: false, lastFailure: null },
    );
    if (!affected) throw new Error(`The money request ${id} was closed twice`);
    return manager.findOneByOrFail(RequestEntity, { id });
  }

  /** Cancels in the store's name. If one is being paid, the caller must try again later. */
  async cancelPending(
    transaction: Transaction,
    condition: string,
    ids: readonly number[],
  ): Promise<void> {
    const pending = this.lock(transaction).where(`(${condition}) AND ${PENDING}`, { ids });
    for (const { id, isClaimed } of await pending.getMany()) {
      if (isClaimed) throw new Unavailable('A request is being accepted');
      const cancelled = await this.close(transaction, id, 'cancelled');
      this.publish(transaction, { type: 'money_request.cancelled' }, cancelled, SYSTEM);
    }
  }

  /** The request stays pending unless the refusal is permanent. */
  recordFailure(transaction: Transaction, id: number, refusal: Refusal): Promise<void> {
    const now = this.clock.date();
    return this.update(transaction, [{ id }], {
      isClaimed: false,
      lastFailure: { code: refusal.code, message: refusal.message, at: now.toISOString() },
      status: isPermanent(refusal) ? 'failed' : 'pending',
      closedAt: isPermanent(refusal) ? now : null,
    });
  }

  publish(
    transaction: Transaction,
    change: MoneyRequestChange,
    request: RequestEntity,
    actor: Actor,
  ): void {
    this.outbox.add(transaction, {
      ...change,
      actor,
      request: viewOf(request, this.clock.date()),
      requester: request.requesterName,
      isMailed: request.isMailed,
      link: `${this.config.publicUrl}${WALLET_PAGES_PATH}/requests/${request.id}`,
      about: [request.requesterId, request.recipientId],
    });
  }
}
