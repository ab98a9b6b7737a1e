import { Injectable } from '@nestjs/common';
import {
  type LedgerEvent,
  type Posted,
  type Published,
  type SealedNote,
  transferId,
  transferIn,
  type TransferView,
  type User,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Consumers } from '@wallet/messaging';
import { Deliveries, type NewMail } from './deliveries.service';
import { StoredEdits } from '../mail/templates.service';

const RECEIPTS = ['transfer_sent', 'transfer_received'];

interface Completed extends TransferView {
  readonly event: Posted;
  readonly correlationId?: string;
}

/** Never the address, nor the username, which may be one. */
const nameOf = (user: User | undefined): string => user?.firstName || 'another customer';

function receipts(transfer: Completed, note: string | null, users: Map<UserId, User>): NewMail[] {
  const { amount, fee, event, correlationId } = transfer;
  const [sender, recipient] = [users.get(transfer.senderId), users.get(transfer.recipientId)];
  const received = event.entries.findLast((entry) => entry.userId === transfer.recipientId);
  const shared = { transferId: transferId(transfer.number), amount, note };
  const about = [transfer.senderId, transfer.recipientId];
  const mails: NewMail[] = [];
  if (sender) {
    const facts = {
      ...shared,
      recipient: nameOf(recipient),
      fee: fee === '0' ? null : fee,
      balance: transfer.senderBalanceAfter,
    };
    mails.push({ template: 'transfer_sent', to: sender, facts, about, correlationId });
  }
  if (recipient && received) {
    const facts = { ...shared, sender: nameOf(sender), balance: received.balanceAfter };
    mails.push({ template: 'transfer_received', to: recipient, facts, about, correlationId });
  }
  return mails;
}

/** Queues a receipt for both parties of each transfer in the ledger's stream. */
@Injectable()
export class TransferMails {
  constructor(
    private readonly bus: Bus,
    private readonly accounts: AccountsClient,
    private readonly edits: StoredEdits,
    deliveries: Deliveries,
    consumers: Consumers,
  ) {
    consumers.subscribe({
      name: 'transfer-mails',
      source: 'ledger',
      prepare: async (events) => deliveries.queue(await this.mailsFor(events)),
    });
  }

  private async mailsFor(events: readonly Published<LedgerEvent>[]): Promise<NewMail[]> {
    // A store that wants no receipts is spared two `skipped` rows for every transfer.
    const edits = await Promise.all(RECEIPTS.map((id) => this.edits.inForce(id)));
    if (edits.every(({ enabled }) => !enabled)) return [];

    const transfers = events.flatMap(({ event, correlationId }): Completed[] => {
      if (event.type !== 'Posted' || event.quiet) return [];
      const transfer = transferIn(event);
      const hasReceipts = transfer?.type === 'transfer' || transfer?.type === 'qr_pay';
      return hasReceipts ? [{ ...transfer, event, correlationId }] : [];
    });
    const [users, notes] = await Promise.all([
      this.accounts.usersById(transfers.flatMap((one) => [one.senderId, one.recipientId])),
      this.open(transfers.flatMap(({ event }) => event.note ?? [])),
    ]);
    return transfers.flatMap((transfer) =>
      receipts(transfer, notes.get(transfer.event.note) ?? null, users),
    );
  }

  private async open(notes: SealedNote[]): Promise<Map<SealedNote | undefined, string | null>> {
    const texts = notes.length > 0 ? await this.bus.call('ledger.open_notes', notes) : [];
    return new Map(notes.map((note, index) => [note, texts[index] ?? null]));
  }
}
