import { Injectable } from '@nestjs/common';
import { type Published, SERVICE_NAMES } from '@wallet/contracts';
import { Consumers, Directory } from '@wallet/messaging';
import { Deliveries, type NewMail } from '../deliveries/deliveries';

/** Queues the mails that services ask for through their outboxes. */
@Injectable()
export class RequestedMails {
  constructor(
    private readonly directory: Directory,
    deliveries: Deliveries,
    consumers: Consumers,
  ) {
    for (const source of SERVICE_NAMES.filter((name) => name !== 'ledger')) {
      consumers.follow({
        name: 'requested-mails',
        source,
        prepare: async (events) => deliveries.queue(await this.mailsFor(events)),
      });
    }
  }

  private async mailsFor(events: readonly Published[]): Promise<NewMail[]> {
    const requests = events.flatMap(({ event, correlationId }) =>
      event.type === 'mail.requested' ? [{ ...event, correlationId }] : [],
    );
    const users = await this.directory.usersById(
      requests.map(({ to }) => (to === 'store' ? undefined : to.userId)),
    );
    return requests.flatMap(({ to, ...request }) => {
      if (to === 'store') return [];
      const user = to.userId === undefined ? undefined : users.get(to.userId);
      const email = to.email ?? user?.email;
      // An address that is given may be a stranger's, who is not to learn the customer's name.
      const firstName = email === user?.email ? user?.firstName : null;
      return email ? [{ ...request, to: { id: to.userId, email, firstName } }] : [];
    });
  }
}
