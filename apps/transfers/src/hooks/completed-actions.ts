import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { type LedgerEvent, transferId, transferIn } from '@wallet/contracts';
import { Bus, Consumers } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { type Hooks, Plugins } from '@wallet/plugins';

const HOOKS = ['walletpro_transfer_completed', 'wkwp_wallet_transfer_completed'] as const;

/** A gift also goes from wallet to wallet, but is no transfer. */
const isTransfer = (type: string): type is Hooks.Transfer['type'] =>
  ['transfer', 'transfer_request', 'qr_pay'].includes(type);

/** Tells plugins of each transfer in the ledger's stream, so that a crash loses none. */
@Injectable()
export class CompletedActions implements OnApplicationBootstrap {
  constructor(
    private readonly plugins: Plugins,
    private readonly consumers: Consumers,
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.consumers.subscribeIfWanted({
      name: 'completed-actions',
      source: 'ledger',
      isWanted: HOOKS.some((hook) => this.plugins.has(hook)),
      head: () => this.bus.call('ledger.head', {}),
      handle: (event) => this.runHooks(event),
    });
  }

  private async runHooks(event: LedgerEvent): Promise<void> {
    if (event.type !== 'Posted') return;
    const moved = transferIn(event);
    if (!moved || !isTransfer(moved.type)) return;
    const [note = null] = event.note ? await this.bus.call('ledger.open_notes', [event.note]) : [];
    const transfer: Hooks.Transfer = {
      transfer_id: transferId(moved.number),
      number: moved.number,
      type: moved.type,
      sender_id: moved.senderId,
      recipient_id: moved.recipientId,
      amount: this.currency.format(moved.amount),
      fee: this.currency.format(moved.fee),
      note,
      created_at: moved.createdAt,
    };
    for (const hook of HOOKS) await this.plugins.act(hook, transfer);
  }
}
