import type { ServiceName } from '@wallet/contracts';
import { Loop, SECOND, Unavailable } from '@wallet/platform';
import { isFullPage } from '../events/pages';
import type { Checkpoint, Feed, Stoppable } from '../network';
import type { KafkaParts } from './parts';
import type { Sender } from './sender';

const BATCH_SIZE = 500;
const SEND_TIMEOUT_MS = 5 * SECOND;

/** Copies a feed to its topic. Every replica may run one, because consumers skip repeats. */
export function startRelay(
  { source, feed, relayed }: { source: ServiceName; feed: Feed; relayed: Checkpoint },
  sender: Sender,
  parts: KafkaParts,
): Stoppable {
  const to = { topic: parts.brokers.eventsTopic(source), partition: 0 };
  // Polling finds events that another replica wrote just before it died.
  const options = { ...parts, name: `Relaying the events of ${source}`, intervalMs: 10 * SECOND };
  const loop: Loop = new Loop(options, async () => {
    const after = await relayed.load();
    const events = await feed.read(after, BATCH_SIZE);
    const last = events.at(-1);
    if (!last) return;
    if (!(await sender.send(to, events, Date.now() + SEND_TIMEOUT_MS)))
      throw new Unavailable('Kafka has not confirmed the events');
    await relayed.move(after, last.position);
    if (isFullPage(events, BATCH_SIZE)) loop.wake();
  });
  feed.onAppend(() => loop.wake());
  loop.start();
  return loop;
}
