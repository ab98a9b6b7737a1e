import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import type { LedgerEvent } from '@wallet/contracts';
import { DurableActions } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { ActionCall } from '@wallet/plugins';
import { Journal } from '../stream/journal';

const HOOK = 'wkwp_wallet_balance_changed';

/** Tells plugins of each entry. It follows the stream, so the writer never waits for one. */
@Injectable()
export class BalanceActions implements OnApplicationBootstrap {
  constructor(
    private readonly actions: DurableActions,
    private readonly journal: Journal,
    private readonly currency: Currency,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.actions.follow({
      name: 'balance-actions',
      source: 'ledger',
      hooks: [HOOK],
      head: () => this.journal.sync(),
      callsFor: (event) => this.callsFor(event),
    });
  }

  private callsFor(event: LedgerEvent): ActionCall[] {
    if (event.type !== 'Posted') return [];
    return event.entries.map(({ id, userId, type, amount, balanceAfter }) => {
      const [change, balance] = [this.currency.format(amount), this.currency.format(balanceAfter)];
      return [HOOK, userId, change, type, balance, id];
    });
  }
}
