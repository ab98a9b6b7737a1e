import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import {
  type LedgerEvent,
  OUTBOX_SERVICES,
  type OutboxEvent,
  type Published,
  type WebhookEvent,
} from '@wallet/contracts';
import { Database } from '@wallet/database';
import { Consumers, type Effect } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { notificationsFor } from '../subscriptions';
import {
  balanceChanges,
  transferCompleted,
  transferWithWebhook,
} from '../subscriptions/ledger.rules';
import { WebhookDeliveriesService } from './webhook-deliveries.service';
import { WebhookEntity } from './webhook.entity';
import { subscribes, type WebhookMessage } from './webhook.rules';

/** Turns every service's events into deliveries to the endpoints that subscribe to them. */
@Injectable()
export class WebhooksConsumer {
  constructor(
    private readonly database: Database,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    private readonly deliveries: WebhookDeliveriesService,
    consumers: Consumers,
  ) {
    const name = 'webhooks';
    consumers.subscribe({ name, source: 'ledger', prepare: (events) => this.fromLedger(events) });
    for (const source of OUTBOX_SERVICES)
      consumers.subscribe({ name, source, prepare: (events) => this.fromOutbox(events) });
  }

  private async fromOutbox(events: readonly Published<OutboxEvent>[]): Promise<Effect | undefined> {
    const messages = events.flatMap((published): WebhookMessage[] =>
      notificationsFor(published, this.currency)
        .filter((notification) => notification.type === 'webhook.requested')
        .map(({ event, body, userId }) => ({
          event,
          body,
          at: published.at,
          userIds: userId === undefined ? [] : [userId],
        })),
    );
    return messages.length > 0 ? this.fanOut(messages, await this.endpoints()) : undefined;
  }

  /** The stream is busy, so nothing is looked up or built unless an endpoint wants it. */
  private async fromLedger(events: readonly Published<LedgerEvent>[]): Promise<Effect | undefined> {
    const endpoints = await this.endpoints();
    const ifWanted = (name: WebhookEvent): typeof events =>
      endpoints.some((endpoint) => subscribes(endpoint.events, name)) ? events : [];
    const transfers = ifWanted('transfer.completed').flatMap(
      (one) => transferWithWebhook(one) ?? [],
    );
    const users = await this.accounts.usersById(
      transfers.flatMap(({ senderId, recipientId }) => [senderId, recipientId]),
    );
    const messages = [
      ...transfers.map((transfer) => transferCompleted(transfer, users, this.currency)),
      ...ifWanted('wallet.balance_changed').flatMap(({ event }) =>
        balanceChanges(event, this.currency),
      ),
    ];
    return this.fanOut(messages, endpoints);
  }

  /** Read for each batch: a cache would lose the first events of an endpoint added elsewhere. */
  private endpoints(): Promise<WebhookEntity[]> {
    return this.database.manager.findBy(WebhookEntity, { enabled: true });
  }

  /** The rows commit with the consumer's checkpoint, so each is queued exactly once. */
  private fanOut(messages: WebhookMessage[], endpoints: WebhookEntity[]): Effect | undefined {
    const deliveries = messages.flatMap(({ at, ...message }) =>
      endpoints
        .filter(
          ({ events, createdAt }) => createdAt <= new Date(at) && subscribes(events, message.event),
        )
        .map(({ id }) => ({ ...message, webhookId: id })),
    );
    if (deliveries.length === 0) return undefined;
    return (transaction) => this.deliveries.enqueue(transaction, deliveries);
  }
}
