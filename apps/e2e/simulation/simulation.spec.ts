import { testDatabase } from '@wallet/database/testing';
import { eventStoreContract } from '@wallet/event-store/testing';
import { messagingStorage, StoredCheckpoint } from '@wallet/messaging';
import { Claims, OutboxRows, WorkItems } from '@wallet/messaging/testing';
import { Clock } from '@wallet/platform';
import { campaign, simulate } from './campaign';
import { FakeDatabase } from './fakes/database';
import { MemoryEventStore } from './fakes/event-store';
import { tableContract } from './fakes/table-contract';
import { FakeCheckpoint, FakeClaims, FakeOutboxRows, Schema, FakeWorkItems } from './fakes/tables';
import { Process } from './world/process';
import { World } from './world/world';

test('the promises hold in as many seeds as it takes to meet every fault and outcome', async () => {
  let { neverHappened: unmet } = await campaign(1, 20);
  for (let seed = 21; seed <= 200 && unmet.length > 0; seed++) {
    const { neverHappened } = await campaign(seed, 1);
    unmet = unmet.filter((what) => neverHappened.includes(what));
  }
  expect(unmet).toEqual([]);
});

test('a seed gives the same trace each time, and another seed another', async () => {
  async function traceOf(seed) {
    const lines = [];
    await simulate(seed, (line) => lines.push(line));
    return lines;
  }
  const first = await traceOf(4);
  expect(await traceOf(4)).toEqual(first);
  expect(await traceOf(5)).not.toEqual(first);
});

describe('the simulated event store', () => {
  eventStoreContract(() => new MemoryEventStore());
});

describe('the simulated tables', () => {
  tableContract((body) => {
    const world = new World(1);
    const [database, schema] = [new FakeDatabase(new Process(world, 'service')), new Schema()];
    return world.run(() =>
      body({
        database,
        clock: database.process.clock,
        workItems: new FakeWorkItems(database, schema),
        claims: new FakeClaims(database, schema),
        outbox: new FakeOutboxRows(database, schema),
        checkpoint: new FakeCheckpoint(database, schema, 'notes'),
      }),
    );
  });
});

describe('the tables in PostgreSQL', () => {
  let database;
  beforeAll(async () => {
    database = await testDatabase([messagingStorage('payments')]);
  });
  afterAll(() => database.close());

  tableContract(async (body) => {
    await database.query(
      `DELETE FROM payments.claims; DELETE FROM payments.work_items; DELETE FROM payments.checkpoints;
       DELETE FROM payments.outbox; UPDATE payments.outbox_head SET position = 0`,
    );
    const clock = new Clock();
    await body({
      database,
      clock,
      workItems: new WorkItems(database, clock, 'payments', 'sagas'),
      claims: new Claims(database, 'payments'),
      outbox: new OutboxRows(database, 'payments'),
      checkpoint: new StoredCheckpoint(database, 'payments', 'notes'),
    });
  });
});
