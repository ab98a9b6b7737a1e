import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import type { Feeds } from '@wallet/contracts';
import { Consumers, Outbox } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Plugins } from '@wallet/plugins';

const HOOK = 'walletpro_gift_fulfilled';

/** Tells plugins of each delivery. It reads them from the outbox, so that a crash loses none. */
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
      name: 'fulfilled-action',
      source: 'gifts',
      isWanted: this.plugins.has(HOOK),
      head: () => this.outbox.head(),
      handle: (event) => this.handle(event),
    });
  }

  private async handle(event: Feeds['gifts']): Promise<void> {
    if (event.type !== 'gift.delivered' && event.type !== 'gift.fulfilled') return;
    const { email, amount, orderId } =
      'gift' in event ? { ...event.gift, email: event.gift.recipientEmail } : event;
    await this.plugins.act(HOOK, email, this.currency.format(amount), orderId);
  }
}
