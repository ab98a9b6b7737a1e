import { Injectable } from '@nestjs/common';
import {
  type LedgerEvent,
  OUTBOX_SERVICES,
  type OutboxEvent,
  type Published,
  type SealedNote,
  SYSTEM,
  type User,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Consumers } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Texter } from '../channels/texter';
import type { Template } from '../mail/template';
import { type MailRequest, TEMPLATES } from '../mail/templates';
import { TemplatesService } from '../mail/templates.service';
import { notificationsFor } from '../subscriptions';
import { receiptsFor, transferWithReceipts } from '../subscriptions/ledger.rules';
import { DeliveriesService } from './deliveries.service';
import type { NewMail } from './delivery.rules';

const MOST_ADMINISTRATORS = 100;
const RECEIPTS = ['transfer_sent', 'transfer_received'];

type Addressee = Exclude<MailRequest['to'], 'store'>;
type Request = Omit<NewMail, 'to'>;

function mailsTo(
  to: Addressee,
  user: User | undefined,
  request: Request,
  bySms: boolean,
): NewMail[] {
  if (user && (to.email ?? user.email) === user.email) {
    const mail = { ...request, to: user };
    const { sms }: Template = TEMPLATES[request.template];
    const phone = bySms && sms ? user.phone : null;
    return phone ? [mail, { ...mail, phone }] : [mail];
  }
  // Another address than the account's may be a stranger's, who must not learn the customer's name.
  return to.email
    ? [{ ...request, to: { id: to.userId, email: to.email, staff: user?.staff } }]
    : [];
}

/** Queues the mails that follow from every service's events. */
@Injectable()
export class MailsConsumer {
  constructor(
    private readonly bus: Bus,
    private readonly texter: Texter,
    private readonly templates: TemplatesService,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    deliveries: DeliveriesService,
    consumers: Consumers,
  ) {
    consumers.subscribe({
      name: 'transfer-mails',
      source: 'ledger',
      prepare: async (events) => deliveries.enqueue(await this.fromLedger(events)),
    });
    for (const source of OUTBOX_SERVICES) {
      consumers.subscribe({
        name: 'requested-mails',
        source,
        prepare: async (events) => deliveries.enqueue(await this.fromOutbox(events)),
      });
    }
  }

  private async fromLedger(events: readonly Published<LedgerEvent>[]): Promise<NewMail[]> {
    // A store that wants no receipts is spared two `skipped` rows for every transfer.
    const edits = await Promise.all(RECEIPTS.map((id) => this.templates.cachedEdit(id)));
    if (edits.every(({ enabled }) => !enabled)) return [];

    const transfers = events.flatMap((published) => transferWithReceipts(published) ?? []);
    const [users, notes] = await Promise.all([
      this.accounts.usersById(transfers.flatMap((one) => [one.senderId, one.recipientId])),
      this.openNotes(transfers.flatMap(({ event }) => event.note ?? [])),
    ]);
    return transfers.flatMap((transfer) =>
      receiptsFor(transfer, notes.get(transfer.event.note) ?? null, users),
    );
  }

  private async openNotes(
    notes: SealedNote[],
  ): Promise<Map<SealedNote | undefined, string | null>> {
    const texts = notes.length > 0 ? await this.bus.call('ledger.open_notes', notes) : [];
    return new Map(notes.map((note, index) => [note, texts[index] ?? null]));
  }

  private async fromOutbox(events: readonly Published<OutboxEvent>[]): Promise<NewMail[]> {
    const requests = events.flatMap((published) =>
      notificationsFor(published, this.currency)
        .filter((notification) => notification.type === 'mail.requested')
        .map((request) => ({ ...request, correlationId: published.correlationId })),
    );
    if (requests.length === 0) return [];
    const [users, bySms, store] = await Promise.all([
      this.recipientsById(requests.map(({ to }) => (to === 'store' ? null : to.userId))),
      this.texter.isSetUp(),
      requests.some(({ to }) => to === 'store') ? this.storeAddressees() : [],
    ]);
    return requests.flatMap(({ to, ...request }) => {
      if (to === 'store') return store.map((addressee) => ({ ...request, to: addressee }));
      const user = to.userId === undefined ? undefined : users.get(to.userId);
      return mailsTo(to, user, request, bySms);
    });
  }

  /** Mail for an account that was merged goes to the one that has its money. */
  private async recipientsById(
    ids: readonly (UserId | null | undefined)[],
  ): Promise<Map<UserId, User>> {
    const users = await this.accounts.usersById(ids);
    for (const [id, { mergedInto }] of users) {
      const kept = mergedInto && (await this.recipientsById([mergedInto])).get(mergedInto);
      if (kept) users.set(id, kept);
    }
    return users;
  }

  private async storeAddressees(): Promise<readonly NewMail['to'][]> {
    const { store } = await this.accounts.settings();
    if (store.admin_email) return [{ email: store.admin_email }];
    const { items } = await this.bus.call('accounts.customers', {
      actor: { ...SYSTEM, staff: 'administrator' },
      role: 'administrator',
      suspended: false,
      slice: { after: null, limit: MOST_ADMINISTRATORS },
    });
    return items.length > 0 ? items : [null];
  }
}
