import { Keyring } from '@wallet/platform';
import { Book, evolve } from '../core/book';
import { decide } from '../core/decide';
import { Chain, START } from '../stream/chain';
import { ANN, BOB, commandFor, credit, DAY_ZERO, onDay, transfer } from '../testing/scenario';
import { withSkippedIds } from './skipped-ids';

const chain = new Chain(new Keyring(['s'.repeat(32)]));

/** It throws unless the events are an unbroken chain. */
function replay(stream) {
  const book = new Book();
  let head = START;
  for (const stored of stream) {
    head = chain.follow(head, stored);
    book.apply(evolve(book, head.event));
  }
  return { book, head };
}

function after(stream, instruction) {
  const { book, head } = replay(stream);
  return [...stream, chain.extend(head, book, decide(book, commandFor(instruction), DAY_ZERO))];
}

async function restored(stream, day: number) {
  const restore = { backupTakenAt: new Date(onDay(day - 1)), restoredAt: new Date(onDay(day)) };
  const events = [];
  for await (const page of withSkippedIds([stream], { chain, currency: 'USD', restore }))
    events.push(...page);
  return events;
}

const saved = [credit(ANN, 100), transfer(ANN, BOB, 10)].reduce(after, []);

it("counts on from beyond the lost time, with the same balances and the book's own time", async () => {
  const stream = await restored(saved, 5);
  const { book } = replay(stream);
  const { lastEntryId, lastTransferNumber, lastEventAt } = book.totals;
  expect(Math.min(lastEntryId, lastTransferNumber)).toBeGreaterThan(2 ** 32);
  expect([lastEventAt, book.wallets]).toEqual([DAY_ZERO, replay(saved).book.wallets]);

  expect(after(stream, transfer(ANN, BOB, 1)).at(-1).event).toMatchObject({
    transferNumber: lastTransferNumber + 1,
    entries: [{ id: lastEntryId + 1 }, { id: lastEntryId + 2 }],
  });
});

it('skips again when a restored store is backed up before it has done anything', async () => {
  const once = await restored(saved, 5);
  const [first, second] = replay(await restored(once, 5)).book.totals.idGaps;
  expect(first).toMatchObject({ entries: { after: 3 }, transfers: { after: 1 } });
  expect(second.entries.after).toBe(first.entries.upTo);
  expect(second.entries.upTo).toBeGreaterThan(first.entries.upTo + 1_000_000);
});

it('refuses an event that would give ids out again', () => {
  const { book, head } = replay(saved);
  const skippedTo = { entryId: 2, transferNumber: 1 };
  const event = { ...head.event, entries: [], storeLegs: [], skippedTo };
  expect(() => evolve(book, event)).toThrow('Ids cannot go back');
});
