import { Injectable } from '@nestjs/common';
import {
  type MailRequested,
  OUTBOX_SERVICES,
  type OutboxEvent,
  type Published,
  SYSTEM,
  type User,
  type UserId,
} from '@wallet/contracts';
import { AccountsClient } from '@wallet/accounts-client';
import { Bus, Consumers } from '@wallet/messaging';
import { Currency } from '@wallet/money';
import { Texter } from '../channels/texter';
import type { Template } from '../mail/template';
import { TEMPLATES } from '../mail/templates';
import { notificationsFor } from '../subscriptions';
import { DeliveriesService } from './deliveries.service';
import type { NewMail } from './delivery.rules';

const MOST_ADMINISTRATORS = 100;

type Addressee = Exclude<MailRequested['to'], 'store'>;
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

/** Queues the mails that follow from the events in the services' outboxes. */
@Injectable()
export class MailsConsumer {
  constructor(
    private readonly bus: Bus,
    private readonly texter: Texter,
    private readonly accounts: AccountsClient,
    private readonly currency: Currency,
    deliveries: DeliveriesService,
    consumers: Consumers,
  ) {
    for (const source of OUTBOX_SERVICES) {
      consumers.subscribe({
        name: 'requested-mails',
        source,
        prepare: async (events) => deliveries.enqueue(await this.mailsFor(events)),
      });
    }
  }

  private async mailsFor(events: readonly Published<OutboxEvent>[]): Promise<NewMail[]> {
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
