import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { type LedgerEvent, transferId, transferIn } from '@wallet/contracts';
import { Bus, DurableActions } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import type { ActionCall, Hooks } from '@wallet/plugins';

const HOOKS = ['walletpro_transfer_completed', 'wkwp_wallet_transfer_completed'] as const;

/** A gift also goes from wallet to wallet, but is no transfer. */
const isTransfer = (type: string): type is Hooks.Transfer['type'] =>
  ['transfer', 'transfer_request', 'qr_pay'].includes(type);

/** Tells plugins of each transfer in the ledger's stream, so that a crash loses none. */
@Injectable()
export class CompletedActions implements OnApplicationBootstrap {
  constructor(
    private readonly actions: DurableActions,
    private readonly bus: Bus,
    private readonly currency: Currency,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.actions.follow({
      name: 'completed-actions',
      source: 'ledger',
      hooks: HOOKS,
      head: () => this.bus.call('ledger.head', {}),
      callsFor: (event) => this.callsFor(event),
    });
  }

  private async callsFor(event: LedgerEvent): Promise<ActionCall[]> {
    if (event.type !== 'Posted') return [];
    const moved = transferIn(event);
    if (!moved || !isTransfer(moved.type)) return [];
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
    return HOOKS.map((hook) => [hook, transfer]);
  }
}
