import { Injectable } from '@nestjs/common';
import { type EntryView, mapPage } from '@wallet/contracts';
import { Bus } from '@wallet/messaging';
import { EXPORT_PAGE_SIZE, PersonalData } from '@wallet/privacy';
import { Currency } from '@wallet/money';
import { Notes } from './notes/notes';

/** The stream holds only ids and amounts in the clear, so erasure deletes only the note key. */
@Injectable()
export class LedgerData {
  constructor(bus: Bus, notes: Notes, currency: Currency, data: PersonalData) {
    const shown = (entry: EntryView): object => ({
      id: entry.id,
      type: entry.type,
      amount: currency.format(entry.amount),
      balance_after: currency.format(entry.balanceAfter),
      other_party_id: entry.counterpartyId,
      order_id: entry.orderId,
      reference: entry.reference,
      note: entry.note,
      created_at: entry.createdAt,
    });
    data.declare({
      sections: {
        transactions: async ({ userId }, after) => {
          const slice = { after, limit: EXPORT_PAGE_SIZE };
          return mapPage(await bus.call('ledger.entries', { userId, slice }), shown);
        },
      },
      erase: ({ userId }) => notes.destroyKey(userId),
    });
  }
}
