import { setTimeout as sleep } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { startEventStoreDouble } from '../../../tools/event-store-double.js';
import { eventually, MINUTE, privateStore, SECOND, succeeded } from '../src/harness';
import { balanceOf, expectVerified, move, untilReadiness, untilTheEnd } from './storage-steps';

jest.setTimeout(3 * MINUTE);

test("a store outlives EventStoreDB's leader, which goes with an append pending", async () => {
  const cluster = await untilTheEnd(startEventStoreDouble({ nodes: 3 }));
  const store = await privateStore({ EVENTSTORE_URL: cluster.discoveryUrl });
  const [ann] = await store.customers(1, { balance: 100 });

  cluster.failNextAppend('stay silent');
  const debit = () => move(store, 'debit', ann, 30, 'the-pending-debit');
  const pending = debit();
  await eventually(() => expect(cluster.faultsLeft()).toBe(0));
  cluster.loseLeader();
  await untilReadiness(store, 503);
  // The client gives up on discovery after a second of real time.
  await sleep(3 * SECOND);
  cluster.elect(1);

  expect([200, 503]).toContain((await pending).status);
  await untilReadiness(store, 200);
  await succeeded(debit());
  expect(await balanceOf(store, ann)).toBe(70);
  await expectVerified(store);
});
