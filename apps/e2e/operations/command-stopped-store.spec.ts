import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { privateStore, wallet } from '../src/harness';

const RUN_SQL = `const [place, sql] = process.argv.slice(1);
  if (place.startsWith('postgres')) await (await import('./tools/postgres.js')).runSql(place, sql);
  else {
    const database = await (await import('@electric-sql/pglite')).PGlite.create(place);
    await database.exec(sql);
    await database.close();
  }
  process.exit(0);`;

/** A cluster's services do not run inside a command, and its stream is not in the database. */
const inOneProcess = { KAFKA_BROKERS: undefined, EVENTSTORE_URL: undefined };

let store, ann, bob;

const run = (...args) => wallet([...args, '--format=json'], { store });

function tamper(sql) {
  const place = store.variables.DATABASE_URL ?? join(store.dataDir, 'database', 'pgdata');
  return promisify(execFile)(process.execPath, ['--input-type=module', '-e', RUN_SQL, place, sql]);
}

beforeAll(async () => {
  store = await privateStore(inOneProcess);
  await store.settings({ transfers: { enabled: true } });
  [ann, bob] = [await store.customer({ balance: 100 }), await store.customer({ balance: 30 })];
});

it('works on a killed store, and leaves its mails to the next server', async () => {
  await store.kill();
  const sent = await run('transfer', ann.id, bob.id, 25);
  expect(sent).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(sent.stdout).sender_balance_after).toBe('75.00');
  const isNews = (mail) => mail.text.includes('25.00');
  expect(await store.mailsTo(bob, isNews)).toEqual([]);

  await store.restart();
  expect((await store.nextMail(bob, isNews)).text).not.toContain(':0/');
  expect(await bob.balance()).toBe(55);
});

it('names what was changed, also where the store refuses to start', async () => {
  await store.stop();
  const { head, ok } = JSON.parse((await run('verify')).stdout);
  expect([ok, head]).toEqual([true, expect.stringMatching(/^3:/)]);

  await tamper(`UPDATE ledger_view.wallets SET balance = 9900 WHERE user_id = ${bob.id};
    UPDATE ledger.snapshots SET data = replace(data, '"5500"', '"9900"')`);
  const edited = await run('verify');
  expect([edited.status, JSON.parse(edited.stdout).problems]).toMatchObject([
    1,
    [{ kind: 'snapshot' }, { kind: 'read_model', user_id: bob.id }],
  ]);

  await tamper(`DELETE FROM event_store.events WHERE position = 3;
    DROP SCHEMA ledger_view CASCADE; TRUNCATE ledger.snapshots`);
  const cut = await run('verify', `--head=${head}`);
  expect([cut.status, JSON.parse(cut.stdout).problems]).toMatchObject([
    1,
    [{ kind: 'cut_tail', position: 3 }],
  ]);

  await tamper(`UPDATE event_store.events SET data = replace(data, '"3000"', '"9000"')`);
  await expect(store.restart()).rejects.toThrow('Restore the store from a backup');
  expect(await wallet(['verify'], { store })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('at event 2, entry 2'),
  });
});
