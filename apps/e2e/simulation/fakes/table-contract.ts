/**
 * What the messaging library's tables and their fakes must both do. Call it in a spec. `withTables`
 * runs a test on empty `{ database, claims, outbox, checkpoint, workItems, clock }`.
 */
export function tableContract(withTables) {
  const contract = (name, body) => test(name, () => withTables(body));
  const second = (n) => new Date(n * 1000);
  const origin = { at: second(1), correlationId: 'c' };
  const event = (sealed) => ({ type: 'audited', sealed });

  const claim = ({ database, claims }, key) =>
    database.transaction(async (transaction) => {
      await claims.reserve(transaction, key, 'asked');
      await claims.open(transaction, key, `${key} pending`);
    });

  /** Runs `first` in a transaction, and the same in a rival one before the first has ended. */
  async function race({ database, claims }, ending, first, rival = first) {
    let startRival;
    const started = new Promise((resolve) => (startRival = resolve));
    const rivalResult = started.then(() => database.transaction(rival));
    const firstResult = database.transaction(async (transaction) => {
      const result = await first(transaction);
      startRival();
      // Statements without effect, during which the rival arrives.
      for (let n = 0; n < 10; n++) await claims.release(transaction, 'nobody has this key');
      if (ending === 'rolls back') throw new Error('Rolled back');
      return result;
    });
    return Promise.all([firstResult.catch(() => 'rolled back'), rivalResult]);
  }

  contract('a claim is open until it is closed, once', async (tables) => {
    const { database, claims } = tables;
    const close = (key, keepKey) => database.transaction((t) => claims.close(t, key, { keepKey }));
    await claim(tables, 'a');
    await claim(tables, 'b');
    expect(await claims.find('a')).toEqual({ request: 'asked', pending: 'a pending' });
    expect(await claims.allPending()).toEqual(['a pending', 'b pending']);

    expect([await close('a', true), await close('b', false)]).toEqual([true, true]);
    expect([await close('a', false), await close('b', true)]).toEqual([false, false]);
    expect(await claims.find('a')).toEqual({ request: 'asked', pending: null });
    expect([await claims.find('b'), await claims.allPending()]).toEqual([undefined, []]);
  });

  contract('a key is reserved once, unless it is given back', async ({ database, claims }) => {
    const reserve = () => database.transaction((transaction) => claims.reserve(transaction, 'a'));
    await database.transaction(async (transaction) => {
      await claims.reserve(transaction, 'a');
      await claims.release(transaction, 'a');
    });
    expect([await reserve(), await reserve()]).toEqual([true, false]);
    expect(await claims.find('a')).toEqual({ request: null, pending: null });
  });

  const add = ({ database, workItems }, key, at?) =>
    database.transaction((transaction) => workItems.add(transaction, [{ key, at }]));
  const lease = ({ workItems, clock }, slots = 9, except = []) =>
    workItems.lease([{ partition: '', slots }], except, clock.date(60_000));
  const keysOf = (items) => items.map(({ key }) => key).sort();

  contract('due work is leased once, the oldest first', async (tables) => {
    for (const due of [9, -1, -3, -2]) await add(tables, `${due}`, tables.clock.date(due * 60_000));
    expect(await lease(tables, 1)).toMatchObject([{ key: '-3', attempts: 1 }]);
    expect(keysOf(await lease(tables, 9, ['-1']))).toEqual(['-2']);
    expect(keysOf(await lease(tables))).toEqual(['-1']);
    expect(await lease(tables)).toEqual([]);
  });

  contract(
    'a result ends, retries or dead-letters its work, unless that was added again',
    async (tables) => {
      for (const key of ['again', 'dead', 'done', 'overtaken', 'retried']) await add(tables, key);
      const leased = Object.fromEntries((await lease(tables)).map((item) => [item.key, item]));
      await add(tables, 'again');
      const dueAt = tables.clock.date();
      const results = [
        leased.again,
        { ...leased.dead, error: 'It broke' },
        leased.done,
        { ...leased.overtaken, lease: leased.done.lease, dueAt },
        { ...leased.retried, dueAt },
      ];
      await tables.workItems.record(results.map((result) => ({ ...result, endedAt: dueAt })));
      const attempts = (await lease(tables)).map(({ key, attempts }) => [key, attempts]);
      expect(Object.fromEntries(attempts)).toEqual({ again: 1, retried: 2 });
    },
  );

  contract('outbox rows count from 1, and are read in slices', async ({ database, outbox }) => {
    expect(await outbox.head()).toBe(0);
    await database.transaction(async (transaction) => {
      await outbox.append(transaction, origin, event('a'), []);
      await outbox.appendAll(transaction, origin, [event('b'), event('c'), event('d')]);
    });
    expect(await outbox.head()).toBe(4);
    expect(await outbox.read(1, 2)).toEqual([
      { ...origin, position: 2, sealed: 'b' },
      { ...origin, position: 3, sealed: 'c' },
    ]);
    expect(await outbox.read(4, 2)).toEqual([]);
  });

  contract('a checkpoint moves only from where it stands', async ({ checkpoint }) => {
    expect([await checkpoint.load(), await checkpoint.move(0, 2)]).toEqual([0, true]);
    expect([await checkpoint.move(0, 3), await checkpoint.move(2, 4)]).toEqual([false, true]);
    expect(await checkpoint.load()).toBe(4);
  });

  contract('a transaction that throws leaves nothing in any table', async (tables) => {
    const { database, claims, outbox, checkpoint } = tables;
    const failing = database.transaction(async (transaction) => {
      await claims.reserve(transaction, 'a');
      await checkpoint.move(0, 1, transaction);
      await outbox.append(transaction, origin, event('a'), []);
      transaction.lastSteps.push(() => Promise.reject(new Error('The last step failed')));
    });
    await expect(failing).rejects.toThrow('The last step failed');
    const left = [await claims.find('a'), await checkpoint.load(), await outbox.read(0, 9)];
    expect(left).toEqual([undefined, 0, []]);
  });

  describe.each([
    ['commits', [true, false], ['first', 'rival']],
    ['rolls back', ['rolled back', true], ['rival']],
  ])('a rival waits for the first transaction, which %s', (ending, results, rows) => {
    contract('to reserve a key', async (tables) => {
      expect(await race(tables, ending, (t) => tables.claims.reserve(t, 'a'))).toEqual(results);
    });

    contract('to close a claim', async (tables) => {
      await claim(tables, 'a');
      const close = (transaction) => tables.claims.close(transaction, 'a', { keepKey: true });
      expect(await race(tables, ending, close)).toEqual(results);
    });

    contract('to move a checkpoint', async (tables) => {
      expect(await race(tables, ending, (t) => tables.checkpoint.move(0, 1, t))).toEqual(results);
    });

    contract('to append to the outbox, without a gap', async (tables) => {
      const append = (text) => (t) => tables.outbox.append(t, origin, event(text), []);
      await race(tables, ending, append('first'), append('rival'));
      const expected = rows.map((sealed, n) => ({ position: n + 1, sealed }));
      expect(await tables.outbox.read(0, 9)).toMatchObject(expected);
    });
  });
}
