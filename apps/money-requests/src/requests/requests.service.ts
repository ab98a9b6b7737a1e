import { Injectable } from '@nestjs/common';
import {
  type MoneyRequest,
  notFound,
  ok,
  refuse,
  type RequestOf,
  type Result,
  type User,
  type UserId,
} from '@wallet/contracts';
import type { Transaction } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, IdempotencyStore } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, DAY } from '@wallet/platform';
import { HeldRequestsService } from '../held-requests/held-requests.service';
import { PluginHooks } from './plugin-hooks';
import { PENDING, RequestEntity } from './request.entity';
import { RequestRepository } from './request.repository';
import { amountRefusal, ceilingFor, draftRefusal, featureRefusal, viewFor } from './request.rules';

type NewRequest = RequestOf<'money-requests.create'>;

interface Terms {
  readonly requester: User;
  readonly recipientId: UserId | null;
  readonly isMailed: boolean;
  /** With 0 the request never expires. */
  readonly expiryDays: number;
  readonly maxPending: number;
}

@Injectable()
export class RequestsService {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly requests: RequestRepository,
    private readonly held: HeldRequestsService,
    private readonly hooks: PluginHooks,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  async create(call: NewRequest): Promise<Result<MoneyRequest>> {
    const terms = await this.check(call);
    return this.idempotencyStore.once<MoneyRequest>(call, async (transaction) =>
      terms.ok ? await this.insert(transaction, call, terms.value) : terms,
    );
  }

  async close(
    action: 'decline' | 'cancel',
    call: RequestOf<'money-requests.decline' | 'money-requests.cancel'>,
  ): Promise<Result<MoneyRequest>> {
    const { id, actor } = call;
    const status = action === 'decline' ? 'declined' : 'cancelled';
    const [settings] = await Promise.all([this.accounts.settings(), this.held.catchUp()]);
    return this.idempotencyStore.once<MoneyRequest>(call, async (transaction) => {
      const locked =
        featureRefusal(settings) ?? (await this.requests.lockFor(transaction, action, actor, id));
      if (!locked.ok) return locked;
      const request = await this.requests.close(transaction, id, status);
      this.requests.publish(transaction, { type: `money_request.${status}` }, request, actor);
      return ok(viewFor(actor, request, this.clock.date()));
    });
  }

  private async check(call: NewRequest): Promise<Result<Terms>> {
    const { actor, recipientEmail: email, amount, message = null } = call;
    const [settings, requester] = await Promise.all([
      this.accounts.settings(),
      actor.userId === undefined ? null : this.accounts.find({ id: actor.userId }),
    ]);
    const disabled = featureRefusal(settings);
    if (disabled) return disabled;
    if (!requester) return notFound('requester');
    const found = await this.bus.call('transfers.find_recipient', { actor, recipient: { email } });
    if (!found.ok) return found;
    const recipient = found.value;

    const refused = draftRefusal(settings, requester, recipient, message);
    if (refused) return refused;
    const usualCeiling = ceilingFor(settings, requester.roles, this.currency);
    const ceiling = await this.hooks.ceiling(usualCeiling, requester.id);
    if (!ceiling.ok) return ceiling;
    const tooLarge = amountRefusal(amount, ceiling.value, this.currency);
    if (tooLarge) return tooLarge;

    const draft = {
      requester_id: requester.id,
      recipient_email: email,
      recipient_id: recipient?.id ?? null,
      amount: this.currency.format(amount),
      currency: this.currency.code,
      message,
    };
    const { expiry_days, allow_unregistered, max_pending } = settings.money_requests;
    const expiryDays = await this.hooks.expiryDays(expiry_days, draft);
    if (!expiryDays.ok) return expiryDays;
    await this.hooks.beforeCreate(draft);
    return ok({
      requester,
      recipientId: draft.recipient_id,
      isMailed: recipient !== null || allow_unregistered,
      expiryDays: expiryDays.value,
      maxPending: max_pending,
    });
  }

  private async insert(
    transaction: Transaction,
    { actor, recipientEmail, amount, message }: NewRequest,
    { requester, recipientId, isMailed, expiryDays, maxPending }: Terms,
  ): Promise<Result<MoneyRequest>> {
    const requesterId = requester.id;
    // The lock makes each of one requester's concurrent calls count the requests of the others.
    const lock = `SELECT pg_advisory_xact_lock(hashtext('money_requests.requests'), $1)`;
    await transaction.query(lock, [requesterId]);
    const pending = this.requests.query(transaction).where({ requesterId }).andWhere(PENDING);
    if ((await pending.getCount()) >= maxPending) {
      return refuse(
        'pending_limit_exceeded',
        `You have reached the limit of pending requests (${maxPending}). Cancel one, or wait for an answer.`,
      );
    }
    const now = this.clock.date();
    const { id } = await transaction.manager.save(RequestEntity, {
      requesterId,
      requesterName: requester.firstName,
      recipientId,
      recipientEmail,
      amount,
      message,
      isMailed,
      createdAt: now,
      expiresAt: expiryDays === 0 ? null : new Date(now.getTime() + expiryDays * DAY),
    });
    const request = await transaction.manager.findOneByOrFail(RequestEntity, { id });
    if (recipientId === null) await this.held.queue.add(transaction, { key: id });
    this.requests.publish(transaction, { type: 'money_request.created' }, request, actor);
    return ok(viewFor(actor, request, now));
  }
}
