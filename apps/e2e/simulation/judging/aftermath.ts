// What must hold once the faults have ended and the system has had time to settle.
import { Book, Chain, evolve, START, STREAM } from '@wallet/ledger/testing';
import { announcementsOf, SERVICE_REFUSALS } from '../system/service';
import { keyring, type Site } from '../system/site';
import type { Judge } from './judge';

export function checkRecords({ records, finishes }: Site, judge: Judge): void {
  const check = 'records agree with the ledger';
  for (const name of new Set([...records.rows.keys(), ...judge.records.keys()])) {
    const state = judge.records.get(name) ?? 'new';
    judge.same(check, name, records.rows.get(name), { state, isClaimed: false });
  }
  for (const operation of judge.operations.filter(({ step }) => step)) {
    const ending = judge.verdicts.get(operation)?.ending ?? 'idempotency_key_reused';
    const finished = finishes.rows.get(operation.id);
    // The ledger can have judged the move only if it was claimed.
    const needsClaim = judge.verdicts.has(operation) && !SERVICE_REFUSALS.includes(ending);
    if (finished || needsClaim)
      judge.same(check, `the finish of operation ${operation.id}`, finished, [ending]);
  }
}

export function checkEvents({ finishes, handled, store }: Site, judge: Judge): void {
  const check = 'every event is handled once';
  const due = [...finishes.rows].flatMap(([id, [ending]]) => announcementsOf(id, ending));
  const notes = handled.rows.get('payments') ?? [];
  judge.same(
    check,
    'the list of those missed',
    due.filter((one) => !notes.includes(one)),
    [],
  );
  judge.same(check, 'their order', notes, due);
  const positions = store.eventsOf(STREAM).map(({ position }) => position);
  judge.same(check, "the ledger's feed", handled.rows.get('ledger') ?? [], positions);
}

export function checkChain({ store, world }: Site): void {
  const [chain, book] = [new Chain(keyring), new Book()];
  let link = START;
  try {
    for (const stored of store.eventsOf(STREAM)) {
      const entry = chain.firstBadEntry(book, stored);
      world.check('the chain verifies', !entry, () => `entry ${entry.id} does not`);
      link = chain.follow(link, stored);
      book.apply(evolve(book, link.event));
    }
  } catch (error) {
    world.check('the chain verifies', false, () => error.message);
  }
}
