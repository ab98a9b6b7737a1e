import { DAY, HOUR } from '@wallet/platform';
import {
  backupFinding,
  durabilityFindings,
  eventStoreFindings,
  replicationFinding,
} from './storage.rules';

const SAFE = {
  isStandby: false,
  fsync: 'on',
  fullPageWrites: 'on',
  synchronousCommit: 'on',
  synchronousStandbyNames: '*',
  standbys: 1,
};

it.each([
  [{}, ['ok']],
  [{ isStandby: true }, ['problem']],
  [{ synchronousCommit: 'off' }, ['problem']],
  [{ synchronousCommit: 'local' }, ['ok']],
  [{ fsync: 'off', fullPageWrites: 'off' }, ['problem', 'warning']],
])('judges the durability of a server with %j', (change, statuses) => {
  expect(durabilityFindings({ ...SAFE, ...change }).map(({ status }) => status)).toEqual(statuses);
});

it.each([
  [{}, 'ok', 'reaches a standby'],
  [{ synchronousStandbyNames: '' }, 'warning', 'does not wait'],
  [{ synchronousCommit: 'local' }, 'warning', 'does not wait'],
  [{ standbys: 0 }, 'problem', 'none is connected'],
  [{ standbys: 0, synchronousStandbyNames: '' }, 'warning', 'no standby'],
])('judges the replication of a server with %j', (change, status, text) => {
  expect(replicationFinding({ ...SAFE, ...change })).toMatchObject({
    status,
    message: expect.stringContaining(text),
  });
});

it.each([
  [undefined, 0],
  ['esdb://admin:a,b@one:2113?tls=false', 1],
  ['esdb://one:2113,two:2113,three:2113', 0],
  ['esdb+discover://cluster:2113', 0],
])('warns of a single EventStoreDB node at %s: %d', (url, count) => {
  expect(eventStoreFindings(url)).toHaveLength(count);
});

it.each([
  [undefined, 'warning'],
  [25 * HOUR, 'ok'],
  [27 * HOUR, 'warning'],
  [7 * DAY, 'problem'],
])('judges a backup that is %s ms old: %s', (ageMs, status) => {
  expect(backupFinding(ageMs).status).toBe(status);
});
