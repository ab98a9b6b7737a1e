import { randomUUID } from 'node:crypto';
import { NotUpYet, Unavailable } from '@wallet/platform';
import { eventStoreForTests, startEventStoreDouble } from '../../../tools/event-store-double.js';
import { eventually } from '../../../tools/eventually.js';
import { connectEventStoreDb } from './connect';
import { EventStoreDb } from './eventstoredb';
import { eventStoreContract } from './testing/contract';

const events = (count) =>
  Array.from({ length: count }, () => ({ id: randomUUID(), type: 'Happened', data: '{}' }));

describe('the event store in EventStoreDB', () => {
  let server;
  beforeAll(async () => {
    server = await eventStoreForTests();
  });

  describe('keeps the contract', () => eventStoreContract(() => new EventStoreDb(server.url)));

  afterAll(() => server.stop());
});

describe('when EventStoreDB fails', () => {
  let double, store;

  /** The first call after a cut may still find the dead connection. */
  const insist = (call) => call().catch(() => new Promise(setImmediate).then(() => insist(call)));

  beforeEach(async () => {
    double = await startEventStoreDouble();
    store = new EventStoreDb(double.url);
  });
  afterEach(async () => {
    await store.close();
    await double.stop();
  });

  test.each([
    ['lose request', 0],
    ['lose reply', 3],
    ['time out', 3],
  ])('an append that meets "%s" is unknown, and its repeat is stored once', async (fault, kept) => {
    const batch = events(3);
    double.failNextAppend(fault);
    await expect(store.append('s', 0, batch)).rejects.toThrow(Unavailable);
    expect(double.streams.events('s')).toHaveLength(kept);
    expect(await insist(() => store.append('s', 0, batch))).toBe('appended');
    expect(await store.read('s', 0, 9)).toMatchObject(batch);
  });

  test('the repeat of a lost append is a conflict if another writer came between', async () => {
    const [lost, other] = [events(1), events(1)];
    double.failNextAppend('lose request');
    await expect(store.append('s', 0, lost)).rejects.toThrow(Unavailable);
    await insist(() => store.append('s', 0, other));
    expect(await store.append('s', 0, lost)).toBe('conflict');
  });

  test('a silent server fails an append and a read at their deadline', async () => {
    await store.append('s', 0, events(2));
    const hasty = new EventStoreDb(double.url, 200);
    double.failNextAppend('stay silent');
    double.failNextRead('stay silent');
    await Promise.all([
      expect(hasty.append('s', 2, events(1))).rejects.toThrow(Unavailable),
      expect(hasty.read('s', 0, 9)).rejects.toThrow(Unavailable),
    ]);
    await hasty.close();
  });

  test('a read that is cut short never passes for a shorter stream', async () => {
    await store.append('s', 0, events(3));
    double.failNextRead('lose reply');
    await expect(store.read('s', 0, 9)).rejects.toThrow(Unavailable);
    expect(await insist(() => store.head('s'))).toBe(3);

    double.failNextRead('stay silent');
    const cutByClosing = expect(store.head('s')).rejects.toThrow(Unavailable);
    await new Promise(setImmediate);
    await store.close();
    await cutByClosing;
  });

  test('a failed read that ends with status OK never passes for a shorter stream', async () => {
    const batch = events(3);
    await store.append('s', 0, batch);
    double.failNextRead('end early');
    await expect(store.head('s')).rejects.toThrow(Unavailable);
    double.failNextRead('end early');
    expect(await store.read('s', 0, 9)).toMatchObject(batch);
    for (const fault of ['end early', undefined, 'end early']) double.failNextRead(fault);
    await expect(store.read('s', 0, 9)).rejects.toThrow(Unavailable);
  });

  test('a conflict is reported only once the winning event can be read', async () => {
    const winner = events(1);
    double.streams.commitMs = 100;
    const won = store.append('s', 0, winner);
    await eventually(() => expect(double.streams.written('s')).toHaveLength(1));
    expect(await store.append('s', 0, events(1))).toBe('conflict');
    expect(await store.read('s', 0, 9)).toMatchObject(winner);
    expect(await won).toBe('appended');
  });

  test('an event that was replaced during an outage is not appended to', async () => {
    const [mine, theirs] = ['"mine"', '"theirs"'].map((data) => [{ ...events(1)[0], data }]);
    await store.append('s', 0, mine);
    double.goDown();
    await expect(store.head('s')).rejects.toThrow(Unavailable);
    double.streams.truncate('s', 0);
    double.comeBack();
    const other = new EventStoreDb(double.url);
    await other.append('s', 0, theirs).finally(() => other.close());
    expect(await insist(() => store.append('s', 1, events(1), '"mine"'))).toBe('conflict');
  });

  test('a watcher hears of growth during an outage, and after it', async () => {
    let changed;
    const change = () => new Promise((resolve) => (changed = resolve));
    const subscribed = change();
    store.watch('s', () => changed());
    await subscribed;
    await store.head('s');

    double.goDown();
    await expect(store.head('s')).rejects.toThrow(Unavailable);
    const missed = { contentType: 'application/octet-stream', customMetadata: '' };
    double.streams.append('s', -1, [{ ...events(1)[0], ...missed, data: Buffer.from('{}') }]);
    const resubscribed = change();
    double.comeBack();
    await resubscribed;
    expect(await store.head('s')).toBe(1);

    await Promise.all([change(), store.append('s', 1, events(1))]);
  });

  test('connecting says that the server is not up yet, until it is', async () => {
    double.goDown();
    await expect(connectEventStoreDb(double.url)).rejects.toThrow(NotUpYet);
    double.comeBack();
    const connected = await insist(() => connectEventStoreDb(double.url));
    expect(await connected.head('s')).toBe(0);
    await connected.close();
  });
});

describe('a cluster of three nodes', () => {
  let double, store;

  beforeEach(async () => {
    double = await startEventStoreDouble({ nodes: 3 });
    store = new EventStoreDb(`${double.discoveryUrl}&maxDiscoverAttempts=2&discoveryInterval=10`);
    store.watch('s', () => undefined);
    await store.append('s', 0, events(1));
  });
  afterEach(async () => {
    await store.close();
    await double.stop();
  });

  const expectStoredOnce = async (batch) => {
    await eventually(async () => expect(await store.append('s', 1, batch)).toBe('appended'));
    expect(await store.read('s', 1, 9)).toMatchObject(batch);
  };

  test('is followed to its new leader when the old one becomes a follower', async () => {
    const batch = events(2);
    double.elect(1);
    await expect(store.append('s', 1, batch)).rejects.toThrow(Unavailable);
    await expectStoredOnce(batch);
  });

  test('may lose its leader during an append, and have none for a while', async () => {
    const batch = events(2);
    double.failNextAppend('stay silent');
    const pending = store.append('s', 1, batch);
    await eventually(() => expect(double.streams.events('s')).toHaveLength(3));
    double.loseLeader();
    await expect(pending).rejects.toThrow(Unavailable);
    await expect(store.append('s', 1, batch)).rejects.toThrow(Unavailable);
    await expect(store.head('s')).rejects.toThrow(Unavailable);
    double.elect(2);
    await expectStoredOnce(batch);
  });
});

test.each(['http://admin:hunter2@127.0.0.1', 'esdb://admin:hunter2@127.0.0.1:port'])(
  'the complaint about %s names the variable and not the password',
  (url) => {
    expect(() => new EventStoreDb(url)).toThrow(/^EVENTSTORE_URL must be(?!.*hunter2)/);
  },
);
