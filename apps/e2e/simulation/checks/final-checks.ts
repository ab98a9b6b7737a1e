// What must hold once the faults have ended and the system has had time to settle.
import { Book, Chain, evolve, START, STREAM } from '@wallet/ledger/testing';
import { eventsPublishedBy, SERVICE_REFUSALS } from '../system/service';
import { keyring, type DurableState } from '../system/durable-state';
import type { Checker } from './checker';

export function checkRecords({ records, finishes }: DurableState, checker: Checker): void {
  const check = 'records agree with the ledger';
  for (const name of new Set([...records.rows.keys(), ...checker.records.keys()])) {
    const state = checker.records.get(name) ?? 'new';
    checker.same(check, name, records.rows.get(name), { state, isClaimed: false });
  }
  for (const operation of checker.operations.filter(({ step }) => step)) {
    const ending = checker.outcomes.get(operation)?.ending ?? 'idempotency_key_reused';
    const finished = finishes.rows.get(operation.id);
    // The ledger can have decided the move only if it was claimed.
    const needsClaim = checker.outcomes.has(operation) && !SERVICE_REFUSALS.includes(ending);
    if (finished || needsClaim)
      checker.same(check, `the finish of operation ${operation.id}`, finished, [ending]);
  }
}

export function checkEvents({ finishes, handled, store }: DurableState, checker: Checker): void {
  const check = 'every event is handled once';
  const due = [...finishes.rows].flatMap(([id, [ending]]) => eventsPublishedBy(id, ending));
  const notes = handled.rows.get('payments') ?? [];
  checker.same(
    check,
    'the list of those missed',
    due.filter((one) => !notes.includes(one)),
    [],
  );
  checker.same(check, 'their order', notes, due);
  const positions = store.eventsOf(STREAM).map(({ position }) => position);
  checker.same(check, "the ledger's feed", handled.rows.get('ledger') ?? [], positions);
}

export function checkChain({ store, world }: DurableState): void {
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
