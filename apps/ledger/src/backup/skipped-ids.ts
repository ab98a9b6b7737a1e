import { randomUUID } from 'node:crypto';
import { type LedgerEvent, type Posted, SYSTEM } from '@wallet/contracts';
import type { StoredEvent } from '@wallet/event-store';
import { lastSkippedId, type Restore } from '@wallet/platform';
import { Book } from '../core/book';
import { type Chain, linkOf, START } from '../stream/chain';

/** Entry ids and transfer numbers have 53 bits, which last for millennia at this rate. */
const IDS_PER_SECOND = 1000;

/** Passes a backup's events on, and adds the one that skips the ids of the lost time. */
export async function* withSkippedIds(
  pages: AsyncIterable<readonly StoredEvent[]>,
  { chain, currency, restore }: { chain: Chain; currency: string; restore: Restore },
): AsyncGenerator<readonly StoredEvent[]> {
  let head = START;
  // It is dated as the event before it, so that a restore under a wrong clock leaves the book's time alone.
  let at = restore.backupTakenAt.toISOString();
  let [entryId, transferNumber] = [0, 0];
  for await (const page of pages) {
    for (const stored of page) {
      const event = JSON.parse(stored.data) as LedgerEvent;
      [head, at] = [linkOf(stored), event.at];
      if (event.type !== 'Posted') continue;
      entryId = event.skippedTo?.entryId ?? event.entries.at(-1)?.id ?? entryId;
      transferNumber = event.skippedTo?.transferNumber ?? event.transferNumber ?? transferNumber;
    }
    yield page;
  }

  const skip = (last: number): number =>
    lastSkippedId({ first: 1, last, perSecond: IDS_PER_SECOND }, restore);
  const id = randomUUID();
  const event: Posted = {
    type: 'Posted',
    version: 1,
    at,
    currency,
    key: `restore:${id}`,
    actor: SYSTEM,
    entries: [],
    storeLegs: [],
    skippedTo: { entryId: skip(entryId), transferNumber: skip(transferNumber) },
  };
  const { position, data } = chain.extend(head, new Book(), event);
  yield [{ position, id, type: event.type, data }];
}
