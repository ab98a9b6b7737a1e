import { Injectable } from '@nestjs/common';
import { AccountsClient } from '@wallet/accounts-client';
import type { LedgerEvent, Published, SealedNote } from '@wallet/contracts';
import { Bus, Consumers } from '@wallet/messaging';
import { TemplatesService } from '../mail/templates.service';
import { receiptsFor, transferWithReceipts } from '../subscriptions/ledger.rules';
import { DeliveriesService } from './deliveries.service';
import type { NewMail } from './delivery.rules';

const RECEIPTS = ['transfer_sent', 'transfer_received'];

/** Queues a receipt for both parties of each transfer in the ledger's stream. */
@Injectable()
export class ReceiptsConsumer {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly templates: TemplatesService,
    deliveries: DeliveriesService,
    consumers: Consumers,
  ) {
    consumers.subscribe({
      name: 'transfer-mails',
      source: 'ledger',
      prepare: async (events) => deliveries.enqueue(await this.mailsFor(events)),
    });
  }

  private async mailsFor(events: readonly Published<LedgerEvent>[]): Promise<NewMail[]> {
    // A store that wants no receipts is spared two `skipped` rows for every transfer.
    const edits = await Promise.all(RECEIPTS.map((id) => this.templates.cachedEdit(id)));
    if (edits.every(({ enabled }) => !enabled)) return [];

    const transfers = events.flatMap((published) => transferWithReceipts(published) ?? []);
    const [users, notes] = await Promise.all([
      this.accounts.usersById(transfers.flatMap((one) => [one.senderId, one.recipientId])),
      this.open(transfers.flatMap(({ event }) => event.note ?? [])),
    ]);
    return transfers.flatMap((transfer) =>
      receiptsFor(transfer, notes.get(transfer.event.note) ?? null, users),
    );
  }

  private async open(notes: SealedNote[]): Promise<Map<SealedNote | undefined, string | null>> {
    const texts = notes.length > 0 ? await this.bus.call('ledger.open_notes', notes) : [];
    return new Map(notes.map((note, index) => [note, texts[index] ?? null]));
  }
}
