import { Injectable } from '@nestjs/common';
import {
  type EntryType,
  type LedgerEvent,
  OUTBOX_SERVICES,
  type OutboxEvent,
  type Posted,
  type Published,
  type Timestamp,
  transferIn,
  transferOnWire,
  type UserId,
  type WebhookEvent,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { AccountsClient } from '@wallet/accounts-client';
import { Consumers, type Effect } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { notificationsFor } from '../subscriptions';
import { WebhookQueue } from './webhook-deliveries.service';
import { subscribes } from './webhook.rules';

/** A gift also moves money between wallets, but has events of its own. */
const TRANSFER_TYPES: readonly EntryType[] = ['transfer', 'qr_pay', 'transfer_request'];

interface Subscriber {
  readonly id: number;
  readonly events: readonly string[];
  readonly since: Date;
}

interface Happening {
  readonly event: WebhookEvent;
  readonly at: Timestamp;
  readonly body: object;
  readonly userIds: readonly UserId[];
}

/** Turns the ledger's stream, and what other services ask for, into deliveries. */
@Injectable()
export class WebhookSources {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly queue: WebhookQueue,
    consumers: Consumers,
  ) {
    const name = 'webhooks';
    consumers.subscribe({ name, source: 'ledger', prepare: (events) => this.fromLedger(events) });
    for (const source of OUTBOX_SERVICES)
      consumers.subscribe({ name, source, prepare: (events) => this.fromOutbox(events) });
  }

  private async fromOutbox(events: readonly Published<OutboxEvent>[]): Promise<Effect | undefined> {
    const happenings = events.flatMap((published): Happening[] =>
      notificationsFor(published, this.currency)
        .filter((notification) => notification.type === 'webhook.requested')
        .map(({ event, body, userId }) => ({
          event,
          body,
          at: published.at,
          userIds: userId === undefined ? [] : [userId],
        })),
    );
    return happenings.length > 0 ? this.fanOut(happenings, await this.subscribers()) : undefined;
  }

  private async fromLedger(events: readonly Published<LedgerEvent>[]): Promise<Effect | undefined> {
    const subscribers = await this.subscribers();
    const postedFor = (name: WebhookEvent): Posted[] =>
      subscribers.some((subscriber) => subscribes(subscriber.events, name))
        ? events.flatMap(({ event }) => (event.type === 'Posted' && !event.quiet ? [event] : []))
        : [];
    const transfers = await this.transfersIn(postedFor('transfer.completed'));
    const changes = postedFor('wallet.balance_changed').flatMap((event) => this.changesIn(event));
    return this.fanOut([...transfers, ...changes], subscribers);
  }

  private async transfersIn(events: readonly Posted[]): Promise<Happening[]> {
    const transfers = events
      .flatMap((event) => transferIn(event) ?? [])
      .filter(({ type }) => TRANSFER_TYPES.includes(type));
    const users = await this.accounts.usersById(
      transfers.flatMap(({ senderId, recipientId }) => [senderId, recipientId]),
    );
    return transfers.map((transfer) => ({
      event: 'transfer.completed',
      at: transfer.createdAt,
      userIds: [transfer.senderId, transfer.recipientId],
      body: {
        ...transferOnWire(transfer, this.currency),
        sender_email: users.get(transfer.senderId)?.email ?? null,
        recipient_email: users.get(transfer.recipientId)?.email ?? null,
      },
    }));
  }

  private changesIn({ entries, at, reference, orderId }: Posted): Happening[] {
    return entries.map((entry) => ({
      event: 'wallet.balance_changed',
      at,
      userIds: [entry.userId],
      body: {
        transaction_id: entry.id,
        user_id: entry.userId,
        type: entry.type,
        amount: this.currency.format(entry.amount),
        balance_after: this.currency.format(entry.balanceAfter),
        currency: this.currency.code,
        reference: reference ?? null,
        order_id: orderId ?? null,
        created_at: at,
      },
    }));
  }

  /** Read for each batch: a cache would lose the first events of an endpoint added elsewhere. */
  private subscribers(): Promise<Subscriber[]> {
    return this.database.query(
      'SELECT id, events, created_at AS since FROM notifications.webhooks WHERE enabled',
    );
  }

  /** The rows commit with the consumer's checkpoint, so each is queued exactly once. */
  private fanOut(happenings: Happening[], subscribers: Subscriber[]): Effect | undefined {
    const deliveries = happenings.flatMap(({ at, ...happening }) =>
      subscribers
        .filter(({ events, since }) => since <= new Date(at) && subscribes(events, happening.event))
        .map(({ id }) => ({ ...happening, webhookId: id })),
    );
    if (deliveries.length === 0) return undefined;
    return (transaction) => this.queue.add(transaction, deliveries);
  }
}
