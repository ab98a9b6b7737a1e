import { EventStoreDBClient } from '@eventstore/db-client';
import { readFileSync } from 'node:fs';
import { withoutBatchAppend } from './batch-append.patch';

const fileOfClient = (path) => readFileSync(`node_modules/@eventstore/db-client/${path}`, 'utf8');

// After an upgrade, check whether BatchAppend still has its faults. If not, delete the patch.
it('was written for the installed version of the client', () => {
  expect(JSON.parse(fileOfClient('package.json')).version).toBe('6.2.1');
});

it('replaces the method by which the client chooses BatchAppend', () => {
  expect(fileOfClient('dist/streams/appendToStream/index.js')).toMatch(
    /await this\.supports\([\w.]+\.batchAppend\)/,
  );
});

it('changes no other client', async () => {
  // A client connects on its first call, and these make none.
  const [patched, other] = [1, 2].map(() =>
    EventStoreDBClient.connectionString('esdb://127.0.0.1'),
  );
  const original = other['supports'];
  withoutBatchAppend(patched);
  expect(await patched['supports']()).toBe(false);
  expect(other['supports']).toBe(original);
  expect(original).not.toBe(patched['supports']);
});
