import { testDatabase } from '@wallet/database/testing';
import { PostgresEventStore, postgresEventStorage } from './postgres-event-store';
import { eventStoreContract } from './testing/contract';

let database;

beforeAll(async () => {
  database = await testDatabase([postgresEventStorage]);
});
afterAll(() => database.close());

describe('the event store in PostgreSQL', () => {
  eventStoreContract(() => new PostgresEventStore(database));
});
