import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import type { Feeds } from '@wallet/contracts';
import { DurableActions, Outbox } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { ActionCall } from '@wallet/plugins';

const HOOK = 'walletpro_gift_fulfilled';

/** Tells plugins of each delivery. It reads them from the outbox, so that a crash loses none. */
@Injectable()
export class PluginHooks implements OnApplicationBootstrap {
  constructor(
    private readonly actions: DurableActions,
    private readonly outbox: Outbox,
    private readonly currency: Currency,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.actions.follow({
      name: 'fulfilled-action',
      source: 'gifts',
      hooks: [HOOK],
      head: () => this.outbox.head(),
      callsFor: (event) => this.callsFor(event),
    });
  }

  private callsFor(event: Feeds['gifts']): ActionCall[] {
    if (event.type !== 'gift.delivered' && event.type !== 'gift.fulfilled') return [];
    const { email, amount, orderId } =
      'gift' in event ? { ...event.gift, email: event.gift.recipientEmail } : event;
    return [[HOOK, email, this.currency.format(amount), orderId]];
  }
}
