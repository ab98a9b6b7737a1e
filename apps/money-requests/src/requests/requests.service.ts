import { Controller } from '@nestjs/common';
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
import { Bus, Handles, IdempotencyStore } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Clock, DAY } from '@wallet/platform';
import { Announcer } from '../announcer';
import { Hooks } from './plugin-hooks';
import { Records } from './request.repository';
import { ceilingFor, obstacle } from './request.rules';
import { pendingAt, REQUESTS, type Row } from '../money-requests.migrations';

type Asking = RequestOf<'money-requests.create'>;

interface Terms {
  readonly requester: User;
  readonly recipientId: UserId | null;
  readonly isMailed: boolean;
  /** 0 is for ever. */
  readonly expiryDays: number;
  readonly maxPending: number;
}

@Controller()
export class Creating {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly idempotencyStore: IdempotencyStore,
    private readonly records: Records,
    private readonly announcer: Announcer,
    private readonly hooks: Hooks,
    private readonly currency: Currency,
    private readonly clock: Clock,
  ) {}

  @Handles('money-requests.create')
  async create(asking: Asking): Promise<Result<MoneyRequest>> {
    const terms = await this.termsFor(asking);
    return this.idempotencyStore.once<MoneyRequest>(asking, async (transaction) =>
      terms.ok ? await this.insert(transaction, asking, terms.value) : terms,
    );
  }

  private async termsFor(asking: Asking): Promise<Result<Terms>> {
    const { actor, recipientEmail, amount, message = null } = asking;
    const [settings, requester] = await Promise.all([
      this.accounts.settings(),
      actor.userId === undefined ? null : this.accounts.find({ id: actor.userId }),
    ]);
    const rules = settings.money_requests;
    const closed = obstacle(settings);
    if (closed) return closed;
    if (!requester) return notFound('requester');
    const found = await this.bus.call('transfers.find_recipient', {
      actor,
      recipient: { email: recipientEmail },
    });
    if (!found.ok) return found;
    const recipient = found.value;
    if (recipient?.id === requester.id)
      return refuse('recipient_invalid', 'You cannot request money from yourself.');
    if (recipient?.suspended)
      return refuse('recipient_invalid', 'Money cannot be requested from this address.');
    if (rules.require_message && !message)
      return refuse('message_required', 'Add a message that says what the money is for.');

    const usualCeiling = ceilingFor(settings, requester.roles, this.currency);
    const ceiling = await this.hooks.ceiling(usualCeiling, requester.id);
    if (!ceiling.ok) return ceiling;
    if (ceiling.value !== null && BigInt(amount) > ceiling.value) {
      const most = this.currency.display(ceiling.value);
      return refuse('amount_above_maximum', `The most that you can request at once is ${most}.`);
    }

    const draft = {
      requester_id: requester.id,
      recipient_email: recipientEmail,
      recipient_id: recipient?.id ?? null,
      amount: this.currency.format(amount),
      currency: this.currency.code,
      message,
    };
    const expiryDays = await this.hooks.expiryDays(rules.expiry_days, draft);
    if (!expiryDays.ok) return expiryDays;
    await this.hooks.beforeCreating(draft);
    return ok({
      requester,
      recipientId: draft.recipient_id,
      isMailed: recipient !== null || rules.allow_unregistered,
      expiryDays: expiryDays.value,
      maxPending: rules.max_pending,
    });
  }

  private async insert(
    transaction: Transaction,
    { actor, recipientEmail, amount, message }: Asking,
    { requester, recipientId, isMailed, expiryDays, maxPending }: Terms,
  ): Promise<Result<MoneyRequest>> {
    // One requester's creations take turns, so that each counts the one before it.
    await transaction.query('SELECT pg_advisory_xact_lock(hashtext($1), $2)', [
      REQUESTS,
      requester.id,
    ]);
    const now = this.clock.date();
    const row = await transaction.first<Row>(
      `INSERT INTO ${REQUESTS} (requester_id, created_at, requester_name, recipient_id,
         recipient_email, amount, message, is_mailed, expires_at)
       SELECT $1::int, $2::timestamptz, $3, $4, $5, $6, $7, $8, $9
       WHERE (SELECT count(*) FROM ${REQUESTS} WHERE requester_id = $1 AND ${pendingAt('$2')}) < $10
       RETURNING *`,
      [
        requester.id,
        now,
        requester.firstName,
        recipientId,
        recipientEmail,
        amount,
        message ?? null,
        isMailed,
        expiryDays === 0 ? null : new Date(now.getTime() + expiryDays * DAY),
        maxPending,
      ],
    );
    if (!row) {
      return refuse(
        'pending_limit_exceeded',
        `You have reached the limit of pending requests (${maxPending}). Cancel one, or wait for an answer.`,
      );
    }
    this.announcer.created(transaction, row, actor);
    return ok(this.records.show(actor, row));
  }
}
