import { randomUUID } from 'node:crypto';
import { type EventStore, MAX_APPEND_BYTES, MAX_READ_BYTES } from '../event-store';

const event = (data = '{}') => ({ id: randomUUID(), type: 'Happened', data });
const events = (count) => Array.from({ length: count }, (_, n) => event(`{"n":${n}}`));
const numbered = (list) => list.map((one, index) => ({ ...one, position: index + 1 }));

/** What every adapter must do. Call it in a spec; each test uses a stream of its own. */
export function eventStoreContract(open: () => EventStore | Promise<EventStore>) {
  let store, stream;
  const append = (after, batch) => store.append(stream, after, batch);

  async function expectStored(list) {
    expect(await store.read(stream, 0, 10_000)).toEqual(numbered(list));
    expect(await store.head(stream)).toBe(list.length);
    expect(await store.last(stream)).toEqual(numbered(list).at(-1));
  }

  beforeAll(async () => {
    store = await open();
  });
  beforeEach(() => {
    stream = `contract-${randomUUID()}`;
  });
  afterAll(() => store.close());

  test('a stream is empty until written, whatever other streams hold', async () => {
    await store.append(`${stream}-other`, 0, events(2));
    await expectStored([]);
  });

  test('positions count from 1 across appends, and the head follows', async () => {
    const all = events(5);
    expect(await append(0, all.slice(0, 2))).toBe('appended');
    expect(await store.head(stream)).toBe(2);
    expect(await append(2, all.slice(2))).toBe('appended');
    await expectStored(all);
  });

  test.each([
    [0, 2, [1, 2]],
    [2, 2, [3, 4]],
    [4, 9, [5]],
    [5, 9, []],
    [99, 9, []],
  ])('a read after %i of at most %i gives %j', async (after, limit, positions) => {
    await append(0, events(5));
    const read = await store.read(stream, after, limit);
    expect(read.map(({ position }) => position)).toEqual(positions);
  });

  describe.each([
    ['the first append', 0],
    ['a later append', 2],
  ])('after %s', (_, after) => {
    const [a, b, c] = events(3);
    const before = events(after);

    beforeEach(async () => {
      if (after > 0) await append(0, before);
      await append(after, [a, b]);
    });

    test.each([
      ['an exact retry', 'appended', 0, [a, b]],
      ['its leading part', 'appended', 0, [a]],
      ['its trailing part, in place', 'appended', 1, [b]],
      ['the same ids with other data', 'appended', 0, [{ ...a, data: '1' }, b]],
      ['a longer retry', 'conflict', 0, [a, b, c]],
      ['a retry with another ending', 'conflict', 0, [a, c]],
      ['a reordered retry', 'conflict', 0, [b, a]],
      ['other events at its position', 'conflict', 0, events(3)],
      ['other events in its middle', 'conflict', 1, events(2)],
      ['a position past the head', 'conflict', 3, [c]],
    ])('%s gives "%s" and writes nothing', async (_, answer, offset, batch) => {
      expect(await append(after + offset, batch)).toBe(answer);
      await expectStored([...before, a, b]);
    });

    test('a retry is still recognised when the stream has grown', async () => {
      await append(after + 2, [c]);
      expect(await append(after, [a, b])).toBe('appended');
      await expectStored([...before, a, b, c]);
    });

    test('the same ids at the new head are new events', async () => {
      expect(await append(after + 2, [a, b])).toBe('appended');
      await expectStored([...before, a, b, a, b]);
    });
  });

  test('a position in a stream that does not exist is a conflict', async () => {
    expect(await append(1, events(1))).toBe('conflict');
    await expectStored([]);
  });

  test('an append follows only the event whose ending it names', async () => {
    const [first, second] = [event('{"mac":"é1"}'), event()];
    await append(0, [first]);
    expect(await store.append(stream, 1, [second], '"é2"}')).toBe('conflict');
    await expectStored([first]);
    for (let attempt = 1; attempt <= 2; attempt++)
      expect(await store.append(stream, 1, [second], '"é1"}')).toBe('appended');
    await expectStored([first, second]);
  });

  test('of racing writers exactly one wins, with its whole batch', async () => {
    const stored = [];
    for (let round = 0; round < 5; round++) {
      const batches = Array.from({ length: 8 }, (_, n) => events(n + 1));
      const answers = await Promise.all(batches.map((batch) => append(stored.length, batch)));
      expect(answers.filter((answer) => answer === 'appended')).toHaveLength(1);
      stored.push(...batches[answers.indexOf('appended')]);
    }
    await expectStored(stored);
  });

  test('a retry that races its original is stored once', async () => {
    const batch = events(3);
    // Either may be left without an answer, and is then repeated as the port asks.
    const insist = () => append(0, batch).catch(() => append(0, batch));
    expect(await Promise.all([insist(), insist()])).toEqual(['appended', 'appended']);
    await expectStored(batch);
  });

  test('data comes back byte for byte', async () => {
    const batch = [
      '{ "z" : 1,\n\t"a": 1.50, "a": 1e3, "big": 123456789012345678901234567890 }\r\n',
      JSON.stringify({ text: 'é e\u0301 日本語 שלום 👩‍👩‍👧 \u2028 \ufeff \uffff' }),
      JSON.stringify({ text: '\0 \x1e \ud800 \\ " \' {NULL,} $1' }),
      '{"escaped":"\\u00e9\\/"}',
      'null',
    ].map(event);
    await append(0, batch);
    await expectStored(batch);
  });

  test.each([1, 2000])('the largest append fits, as %i event(s)', async (count) => {
    const data = JSON.stringify('é'.repeat(MAX_APPEND_BYTES / count / 2 - 1));
    expect(Buffer.byteLength(data) * count).toBe(MAX_APPEND_BYTES);
    const batch = Array.from({ length: count }, () => event(data));
    expect(await append(0, batch)).toBe('appended');
    await expectStored(batch);
  });

  test('a read of large events ends with the one that reaches its bound', async () => {
    const data = JSON.stringify('é'.repeat(MAX_READ_BYTES / 5 / 2));
    for (let after = 0; after < 8; after++) await append(after, [event(data)]);
    const read = async (after) => (await store.read(stream, after, 99)).map((one) => one.position);
    expect(await read(0)).toEqual([1, 2, 3, 4, 5]);
    expect(await read(5)).toEqual([6, 7, 8]);
  });

  test.each([
    ['no events', () => []],
    ['one byte too many', () => [event(`"${'x'.repeat(MAX_APPEND_BYTES - 2)}"`), event('1')]],
    ['too much in its types', () => events(600).map((one) => ({ ...one, type: 'T'.repeat(999) }))],
  ])('an append with %s is refused, and writes nothing', async (_, batch) => {
    await expect(append(0, batch())).rejects.toThrow(RangeError);
    await expectStored([]);
  });

  test('a watcher hears of growth, until it stops', async () => {
    let callsAfterStopping = 0;
    store.watch(stream, () => callsAfterStopping++)();
    let stop;
    const probes = [];
    const sawGrowth = new Promise((resolve) => {
      const probe = async () => (await store.head(stream)) === 1 && resolve();
      stop = store.watch(stream, () => probes.push(probe()));
    });
    await append(0, events(1));
    await sawGrowth;
    stop();
    await Promise.all(probes);
    expect(callsAfterStopping).toBe(0);
  });
}
