/**
 * What the messaging library's tables and their twins must both do. Call it in a spec. `withTables`
 * runs a test on empty `{ database, claims, outbox, checkpoint }`.
 */
export function tableContract(withTables) {
  const contract = (name, body) => test(name, () => withTables(body));
  const second = (n) => new Date(n * 1000);
  const origin = { at: second(1), correlationId: 'c' };
  const event = (sealed) => ({ type: 'audited', sealed });

  const claim = ({ database, claims }, key, retryAt = second(1)) =>
    database.transaction(async (transaction) => {
      await claims.reserve(transaction, key, 'asked');
      await claims.open(transaction, key, `${key} pending`, retryAt);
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
      for (let n = 0; n < 10; n++) await claims.giveBack(transaction, 'nobody has this key');
      if (ending === 'rolls back') throw new Error('Rolled back');
      return result;
    });
    return Promise.all([firstResult.catch(() => 'rolled back'), rivalResult]);
  }

  contract('a claim is open until it is closed, once', async (tables) => {
    const { database, claims } = tables;
    const close = (key, keepKey) => database.transaction((t) => claims.close(t, key, { keepKey }));
    await claim(tables, 'a', second(2));
    await claim(tables, 'b', second(1));
    expect(await claims.find('a')).toEqual({ request: 'asked', pending: 'a pending' });
    expect(await claims.allPending()).toEqual(['b pending', 'a pending']);

    expect([await close('a', true), await close('b', false)]).toEqual([true, true]);
    expect([await close('a', false), await close('b', true)]).toEqual([false, false]);
    expect(await claims.find('a')).toEqual({ request: 'asked', pending: null });
    expect([await claims.find('b'), await claims.allPending()]).toEqual([undefined, []]);
  });

  contract('a key is reserved once, unless it is given back', async ({ database, claims }) => {
    const reserve = () => database.transaction((transaction) => claims.reserve(transaction, 'a'));
    await database.transaction(async (transaction) => {
      await claims.reserve(transaction, 'a');
      await claims.giveBack(transaction, 'a');
    });
    expect([await reserve(), await reserve()]).toEqual([true, false]);
    expect(await claims.find('a')).toEqual({ request: null, pending: null });
  });

  contract('a sweep takes what is due or past the horizon, and puts it off', async (tables) => {
    const times = { now: second(2), retryAt: second(5), horizon: second(8) };
    const take = async (limit) => (await tables.claims.takeDue(times, limit)).sort();
    for (const due of [9, 8, 3, 2, 1]) await claim(tables, `${due}`, second(due));
    expect(await take(1)).toEqual(['1 pending']);
    expect(await take(9)).toEqual(['2 pending', '9 pending']);
    expect(await take(9)).toEqual([]);
  });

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
