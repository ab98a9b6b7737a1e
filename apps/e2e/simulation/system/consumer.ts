import { Consumers } from '@wallet/messaging';
import { SECOND } from '@wallet/platform';
import { DatabaseTwin } from '../twins/database';
import { CheckpointTwin } from '../twins/tables';
import type { Process } from '../world/process';
import type { Site } from './site';

/** The real consumers, on the service's outbox and on the ledger's stream. */
export function runConsumer(site: Site, process: Process): void {
  const { world, clock, log } = process;
  const database = new DatabaseTwin(process);
  const consumers = new Consumers(
    { service: 'notifications', database, bus: site.network.busOf(process), clock, log },
    (name) => new CheckpointTwin(database, site.consumer, name),
  );

  const follow = (source: string, noteOf) => {
    const consumer = consumers.subscribe({
      name: 'notes',
      source,
      batchSize: world.random.pick([3, 500]),
      prepare: (events) => (transaction) =>
        transaction.run((work) =>
          work.put(site.handled, source, (earlier = []) => [...earlier, ...events.map(noteOf)]),
        ),
    });
    process.every(5 * SECOND, () => consumer.catchUp());
    return consumer;
  };

  follow('ledger', ({ position }) => position);
  const ofOutbox = follow('payments', ({ event }) => event.action);
  site.network.serve(process, { 'notifications.push': (events) => ofOutbox.accept(events) });
}
