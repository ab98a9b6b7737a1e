import { Chain, Journal, outcomeOf, viewOf, withKnownKeys, Writer } from '@wallet/ledger/testing';
import { currentContext, MINUTE, SECOND } from '@wallet/platform';
import { FakeKeyIndex } from '../fakes/key-index';
import type { Process } from '../world/process';
import { keyring, type DurableState } from './durable-state';

/** The real writer and journal, wired as the ledger's module wires them. */
export function runLedger(durable: DurableState, process: Process): void {
  const { world, clock, log, name } = process;
  const chain = new Chain(keyring);
  const store = durable.store.reachedFrom(process);
  const remembered = world.random.pick([1, 2, 5, 1000]);
  const journal = new Journal({ store, chain, remembered });
  const index = new FakeKeyIndex(durable.indexedKeys, journal, process);
  const onBatch = (size) => size > 1 && world.count('batch of several commands', name);
  const writer = new Writer({ store, journal, index, chain, clock, log, onBatch });
  const { book } = journal;
  // Deadlines come from another machine's clock.
  const skewMs = world.random.pick([0, 0, -SECOND, MINUTE]);

  const handlers = {
    'ledger.post': (command) => {
      const { deadline } = currentContext();
      return writer.submit({ ...command, currency: 'USD' }, () => {
        const isLate = world.now > deadline + skewMs;
        if (isLate) world.count('late command dropped', name);
        return isLate;
      });
    },
    'ledger.recall': async ({ key, ...holder }) => {
      await journal.sync();
      const record = await withKnownKeys(journal, index, [key], async (find) => find(key));
      return record ? outcomeOf(record, holder) : null;
    },
    'ledger.feed': async ({ after, limit }) => {
      const records = await journal.read(after, limit);
      return records.map(({ position, event, bytes }) => ({
        position,
        bytes,
        event: { type: event.type },
      }));
    },
    'ledger.look': async (userIds) => {
      await journal.sync();
      const now = Math.max(clock.now(), book.totals.lastEventAt);
      const accounts = Object.entries(book.totals.storeAccounts);
      return {
        position: journal.head.position,
        now,
        wallets: userIds.map((userId) => viewOf(userId, book.wallet(userId), now)),
        accounts: Object.fromEntries(accounts.map(([account, sum]) => [account, Number(sum)])),
      };
    },
  };

  if (durable.snapshot && world.random.chance(0.5)) {
    journal.restore(durable.snapshot.head, durable.snapshot.state);
    world.count('start from a snapshot', name);
  }
  process.every(world.random.pick([2 * SECOND, MINUTE]), async () => {
    await journal.sync();
    durable.network.serve(process, handlers);
    const state = { totals: book.totals, wallets: new Map(book.wallets) };
    durable.snapshot = { head: journal.head, state };
    await index.reach(journal.head.position);
  });
}
