import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Database } from '@wallet/database';
import { Consumers } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Plugins } from '@wallet/plugins';

const HOOK = 'walletpro_gift_fulfilled';

/** Tells plugins of each delivery from the outbox, so that a crash loses none. */
@Injectable()
export class FulfilledAction implements OnApplicationBootstrap {
  constructor(
    private readonly plugins: Plugins,
    private readonly consumers: Consumers,
    private readonly database: Database,
    private readonly currency: Currency,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    const { plugins, database, currency } = this;
    return this.consumers.subscribeIfWanted({
      name: 'fulfilled-action',
      source: 'gifts',
      isWanted: plugins.has(HOOK),
      head: async () => {
        const sql = 'SELECT position FROM gifts.outbox_head';
        return Number((await database.first<{ position: string }>(sql))?.position ?? 0);
      },
      handle: async (event) => {
        if (event.type !== 'gift.fulfilled') return;
        await plugins.act(HOOK, event.email, currency.format(event.amount), event.orderId);
      },
    });
  }
}
