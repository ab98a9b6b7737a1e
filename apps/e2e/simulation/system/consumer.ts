import { Consumers } from '@wallet/messaging';
import { SECOND } from '@wallet/platform';
import { FakeDatabase } from '../fakes/database';
import { FakeCheckpoint } from '../fakes/tables';
import type { Process } from '../world/process';
import type { DurableState } from './durable-state';

/** The real consumers, on the service's outbox and on the ledger's stream. */
export function runConsumer(durable: DurableState, process: Process): void {
  const { world, clock, log } = process;
  const database = new FakeDatabase(process);
  const consumers = new Consumers(
    { service: 'notifications', database, bus: durable.network.busOf(process), clock, log },
    (name) => new FakeCheckpoint(database, durable.consumer, name),
  );

  const follow = (source: string, noteOf) => {
    const consumer = consumers.subscribe({
      name: 'notes',
      source,
      batchSize: world.random.pick([3, 500]),
      prepare: (events) => (transaction) =>
        transaction.run((work) =>
          work.put(durable.handled, source, (earlier = []) => [...earlier, ...events.map(noteOf)]),
        ),
    });
    process.every(5 * SECOND, () => consumer.catchUp());
    return consumer;
  };

  follow('ledger', ({ position }) => position);
  const ofOutbox = follow('payments', ({ event }) => event.action);
  durable.network.serve(process, { 'notifications.push': (events) => ofOutbox.accept(events) });
}
