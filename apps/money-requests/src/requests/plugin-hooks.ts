import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { type Feeds, moneyRequestOnWire, ok, type Result, type UserId } from '@wallet/contracts';
import { DurableActions, Outbox } from '@wallet/messaging';
import { Currency, minor } from '@wallet/money';
import { type ActionCall, type Hooks as Api, Plugins } from '@wallet/plugins';

const DURABLE_ACTIONS = [
  'walletpro_money_request_created',
  'walletpro_money_request_accepted',
  'walletpro_money_request_declined',
] as const;

function callsAfter(change: string, request: Api.MoneyRequest): ActionCall[] {
  if (change === 'money_request.created') return [['walletpro_money_request_created', request]];
  if (change === 'money_request.declined') return [['walletpro_money_request_declined', request]];
  if (request.transfer_id === null) return [];
  return [['walletpro_money_request_accepted', request, request.transfer_id]];
}

/** The actions that follow a change are read from the outbox, so that a crash loses none. */
@Injectable()
export class PluginHooks implements OnApplicationBootstrap {
  constructor(
    private readonly plugins: Plugins,
    private readonly actions: DurableActions,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.actions.follow({
      name: 'actions',
      source: 'money-requests',
      hooks: DURABLE_ACTIONS,
      head: () => this.outbox.head(),
      callsFor: (event) => this.callsFor(event),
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

  private callsFor(event: Feeds['money-requests']): ActionCall[] {
    if ('request' in event)
      return callsAfter(event.type, moneyRequestOnWire(event.request, this.currency));
    // Release 0.1.0 stored each change as a webhook.
    if (event.type === 'webhook.requested')
      return callsAfter(event.event, event.body as Api.MoneyRequest);
    return [];
  }
}
