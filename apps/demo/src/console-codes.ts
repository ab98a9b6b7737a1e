import type { MailRequested, Published } from '@wallet/contracts';
import type { Runtime } from '@wallet/hosting';
import type { Stoppable } from '@wallet/messaging';

const SOURCES = ['accounts', 'transfers'] as const;

/** Prints each new code and link as it is mailed, so that nobody has to open the mailbox. */
export function printCodes({ network, bus, accounts, clock }: Runtime): Stoppable[] {
  const startedAt = clock.date().toISOString();

  const print = async ({ to, facts }: MailRequested): Promise<void> => {
    if (to === 'store') return;
    const email = to.email ?? (to.userId && (await accounts.find({ id: to.userId }))?.email);
    if ('code' in facts) console.log(`Code for ${email}: ${facts.code}`);
    if ('link' in facts) console.log(`Link for ${email}: ${facts.link}`);
  };

  return SOURCES.map((source) => {
    let seen = 0;
    const accept = async (events: readonly Published[]): Promise<void> => {
      for (const { position, at, event } of events) {
        if (event.type === 'mail.requested' && at >= startedAt) await print(event);
        seen = position;
      }
    };
    const catchUp = async (): Promise<void> => {
      const events = await bus.call(`${source}.feed`, { after: seen, limit: 100 });
      await accept(events);
      if (events.length > 0) await catchUp();
    };
    return network.subscribe({ name: `demo.${source}`, source, accept, catchUp });
  });
}
