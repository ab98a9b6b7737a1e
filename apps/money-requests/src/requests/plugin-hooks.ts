import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { type Feeds, moneyRequestOnWire, ok, type Result, type UserId } from '@wallet/contracts';
import { Consumers, Outbox } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { type Hooks as Api, Plugins } from '@wallet/plugins';

const DURABLE_ACTIONS = [
  'walletpro_money_request_created',
  'walletpro_money_request_accepted',
  'walletpro_money_request_declined',
] as const;

/** The actions that follow a change are read from the outbox, so that a crash loses none. */
@Injectable()
export class PluginHooks implements OnApplicationBootstrap {
  constructor(
    private readonly plugins: Plugins,
    private readonly consumers: Consumers,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.consumers.subscribeIfWanted({
      name: 'actions',
      source: 'money-requests',
      isWanted: DURABLE_ACTIONS.some((hook) => this.plugins.has(hook)),
      head: () => this.outbox.head(),
      handle: (event) => this.handle(event),
    });
  }

  async ceiling(usual: bigint | null, requesterId: UserId): Promise<Result<bigint | null>> {
    const hook = 'walletpro_money_request_max_amount';
    const offered = usual === null ? null : this.currency.format(minor(usual));
    const filtered = await this.plugins.filter(hook, offered, requesterId);
    if (!filtered.ok) return filtered;
    if (filtered.value === null) return ok(null);
    const ceiling = this.currency.parse(filtered.value, { allowZero: true });
    return ceiling.ok
      ? ok(ceiling.amount)
      : this.plugins.failed(hook, new Error(`The maximum ${ceiling.reason}`));
  }

  expiryDays(usual: number, draft: Api.MoneyRequestDraft): Promise<Result<number>> {
    return this.plugins.filter('walletpro_money_request_expiry_days', usual, draft);
  }

  beforeCreate({ requester_id, recipient_email, amount }: Api.MoneyRequestDraft): Promise<void> {
    const hook = 'walletpro_before_money_request_created';
    return this.plugins.act(hook, requester_id, recipient_email, amount);
  }

  private async handle(event: Feeds['money-requests']): Promise<void> {
    if ('request' in event)
      await this.act(event.type, moneyRequestOnWire(event.request, this.currency));
    // Release 0.1.0 stored each change as a webhook.
    else if (event.type === 'webhook.requested')
      await this.act(event.event, event.body as Api.MoneyRequest);
  }

  private async act(change: string, request: Api.MoneyRequest): Promise<void> {
    if (change === 'money_request.created')
      await this.plugins.act('walletpro_money_request_created', request);
    else if (change === 'money_request.declined')
      await this.plugins.act('walletpro_money_request_declined', request);
    else if (request.transfer_id !== null)
      await this.plugins.act('walletpro_money_request_accepted', request, request.transfer_id);
  }
}
