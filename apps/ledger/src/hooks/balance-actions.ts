import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import type { LedgerEvent } from '@wallet/contracts';
import { Consumers } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Plugins } from '@wallet/plugins';
import { Journal } from '../stream/journal';

const HOOK = 'wkwp_wallet_balance_changed';

/** Tells plugins of each entry. It follows the stream, so the writer never waits for one. */
@Injectable()
export class BalanceActions implements OnApplicationBootstrap {
  constructor(
    private readonly plugins: Plugins,
    private readonly consumers: Consumers,
    private readonly journal: Journal,
    private readonly currency: Currency,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.consumers.subscribeIfWanted({
      name: 'balance-actions',
      source: 'ledger',
      isWanted: this.plugins.has(HOOK),
      head: () => this.journal.sync(),
      handle: (event) => this.runHooks(event),
    });
  }

  private async runHooks(event: LedgerEvent): Promise<void> {
    if (event.type !== 'Posted') return;
    for (const { id, userId, type, amount, balanceAfter } of event.entries) {
      const [change, balance] = [this.currency.format(amount), this.currency.format(balanceAfter)];
      await this.plugins.act(HOOK, userId, change, type, balance, id);
    }
  }
}
